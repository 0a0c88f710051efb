using System.Globalization;

namespace Kuzure.Text;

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
    private const string Marks = "・･。｡、､ーｰ〜〇￥→←↑↓※…‥℃×±÷−―‐–—“”‘’′″·〒";
    private const string DrawnLetters = "ノﾉヮワﾜロﾛェｪエｴへヘﾍつっッｯツシｼメﾒフﾌハﾊムヒコｺ皿益口人仝工ペ一彡ミ盆谷曲血目三亞台ﾛεзэёσδξΦφ∂бΩΘθ";
    private const string MouthlessEyes = ";・･-−.。｡▼¬∂≡";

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
        int features = 0, marks = 0, letters = 0, run = 0, longestRun = 0;
        bool number = false;
        for (int i = 0; i < inner.Length; i++)
        {
            var part = PartOf(inner[i]);
            features += part == FacePart.Feature ? 1 : 0;
            marks += part == FacePart.Mark ? 1 : 0;
            letters += part == FacePart.Letter ? 1 : 0;
            run = part == FacePart.Letter ? run + 1 : 0;
            longestRun = Math.Max(longestRun, run);
            number |= i > 0 && char.IsDigit(inner[i]) && char.IsDigit(inner[i - 1]);
        }

        if (number || longestRun > 4)
        {
            return false;
        }

        bool drawn = longestRun <= 2 && features + marks > letters;
        if (features > 0 && (drawn ? features + marks >= 2 : features >= 2 && longestRun <= 2 && features + marks == letters))
        {
            return true;
        }

        for (int left = 0; left < inner.Length; left++)
        {
            for (int right = left + 1; right < inner.Length && right <= left + 4; right++)
            {
                var mouth = inner[(left + 1)..right].Trim();
                if (mouth.IsEmpty && HasEyesOnly(inner, left, right))
                {
                    return true;
                }

                if (HasMarkEyes(inner[left], mouth, inner[right]) ? drawn || letters <= 2 : letters <= 4 && longestRun <= 3 && HasLetterEyes(inner[left], mouth, inner[right]))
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

    // Exactly two, with no mouth and no Latin beside them: (・・;) and (--#), but not (・・・) or (i--).
    private static bool HasEyesOnly(ReadOnlySpan<char> inner, int left, int right) =>
        inner[left] == inner[right] && MouthlessEyes.Contains(CharacterWidth.ToAscii(inner[left])) && inner.Count(inner[left]) == 2
        && !inner.ContainsAnyInRange('/', '9') && !inner.ContainsAnyInRange('a', 'z') && !inner.ContainsAnyInRange('A', 'Z');
}
