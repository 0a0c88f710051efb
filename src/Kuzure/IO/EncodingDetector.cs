using System.Buffers.Binary;
using System.Text.Unicode;
using Kuzure.Text;

namespace Kuzure.IO;

/// <summary>
/// Tells the encoding of Japanese text from a sample. When in doubt it says UTF-8, so that the reader reports the bad
/// line.
/// </summary>
internal static class EncodingDetector
{
    // Roughly the bits that a character of each kind carries in Japanese text. Less is likelier.
    private const int VoicingCost = 2;
    private const int KanaCost = 6;
    private const int HalfWidthCost = 8;
    private const int SignCost = 10;
    private const int KanjiCost = 12;
    private const int RareCost = 18;
    private const int BadCost = 40;

    // UTF-16 text has so many usual units for each odd one, and a usual unit in every so many bytes.
    private const int UsualUnitsPerOdd = 8, MostBytesPerUsualUnit = 16;

    // 上 is 0A 4E in UTF-16LE, so a line feed's byte proves nothing where the sample ends as a kana or 。 does.
    private const byte KanaHighByte = 0x30;

    // The apostrophe of code page 1252, which is a lead byte in Shift_JIS.
    private const byte WesternApostrophe = 0x92;

    /// <summary>The encoding that a file's start shows by a byte-order mark, or by being UTF-16; or null.</summary>
    public static TextEncoding? FromStart(ReadOnlySpan<byte> start)
    {
        ReadOnlySpan<TextEncoding> marked = [TextEncoding.Utf8, TextEncoding.Utf16LE, TextEncoding.Utf16BE];
        foreach (var encoding in marked)
        {
            if (start.StartsWith(encoding.Bom))
            {
                return encoding;
            }
        }

        if (!MayBeUtf16(start))
        {
            return null;
        }

        int little = Utf16Evidence(start, bigEndian: false);
        int big = Utf16Evidence(start, bigEndian: true);
        if (little == 0 && big == 0)
        {
            return null;
        }

        return little >= big ? TextEncoding.Utf16LE : TextEncoding.Utf16BE;
    }

    /// <summary>The encoding of whole lines that are not UTF-16, of which the first is not ASCII.</summary>
    public static TextEncoding FromLines(ReadOnlySpan<byte> lines)
    {
        int firstEnd = lines.IndexOfAny("\r\n"u8);
        if (Utf8.IsValid(lines) || IsJapaneseUtf8(lines) || (firstEnd > 0 && IsJapaneseUtf8(lines[..firstEnd])))
        {
            return TextEncoding.Utf8;
        }

        long shiftJis = Cost(TextEncoding.ShiftJis, lines);
        long eucJp = Cost(TextEncoding.EucJp, lines);
        if (Math.Min(shiftJis, eucJp) == long.MaxValue)
        {
            return TextEncoding.Utf8;
        }

        return shiftJis <= eucJp ? TextEncoding.ShiftJis : TextEncoding.EucJp;
    }

    /// <summary>Why a text that starts so cannot be read, if it is in a known encoding that is not supported.</summary>
    public static string? Refusal(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => "UTF-32 is not supported; save the file as UTF-8",
        _ when start.IndexOf("\e$B"u8) >= 0 && System.Text.Ascii.IsValid(start) =>
            "ISO-2022-JP is not supported; convert it with iconv -f ISO-2022-JP -t UTF-8",
        _ => null,
    };

    private static bool MayBeUtf16(ReadOnlySpan<byte> start)
    {
        if (start.Contains((byte)0))
        {
            return !IsJapaneseUtf8(start);
        }

        // Any line end in UTF-16 has a zero byte.
        bool hasOneByteLineEnd = start.ContainsAny("\r\n"u8) && start[^1] != KanaHighByte;
        return !hasOneByteLineEnd && !Utf8.IsValid(start);
    }

    // Other encodings form a valid three-byte sequence by chance, but far less often than an invalid one.
    private static bool IsJapaneseUtf8(ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[bytes.Length];
        int length = TextEncoding.Utf8.DecodeReplacing(bytes, chars, out int bad);
        return chars.Take(length).Count(c => c is >= '\u3000' and not '\uFFFD') > bad;
    }

    // The number of usual units; 0 if they are too few, or too many others are not text.
    private static int Utf16Evidence(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        int usual = 0;
        int odd = bytes.Length % 2;
        for (int at = 0; at + 1 < bytes.Length; at += 2)
        {
            char c = (char)(bigEndian
                ? BinaryPrimitives.ReadUInt16BigEndian(bytes[at..])
                : BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]));
            if (IsUsual(c))
            {
                usual++;
            }
            else if (!IsPlausible(c))
            {
                odd++;
            }
        }

        return usual >= UsualUnitsPerOdd * odd && MostBytesPerUsualUnit * usual >= bytes.Length ? usual : 0;
    }

    // ASCII, Japanese punctuation and kana, and the full-width and half-width forms.
    private static bool IsUsual(char c) =>
        c is '\t' or '\n' or '\r' or (>= ' ' and <= '~') or (>= '\u3000' and <= 'ヿ') or (>= '！' and <= 'ﾟ');

    // Kanji, European letters, signs and emoji.
    private static bool IsPlausible(char c) => Kanji.IsIdeograph(c)
        || char.IsSurrogate(c)
        || c is (>= '\u00A0' and <= '\u04FF') or (>= '\u2000' and <= '\u27FF') or '\uFE0F';

    // How unlikely the bytes are as Japanese in an encoding; the maximum if they give little everyday Japanese.
    private static long Cost(TextEncoding encoding, ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[bytes.Length];
        long total = 0;
        int votes = 0;
        char previous = '\n';
        foreach (char c in chars.AsSpan(0, encoding.DecodeReplacing(bytes, chars, out _)))
        {
            int cost = Cost(previous, c);
            total += cost;
            votes += cost switch
            {
                _ when LooksWestern(encoding, previous, c) => -2,
                _ when char.IsAscii(c) => 0,
                BadCost => -4,
                RareCost => -1,
                _ => 2,
            };
            previous = c;
        }

        return votes > 0 ? total : long.MaxValue;
    }

    // From a Western encoding, it’s gives it痴 and Ärger gives ﾄrger.
    private static bool LooksWestern(TextEncoding encoding, char previous, char c)
    {
        if (char.IsAsciiLetter(c))
        {
            return previous is >= '｡' and <= 'ﾟ';
        }

        return char.IsAsciiLetter(previous)
            && !char.IsAscii(c)
            && encoding.Encode(c.ToString()) is [_] or [WesternApostrophe, < 0x80];
    }

    private static int Cost(char previous, char c) => c switch
    {
        '\uFFFD' => BadCost,
        _ when char.IsAscii(c) || Kana.IsKana(c) || c is '、' or '。' => KanaCost,
        'ﾞ' or 'ﾟ' => previous is (>= 'ｶ' and <= 'ﾄ') or (>= 'ﾊ' and <= 'ﾎ') or 'ｳ' ? VoicingCost : RareCost,
        >= 'ｦ' and <= 'ﾝ' => HalfWidthCost,
        (>= '\u2010' and < Kanji.First) or (>= '！' and <= '･') => SignCost,
        _ => IsCommonKanji(c) ? KanjiCost : RareCost,
    };

    // JIS puts the 2,965 commonest kanji first.
    private static bool IsCommonKanji(char c) =>
        TextEncoding.ShiftJis.Encode(c.ToString()) is [>= 0x88 and <= 0x97, _] or [0x98, <= 0x72];
}
