using System.Text;

namespace Kuzure.IO;

/// <summary>
/// What Shift_JIS and EUC-JP share. The framework's code pages give the characters but not the decoder: they turn some
/// bad bytes into private-use characters, and its EUC-JP differs from iconv's.
/// </summary>
internal abstract class JisEncoding(string name) : TextEncoding(name)
{
    protected const char None = '\uFFFD';

    // The character of each two-byte code, or 0 until it is met. Racing threads store the same value.
    private char[]? _chars;

    public sealed override void Decode(ReadOnlySpan<byte> bytes, Span<char> chars, out int read, out int written)
    {
        char[] known = _chars ??= new char[0x10000];
        for (read = written = 0; read < bytes.Length && written < chars.Length; written++)
        {
            byte lead = bytes[read];
            if (lead < 0x80)
            {
                chars[written] = (char)bytes[read++];
                continue;
            }

            int length = Length(lead);
            if (read + length > bytes.Length)
            {
                return;
            }

            var code = bytes.Slice(read, length);
            char c = length != 2 ? LookUp(code) : known[(lead << 8) | code[1]];
            if (c == 0)
            {
                c = known[(lead << 8) | code[1]] = LookUp(code);
            }

            if (c == None)
            {
                return;
            }

            chars[written] = c;
            read += length;
        }
    }

    protected static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(
        number, new EncoderReplacementFallback(""), new DecoderReplacementFallback(None.ToString()))!;

    protected static char CharOf(Encoding codePage, params ReadOnlySpan<byte> code) =>
        codePage.GetString(code) is [var c] ? c : None;

    /// <summary>A half-width kana, from its byte in JIS X 0201.</summary>
    protected static char HalfWidth(byte code) => code is >= 0xA1 and <= 0xDF ? (char)('｡' + code - 0xA1) : None;

    /// <summary>Bytes in the code that starts with a byte above ASCII.</summary>
    protected abstract int Length(byte lead);

    /// <summary>The character of a code, or <see cref="None"/>.</summary>
    protected abstract char LookUp(ReadOnlySpan<byte> code);

    /// <summary>The code of a character above ASCII; empty if it has none.</summary>
    protected abstract byte[] CodeOf(char c);

    public sealed override byte[]? Encode(string text)
    {
        byte[][] codes = [.. text.Select(c => char.IsAscii(c) ? [(byte)c] : CodeOf(c))];
        return codes.Any(code => code.Length == 0) ? null : [.. codes.SelectMany(code => code)];
    }

    protected sealed override int BadLength(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, Length(bytes[0]))];
        int ascii = bytes.IndexOfAnyInRange((byte)0, (byte)0x7F);
        return ascii > 0 ? ascii : bytes.Length;
    }
}
