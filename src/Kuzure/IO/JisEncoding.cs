using System.Text;

namespace Kuzure.IO;

/// <summary>
/// What Shift_JIS and EUC-JP share. The framework's code pages give the characters but not the decoder: they turn some
/// bad bytes into private-use characters, and its EUC-JP differs from iconv's.
/// </summary>
internal abstract class JisEncoding(string name) : TextEncoding(name)
{
    // The character of each code, filled as codes are met; 0 is "not looked up yet". Racing threads store the same value.
    private char[]? _chars;

    protected const char None = '\uFFFD';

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

    protected static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number, new EncoderReplacementFallback(""), new DecoderReplacementFallback(None.ToString()))!;

    protected static char CharOf(Encoding codePage, params ReadOnlySpan<byte> code) => codePage.GetString(code) is [var c] ? c : None;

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
        return bytes.IndexOfAnyInRange((byte)0, (byte)0x7F) is > 0 and var ascii ? ascii : bytes.Length;
    }
}

/// <summary>Shift_JIS as Windows writes it: code page 932.</summary>
internal sealed class ShiftJisEncoding() : JisEncoding("Shift_JIS")
{
    private Encoding Windows => field ??= CodePage(932);

    protected override int Length(byte lead) => lead is (>= 0x81 and <= 0x9F) or (>= 0xE0 and <= 0xFC) ? 2 : 1;

    // The code page leaves out the second code of a character that has two, unless it may choose a best fit.
    private Encoding BestFit => field ??= CodePagesEncodingProvider.Instance.GetEncoding(932)!;

    protected override char LookUp(ReadOnlySpan<byte> code) => code.Length == 1 ? HalfWidth(code[0])
        : CharOf(Windows, code) is not None and var c ? c
        : CharOf(BestFit, code) is not '・' and var twin ? twin : None;

    protected override byte[] CodeOf(char c) => Windows.GetBytes([c]);
}

/// <summary>EUC-JP as iconv reads it, and the rows that Windows adds (①, 髙).</summary>
internal sealed class EucJpEncoding() : JisEncoding("EUC-JP")
{
    private const byte HalfWidthLead = 0x8E, SupplementLead = 0x8F;

    // Six codes have one character in code page 932 and another in JIS.
    private const string InWindows = "～∥－￠￡￢", InJis = "〜‖−¢£¬";

    private Encoding Supplement => field ??= CodePage(20932);

    private Dictionary<char, byte[]> Codes => field ??= (
        from byte[] prefix in new byte[][] { [], [SupplementLead] }
        from first in Enumerable.Range(0xA1, 94).Append(HalfWidthLead)
        from second in Enumerable.Range(0xA1, 94)
        select (byte[])[.. prefix, (byte)first, (byte)second]).DistinctBy(code => LookUp(code)).ToDictionary(code => LookUp(code));

    protected override int Length(byte lead) => lead == SupplementLead ? 3 : lead is HalfWidthLead or (>= 0xA1 and <= 0xFE) ? 2 : 1;

    protected override char LookUp(ReadOnlySpan<byte> code) => code switch
    {
        [HalfWidthLead, var kana] => HalfWidth(kana),

        // Code page 20932 lacks these two.
        [SupplementLead, 0xA2, 0xB7] => '～',
        [SupplementLead, 0xA2, 0xF1] => '№',
        [SupplementLead, >= 0xA1 and <= 0xED and var row, >= 0xA1 and <= 0xFE and var cell] => CharOf(Supplement, row, (byte)(cell & 0x7F)),
        [>= 0xA1 and <= 0xFE and var row, >= 0xA1 and <= 0xFE and var cell] => Plane1(row - 0xA1, cell - 0xA1),
        _ => None,
    };

    protected override byte[] CodeOf(char c) => c != None && Codes.TryGetValue(c, out byte[]? code) ? code : [];

    // Shift_JIS packs two rows of 94 cells under each lead byte, and skips the trail byte 7F.
    private static char Plane1(int row, int cell)
    {
        int trail = (row % 2 * 94) + cell;
        Span<char> c = [None];
        ShiftJis.Decode([(byte)((row / 2) + (row < 62 ? 0x81 : 0xC1)), (byte)(trail + (trail < 63 ? 0x40 : 0x41))], c, out _, out _);
        return InWindows.IndexOf(c[0], StringComparison.Ordinal) is >= 0 and var at ? InJis[at] : c[0];
    }
}
