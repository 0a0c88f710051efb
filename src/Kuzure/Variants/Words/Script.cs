using System.Text;
using Kuzure.Text;

namespace Kuzure.Variants.Words;

/// <summary>Which scripts a spelling uses.</summary>
internal static class Script
{
    // A small kana or ン leans on the letter before it.
    private const string Leaning = "ァィゥェォャュョッン";

    /// <summary>A katakana letter of either width.</summary>
    public static bool StartsKatakana(char c) => Kana.IsKatakana(c) || (c is >= 'ｦ' and <= 'ﾝ' && c != 'ｰ');

    /// <summary>Anything that a katakana word can go on with, except the dot.</summary>
    public static bool ContinuesKatakana(char c) =>
        StartsKatakana(c) || c is 'ー' or 'ｰ' || CharacterWidth.IsVoicingMark(c);

    /// <summary>Whether a katakana word can begin with this letter.</summary>
    public static bool CanStartWord(char c) => StartsKatakana(c) && !Leaning.Contains(c);

    public static bool IsDot(char c) => c is '・' or '･';

    public static bool IsKatakana(ReadOnlySpan<char> word)
    {
        foreach (char c in word)
        {
            if (!ContinuesKatakana(c) && !IsDot(c))
            {
                return false;
            }
        }

        return !word.IsEmpty;
    }

    public static bool IsHiragana(ReadOnlySpan<char> word) => !word.ContainsAnyExceptInRange('ぁ', 'ゖ');

    /// <summary>Whether a text has a kanji or a kana.</summary>
    public static bool HasJapanese(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (Kanji.Is(c) || Kana.IsHiragana(c) || StartsKatakana(c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A digit of either width.</summary>
    public static bool IsDigit(char c) => char.IsAsciiDigit(CharacterWidth.ToAscii(c));

    /// <summary>A Latin letter of either width.</summary>
    public static bool IsLatinLetter(char c) => char.IsAsciiLetter(CharacterWidth.ToAscii(c));

    /// <summary>What may stand between the parts of a Latin term: Single File, Single-File, Node.js.</summary>
    public static bool IsLatinJoint(char c) => c is ' ' or '-' or '.' or '\'';

    /// <summary>The text with its Latin letters, digits and signs in ASCII.</summary>
    public static string Narrow(string text) => string.Concat(text.Select(CharacterWidth.ToAscii));

    public static bool HasKanji(string word) => word.Any(Kanji.Is);

    /// <summary>The kanji of a word, without its kana: 問合 for 問い合わせ.</summary>
    public static string Skeleton(string word) => new([.. word.Where(Kanji.Is)]);

    /// <summary>The word with half-width and decomposed kana made whole: サーバ for ｻｰﾊﾞ.</summary>
    public static string Widen(string word)
    {
        if (!word.AsSpan().ContainsAnyInRange('･', 'ﾟ') && !word.AsSpan().ContainsAny('\u3099', '\u309A'))
        {
            return word;
        }

        var wide = new StringBuilder(word.Length);
        foreach (char typed in word)
        {
            char voiced = wide.Length > 0 ? CharacterWidth.Compose(wide[^1], typed) : '\0';
            if (voiced != '\0')
            {
                wide[^1] = voiced;
            }
            else
            {
                wide.Append(CharacterWidth.WidenKana(typed));
            }
        }

        return wide.ToString();
    }

    /// <summary>A hiragana without its ゛ or ゜.</summary>
    public static char Unvoice(char c) => c switch
    {
        >= 'か' and <= 'ぢ' => (char)(c - ((c - 'か') % 2)),
        >= 'つ' and <= 'ど' => (char)(c - ((c - 'つ') % 2)),
        >= 'は' and <= 'ぽ' => (char)(c - ((c - 'は') % 3)),
        _ => c,
    };
}
