using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace Kuzure.IO;

/// <summary>An encoding that text files come in. Decoding is strict: it stops at bytes with no character.</summary>
internal abstract class TextEncoding(string name)
{
    public static TextEncoding Utf8 { get; } = new Utf8Encoding();

    public static TextEncoding Utf16LE { get; } = new Utf16Encoding("UTF-16LE", bigEndian: false);

    public static TextEncoding Utf16BE { get; } = new Utf16Encoding("UTF-16BE", bigEndian: true);

    public static TextEncoding ShiftJis { get; } = new ShiftJisEncoding();

    public static TextEncoding EucJp { get; } = new EucJpEncoding();

    public string Name => name;

    /// <summary>The byte-order mark; empty if the encoding has none.</summary>
    public virtual ReadOnlySpan<byte> Bom => default;

    /// <summary>Bytes in a code unit.</summary>
    public virtual int UnitSize => 1;

    /// <summary>The encoding that goes by a name, in any of its usual spellings.</summary>
    public static TextEncoding? Named(string name) => Canonical(name) switch
    {
        "UTF8" or "UTF8SIG" or "UTF8BOM" or "ASCII" or "USASCII" => Utf8,
        "UTF16" or "UTF16LE" or "UNICODE" => Utf16LE,
        "UTF16BE" => Utf16BE,
        "SHIFTJIS" or "SJIS" or "CP932" or "MS932" or "WINDOWS31J" => ShiftJis,
        "EUCJP" or "EUC" or "UJIS" or "CP51932" => EucJp,
        _ => null,
    };

    /// <summary>Decodes until the bytes end, <paramref name="chars"/> is full, or the next bytes are bad.</summary>
    public abstract void Decode(ReadOnlySpan<byte> bytes, Span<char> chars, out int read, out int written);

    /// <summary>The bytes of a text, or null if the encoding lacks one of its characters.</summary>
    public abstract byte[]? Encode(string text);

    /// <summary>
    /// Decodes all the bytes, with U+FFFD for each bad sequence. <paramref name="chars"/> needs room for one for each
    /// byte.
    /// </summary>
    /// <returns>The number of characters written.</returns>
    public int DecodeReplacing(ReadOnlySpan<byte> bytes, Span<char> chars, out int replaced)
    {
        replaced = 0;
        for (int length = 0; ; replaced++)
        {
            Decode(bytes, chars[length..], out int read, out int written);
            length += written;
            if (read == bytes.Length)
            {
                return length;
            }

            chars[length++] = '\uFFFD';
            bytes = bytes[(read + BadLength(bytes[read..]))..];
        }
    }

    /// <summary>How many of a line's bytes hold its first <paramref name="chars"/> UTF-16 units.</summary>
    public int ByteOffset(ReadOnlySpan<byte> line, int chars)
    {
        Decode(line, new char[chars], out int read, out _);
        return read;
    }

    /// <summary>
    /// The length of the bad sequence that the bytes start with. It never takes in an ASCII byte, which may be a
    /// separator.
    /// </summary>
    protected abstract int BadLength(ReadOnlySpan<byte> bytes);

    private static string Canonical(string name) =>
        string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    private sealed class Utf8Encoding() : TextEncoding("UTF-8")
    {
        public override ReadOnlySpan<byte> Bom => [0xEF, 0xBB, 0xBF];

        public override void Decode(ReadOnlySpan<byte> bytes, Span<char> chars, out int read, out int written) =>
            System.Text.Unicode.Utf8.ToUtf16(bytes, chars, out read, out written, replaceInvalidSequences: false);

        public override byte[] Encode(string text) => Encoding.UTF8.GetBytes(text);

        protected override int BadLength(ReadOnlySpan<byte> bytes)
        {
            Rune.DecodeFromUtf8(bytes, out _, out int length);
            return length;
        }
    }

    private sealed class Utf16Encoding(string name, bool bigEndian) : TextEncoding(name)
    {
        public override ReadOnlySpan<byte> Bom => bigEndian ? [0xFE, 0xFF] : [0xFF, 0xFE];

        public override int UnitSize => 2;

        public override void Decode(ReadOnlySpan<byte> bytes, Span<char> chars, out int read, out int written)
        {
            chars = chars[..Math.Min(chars.Length, bytes.Length / 2)];
            for (int i = 0; i < chars.Length; i++)
            {
                var unit = bytes[(2 * i)..];
                chars[i] = (char)(bigEndian
                    ? BinaryPrimitives.ReadUInt16BigEndian(unit)
                    : BinaryPrimitives.ReadUInt16LittleEndian(unit));
            }

            written = 0;
            while (Rune.DecodeFromUtf16(chars[written..], out _, out int length) == OperationStatus.Done)
            {
                written += length;
            }

            read = 2 * written;
        }

        public override byte[] Encode(string text) =>
            (bigEndian ? Encoding.BigEndianUnicode : Encoding.Unicode).GetBytes(text);

        protected override int BadLength(ReadOnlySpan<byte> bytes) => Math.Min(2, bytes.Length);
    }
}
