using System.Text;

namespace Kuzure.Text;

/// <summary>The half-width, full-width and composed forms of single characters.</summary>
internal static class CharacterWidth
{
    /// <summary>How far a full-width letter, digit or sign lies from its ASCII form.</summary>
    public const int FullWidthOffset = '！' - '!';

    // U+FF61 to U+FF9F.
    private const string FullWidthKana =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

    private const string Unvoiced = "かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウヽワヰヱヲ";
    private const string Voiced = "がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヾヷヸヹヺ";
    private const string TakesRing = "はひふへほハヒフヘホ";
    private const int RingOffset = 'ぱ' - 'は';

    public static bool IsHalfWidthKana(char c) => c is >= '｡' and <= 'ﾟ';

    /// <summary>A voicing mark that belongs to the kana before it.</summary>
    public static bool IsVoicingMark(char c) => c is 'ﾞ' or 'ﾟ' or '\u3099' or '\u309A';

    /// <summary>A kana with a voicing mark built in: が, ヴ.</summary>
    public static bool IsVoiced(char c) => Voiced.Contains(c);

    /// <summary>ｶ → カ, ｢ → 「; any other character is itself.</summary>
    public static char WidenKana(char c) => IsHalfWidthKana(c) ? FullWidthKana[c - '｡'] : c;

    /// <summary>Ａ → A, ！ → !, and the ideographic space to a space; any other character is itself.</summary>
    public static char ToAscii(char c) => c switch
    {
        >= '！' and <= '～' => (char)(c - FullWidthOffset),
        '\u3000' => ' ',
        _ => c,
    };

    /// <summary>The ASCII form of the character at a position, or U+0000 beyond either end.</summary>
    public static char AsciiAt(this ReadOnlySpan<char> text, int at) =>
        (uint)at < (uint)text.Length ? ToAscii(text[at]) : '\0';

    /// <summary>A Latin letter or a digit, in either width.</summary>
    public static bool IsAlphanumeric(char c) => char.IsAsciiLetterOrDigit(ToAscii(c));

    /// <summary>A text with each voicing mark built into its kana, as it was before macOS decomposed it.</summary>
    public static string Compose(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (composed.Length > 0 && IsVoicingMark(c) && Compose(composed[^1], c) is not '\0' and var kana)
            {
                composed[^1] = kana;
            }
            else
            {
                composed.Append(c);
            }
        }

        return composed.ToString();
    }

    /// <summary>ｸﾞｸﾞﾙ → ググル.</summary>
    public static string WidenKana(string text) =>
        Compose(string.Concat(text.Select(c => IsVoicingMark(c) ? c : WidenKana(c))));

    /// <summary>か and a voicing mark → が; U+0000 if the two make no letter.</summary>
    public static char Compose(char kana, char mark) => mark switch
    {
        'ﾞ' or '\u3099' when Unvoiced.IndexOf(kana) is >= 0 and int at => Voiced[at],
        'ﾟ' or '\u309A' when TakesRing.Contains(kana) => (char)(kana + RingOffset),
        _ => '\0',
    };
}
