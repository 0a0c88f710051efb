using System.Buffers.Binary;
using System.Text.Unicode;
using Kuzure.Text;

namespace Kuzure.IO;

/// <summary>Tells the encoding of Japanese text from a sample. When in doubt it says UTF-8, so that the reader reports the bad line.</summary>
internal static class EncodingDetector
{
    // Roughly the bits that a character of each kind carries in Japanese text. Less is likelier.
    private const int VoicingCost = 2, KanaCost = 6, HalfWidthCost = 8, SignCost = 10, KanjiCost = 12, RareCost = 18, BadCost = 40;

    /// <summary>The encoding that the start of a file shows by a byte-order mark, or by being UTF-16; otherwise null.</summary>
    public static TextEncoding? FromStart(ReadOnlySpan<byte> start)
    {
        foreach (var encoding in (ReadOnlySpan<TextEncoding>)[TextEncoding.Utf8, TextEncoding.Utf16LE, TextEncoding.Utf16BE])
        {
            if (start.StartsWith(encoding.Bom))
            {
                return encoding;
            }
        }

        // Any line end in UTF-16 has a zero byte.
        if (start.Contains((byte)0) ? IsJapaneseUtf8(start) : start.ContainsAny("\r\n"u8) && start[^1] != 0x30 || Utf8.IsValid(start))
        {
            return null;
        }

        int little = Utf16Evidence(start, bigEndian: false), big = Utf16Evidence(start, bigEndian: true);
        return little == 0 && big == 0 ? null : little >= big ? TextEncoding.Utf16LE : TextEncoding.Utf16BE;
    }

    /// <summary>The encoding of whole lines that are not UTF-16, of which the first is not ASCII.</summary>
    public static TextEncoding FromLines(ReadOnlySpan<byte> lines)
    {
        int firstEnd = lines.IndexOfAny("\r\n"u8);
        if (Utf8.IsValid(lines) || IsJapaneseUtf8(lines) || (firstEnd > 0 && IsJapaneseUtf8(lines[..firstEnd])))
        {
            return TextEncoding.Utf8;
        }

        long shiftJis = Cost(TextEncoding.ShiftJis, lines), eucJp = Cost(TextEncoding.EucJp, lines);
        return Math.Min(shiftJis, eucJp) == long.MaxValue ? TextEncoding.Utf8 : shiftJis <= eucJp ? TextEncoding.ShiftJis : TextEncoding.EucJp;
    }

    /// <summary>Why a file that starts so cannot be read, if it is of a kind that people often take for text.</summary>
    public static string? Refusal(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is an Office document or a zip archive, not text; save it as CSV or text",
        [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => "UTF-32 is not supported; save the file as UTF-8",
        _ when start.IndexOf("\e$B"u8) >= 0 && System.Text.Ascii.IsValid(start) => "ISO-2022-JP is not supported; convert it with iconv -f ISO-2022-JP -t UTF-8",
        _ => null,
    };

    // Other encodings form a valid three-byte sequence by chance, but far less often than an invalid one.
    private static bool IsJapaneseUtf8(ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[bytes.Length];
        int length = TextEncoding.Utf8.DecodeReplacing(bytes, chars, out int bad);
        return chars.Take(length).Count(c => c is >= '\u3000' and not '\uFFFD') > bad;
    }

    // The number of units that are ASCII, kana or full-width; 0 if they are too few, or too many others are not text.
    private static int Utf16Evidence(ReadOnlySpan<byte> bytes, bool bigEndian)
    {
        int usual = 0, odd = bytes.Length % 2;
        for (int at = 0; at + 1 < bytes.Length; at += 2)
        {
            int c = bigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]) : BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);
            if (c is '\t' or '\n' or '\r' or (>= ' ' and <= '~') or (>= 0x3000 and <= 0x30FF) or (>= 0xFF01 and <= 0xFF9F))
            {
                usual++;
            }
            else if (c is not ((>= 0xA0 and <= 0x4FF) or (>= 0x2000 and <= 0x27FF) or (>= 0x4E00 and <= 0x9FFF) or (>= 0xD800 and <= 0xDFFF) or 0xFE0F))
            {
                odd++;
            }
        }

        return usual >= 8 * odd && 16 * usual >= bytes.Length ? usual : 0;
    }

    // How unlikely the bytes are as Japanese in an encoding; the maximum if most of what they give is not everyday Japanese.
    private static long Cost(TextEncoding encoding, ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[bytes.Length];
        long total = 0;
        int balance = 0;
        char previous = '\n';
        foreach (char c in chars.AsSpan(0, encoding.DecodeReplacing(bytes, chars, out _)))
        {
            int cost = Cost(previous, c);
            total += cost;
            balance += LooksWestern(encoding, previous, c) ? -2 : char.IsAscii(c) ? 0 : cost == BadCost ? -4 : cost == RareCost ? -1 : 2;
            previous = c;
        }

        return balance > 0 ? total : long.MaxValue;
    }

    // From a Western encoding, it’s gives it痴 and Ärger gives ﾄrger.
    private static bool LooksWestern(TextEncoding encoding, char previous, char c) => char.IsAsciiLetter(c)
        ? previous is >= '｡' and <= 'ﾟ'
        : char.IsAsciiLetter(previous) && !char.IsAscii(c) && encoding.Encode(c.ToString()) is [_] or [0x92, < 0x80];

    private static int Cost(char previous, char c) => c switch
    {
        '\uFFFD' => BadCost,
        _ when char.IsAscii(c) || Kana.IsKana(c) || c is '、' or '。' => KanaCost,
        'ﾞ' or 'ﾟ' => previous is (>= 'ｶ' and <= 'ﾄ') or (>= 'ﾊ' and <= 'ﾎ') or 'ｳ' ? VoicingCost : RareCost,
        >= 'ｦ' and <= 'ﾝ' => HalfWidthCost,
        (>= '\u2010' and <= '\u33FF') or (>= '！' and <= '･') => SignCost,

        // JIS puts the 2,965 commonest kanji first.
        _ => TextEncoding.ShiftJis.Encode(c.ToString()) is [>= 0x88 and <= 0x97, _] or [0x98, <= 0x72] ? KanjiCost : RareCost,
    };
}
