using System.Globalization;

namespace Kuzure.Text.Spans;

/// <summary>What a character can be in a face.</summary>
internal enum FacePart
{
    /// <summary>Never in a face: most kana and kanji.</summary>
    None,
    Space,
    Bracket,

    /// <summary>A letter or digit that may be drawn with: o, T, 3, ノ, 皿.</summary>
    Letter,

    /// <summary>Punctuation that prose and formulas use too: ・, -, *, &gt;.</summary>
    Mark,

    /// <summary>Seldom seen outside a face: ^, ´, ω, ∀, ﾟ.</summary>
    Feature,
}

/// <summary>Tells the inside of an emoticon from the inside of an ordinary bracket, by its shape.</summary>
internal static class Faces
{
    private const string Features = "^_`´¨゜ﾟ゛ﾞ°ωДд∀▽∇￣¯‾≧≦⌒艸灬罒ゝゞヾヽ〃•◕◉◔◡‿⊙╹";
    private const string Marks = "・･。｡、､ーｰ〜〇￥→←↑↓※…‥℃×±÷−―‐–—“”‘’′″·〒「」｢｣";
    private const string DrawnLetters = "ノﾉヮワﾜロﾛェｪエｴへヘﾍつっッｯツシｼメﾒフﾌハﾊムヒコｺ皿益口人仝工ペ一彡ミ盆谷曲血目三亞台ﾛεзэёσδξΦφ∂бΩΘθ";
    private const string MouthlessEyes = ";・･-−.。｡▼¬∂≡ー一";

    // Letters that are eyes around a mouth such as _ or ω, and those that are eyes around nearly any mouth.
    private const string LetterEyes = "TtoO0xXuUvVnQqpeiIY", WideEyes = "TQoOΦФΘθТОσδб";

    public static FacePart PartOf(char c)
    {
        c = CharacterWidth.ToAscii(c);
        return c switch
        {
            ' ' or '\u00A0' or (>= '\u2000' and <= '\u200D') or '\u2060' => FacePart.Space,
            '(' or ')' => FacePart.Bracket,
            _ when char.IsAsciiLetterOrDigit(c) => FacePart.Letter,
            _ when Features.Contains(c) => FacePart.Feature,
            > ' ' and < '\u007F' => FacePart.Mark,
            _ when Marks.Contains(c) => FacePart.Mark,
            _ when DrawnLetters.Contains(c) => FacePart.Letter,
            >= 'ㄅ' and <= 'ㆌ' => FacePart.Feature,
            < '\u00A0' or (>= '\u2460' and <= '\u24FF') or (>= '〈' and <= '】') or (>= 'ぁ' and <= '\u9FFF') or (>= '\uD800' and <= '\uFAFF') or (>= '｢' and <= 'ﾝ') => FacePart.None,
            _ => char.GetUnicodeCategory(c) switch
            {
                UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter when c < '\u0530' => FacePart.Letter,
                UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber or UnicodeCategory.DecimalDigitNumber => FacePart.Letter,
                UnicodeCategory.MathSymbol or UnicodeCategory.CurrencySymbol => FacePart.Mark,
                _ => c is >= '■' and <= '♯' ? FacePart.Mark : FacePart.Feature,
            },
        };
    }

    /// <summary>Whether the text between two brackets is a face.</summary>
    public static bool IsFace(ReadOnlySpan<char> inner)
    {
        var (features, marks, latin, letters, longestRun) = Count(inner);
        if (longestRun > 4 || LooksLikeCode(inner))
        {
            return false;
        }

        // Mostly signs, some of them seldom seen elsewhere: (´・ω・`), (๑´ڡ`๑), but not (x^2+y^2).
        int signs = features + marks;
        if (features > 0 && signs >= 2 && longestRun <= 2 && (features > 1 ? signs >= latin : signs > latin))
        {
            return true;
        }

        // A face on its side, or one that a single sign draws: (:3」∠), ( ᐛ ).
        if (inner.Trim() is [':' or '：', '3' or '３', ..] or [.., 'ε', ':' or '：'] or ['T', 'T'] or ['/', '/', '/'] or [(>= '\u1400' and < '\u1680') or '∵'])
        {
            return true;
        }

        for (int left = 0; left < inner.Length; left++)
        {
            for (int right = left + 1; right < inner.Length && right <= left + 4; right++)
            {
                var mouth = inner[(left + 1)..right].Trim();
                if ((mouth.IsEmpty && latin == 0 && HasEyesOnly(inner, inner[left], inner[right]))
                    || (HasMarkEyes(inner[left], mouth, inner[right]) && letters <= 3 && latin <= 1 + inner.CountAny('o', 'ｏ'))
                    || (HasLetterEyes(inner[left], mouth, inner[right]) && letters <= 4 && longestRun <= 3))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether two marks, around a mouth or side by side, are eyes: ・o・, &gt;&lt;, -.-.</summary>
    public static bool HasMarkEyes(char left, ReadOnlySpan<char> mouth, char right)
    {
        (left, right) = (CharacterWidth.ToAscii(left), CharacterWidth.ToAscii(right));
        if ((left, right) is ('>', '<') or ('´', '`') or ('`', '´') or ('≧', '≦') or ('^', '^'))
        {
            return true;
        }

        bool eye = left == right && PartOf(left) >= FacePart.Mark && !"\"“”,、､/\\|~〜…%()[]".Contains(left);
        return (eye || (left, right) is ('→', '←')) && !mouth.IsEmpty && CharacterWidth.ToAscii(mouth[0]) != left && CharacterWidth.ToAscii(mouth[^1]) != left;
    }

    /// <summary>Whether two letters around a mouth are eyes: T_T, ToT, ΦωΦ.</summary>
    public static bool HasLetterEyes(char left, ReadOnlySpan<char> mouth, char right)
    {
        if (left != right || mouth.Length != 1 || mouth[0] == left || PartOf(left) != FacePart.Letter)
        {
            return false;
        }

        (left, char middle) = (CharacterWidth.ToAscii(left), CharacterWidth.ToAscii(mouth[0]));
        bool exotic = left >= '\u0530' && left < '\u3000';
        return PartOf(middle) == FacePart.Feature
            ? !char.IsAscii(left) || LetterEyes.Contains(left)
            : (exotic || WideEyes.Contains(left)) && (!char.IsAsciiLetterOrDigit(middle) || middle is 'o' or 'O' or '0' or 'A' or 'w');
    }

    // Exactly two, with no mouth: (・・;) and (--#), but not (・・・).
    private static bool HasEyesOnly(ReadOnlySpan<char> inner, char left, char right) =>
        left == right && MouthlessEyes.Contains(CharacterWidth.ToAscii(left)) && inner.Count(left) == 2;

    // A number, an equation or quoted code: (25°), (ω=2), (`ls`).
    private static bool LooksLikeCode(ReadOnlySpan<char> inner)
    {
        for (int i = 1; i < inner.Length; i++)
        {
            if (char.IsAsciiDigit(CharacterWidth.ToAscii(inner[i])) && CharacterWidth.ToAscii(inner[i - 1]) is (>= '0' and <= '9') or '=')
            {
                return true;
            }
        }

        return inner is ['`', >= 'a' and <= 'z', .., '`'];
    }

    // Latin counts ASCII letters and digits of either width, which are among the letters.
    private static (int Features, int Marks, int Latin, int Letters, int LongestRun) Count(ReadOnlySpan<char> inner)
    {
        int features = 0, marks = 0, latin = 0, letters = 0, run = 0, longestRun = 0;
        foreach (char c in inner)
        {
            var part = PartOf(c);
            features += part == FacePart.Feature ? 1 : 0;
            marks += part == FacePart.Mark ? 1 : 0;
            latin += char.IsAsciiLetterOrDigit(CharacterWidth.ToAscii(c)) ? 1 : 0;
            letters += part == FacePart.Letter ? 1 : 0;
            run = part == FacePart.Letter ? run + 1 : 0;
            longestRun = Math.Max(longestRun, run);
        }

        return (features, marks, latin, letters, longestRun);
    }
}
