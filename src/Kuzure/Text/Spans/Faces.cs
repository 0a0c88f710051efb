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
    private const int WidestMouth = 3;

    // The first script after Latin, Greek and Cyrillic, whose letters are seen in Japanese prose.
    private const char FirstExotic = '\u0530';

    private const string Features = "^_`´¨゜ﾟ゛ﾞ°ωДд∀▽∇￣¯‾≧≦⌒艸灬罒ゝゞヾヽ〃•◕◉◔◡‿⊙╹";
    private const string Marks = "・･。｡、､ーｰ〜〇￥→←↑↓※…‥℃×±÷−―‐–—“”‘’′″·〒「」｢｣";
    private const string DrawnLetters = "ノﾉヮワﾜロﾛェｪエｴへヘﾍつっッｯツシｼメﾒフﾌハﾊムヒコｺ皿益口人仝工ペ一彡ミ盆谷曲血目三亞台ﾛεзэёσδξΦφ∂бΩΘθ";
    private const string NeverEyes = "\"“”,、､/\\|~〜…%()[]";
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
            _ when IsProse(c) => FacePart.None,
            _ => PartByCategory(c),
        };
    }

    /// <summary>Whether the text between two brackets is a face.</summary>
    public static bool IsFace(ReadOnlySpan<char> inner)
    {
        var parts = new PartCounts(inner);
        if (parts.HoldsWord || LooksLikeCode(inner))
        {
            return false;
        }

        return parts.IsMostlySigns || IsWellKnown(inner.Trim()) || HasEyes(inner, parts);
    }

    /// <summary>Whether two marks, around a mouth or side by side, are eyes: ・o・, &gt;&lt;, -.-.</summary>
    public static bool HasMarkEyes(char left, ReadOnlySpan<char> mouth, char right)
    {
        left = CharacterWidth.ToAscii(left);
        right = CharacterWidth.ToAscii(right);
        if ((left, right) is ('>', '<') or ('´', '`') or ('`', '´') or ('≧', '≦') or ('^', '^'))
        {
            return true;
        }

        bool areAlike = left == right && PartOf(left) >= FacePart.Mark && !NeverEyes.Contains(left);
        bool hasMouth = !mouth.IsEmpty && mouth.AsciiAt(0) != left && mouth.AsciiAt(mouth.Length - 1) != left;
        return (areAlike || (left, right) is ('→', '←')) && hasMouth;
    }

    private static bool IsProse(char c) => c
        is < '\u00A0' // controls
        or (>= '①' and <= '\u24FF')
        or (>= '〈' and <= '】')
        or (>= 'ぁ' and <= Kanji.Last)
        or (>= '\uD800' and <= Kanji.LastCompatible)
        or (>= '｢' and <= 'ﾝ');

    private static FacePart PartByCategory(char c) => char.GetUnicodeCategory(c) switch
    {
        UnicodeCategory.UppercaseLetter or UnicodeCategory.LowercaseLetter when c < FirstExotic => FacePart.Letter,
        UnicodeCategory.OtherLetter => FacePart.Letter,
        UnicodeCategory.LetterNumber or UnicodeCategory.DecimalDigitNumber => FacePart.Letter,
        UnicodeCategory.MathSymbol or UnicodeCategory.CurrencySymbol => FacePart.Mark,
        _ => c is >= '■' and <= '♯' ? FacePart.Mark : FacePart.Feature,
    };

    // A face on its side, or one that a single sign draws: (:3」∠), ( ᐛ ).
    private static bool IsWellKnown(ReadOnlySpan<char> inner) => inner
        is [':' or '：', '3' or '３', ..]
        or [.., 'ε', ':' or '：']
        or ['T', 'T']
        or ['/', '/', '/']
        or [(>= '\u1400' and < '\u1680') or '∵'];

    private static bool HasEyes(ReadOnlySpan<char> inner, PartCounts parts)
    {
        // The less the eyes look like eyes, the fewer letters may be around them.
        bool allowsEyesOnly = parts.Latin == 0;
        bool allowsMarkEyes = parts.Letters <= 3 && parts.Latin <= 1 + inner.CountAny('o', 'ｏ');
        bool allowsLetterEyes = parts is { Letters: <= 4, LongestRun: <= 3 };
        for (int left = 0; left < inner.Length; left++)
        {
            for (int right = left + 1; right < inner.Length && right <= left + 1 + WidestMouth; right++)
            {
                var mouth = inner[(left + 1)..right].Trim();
                if ((allowsEyesOnly && mouth.IsEmpty && HasEyesOnly(inner, inner[left], inner[right]))
                    || (allowsMarkEyes && HasMarkEyes(inner[left], mouth, inner[right]))
                    || (allowsLetterEyes && HasLetterEyes(inner[left], mouth, inner[right])))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // T_T, ToT, ΦωΦ
    private static bool HasLetterEyes(char left, ReadOnlySpan<char> mouth, char right)
    {
        if (left != right || mouth.Length != 1 || mouth[0] == left || PartOf(left) != FacePart.Letter)
        {
            return false;
        }

        char eye = CharacterWidth.ToAscii(left), middle = mouth.AsciiAt(0);
        if (PartOf(middle) == FacePart.Feature)
        {
            return !char.IsAscii(eye) || LetterEyes.Contains(eye);
        }

        bool isWideEye = eye is >= FirstExotic and < '\u3000' || WideEyes.Contains(eye);
        return isWideEye && (!char.IsAsciiLetterOrDigit(middle) || middle is 'o' or 'O' or '0' or 'A' or 'w');
    }

    // Exactly two, with no mouth: (・・;) and (--#), but not (・・・).
    private static bool HasEyesOnly(ReadOnlySpan<char> inner, char left, char right) =>
        left == right && MouthlessEyes.Contains(CharacterWidth.ToAscii(left)) && inner.Count(left) == 2;

    // A number, an equation or quoted code: (25°), (ω=2), (`ls`).
    private static bool LooksLikeCode(ReadOnlySpan<char> inner)
    {
        for (int i = 1; i < inner.Length; i++)
        {
            if (char.IsAsciiDigit(inner.AsciiAt(i)) && inner.AsciiAt(i - 1) is (>= '0' and <= '9') or '=')
            {
                return true;
            }
        }

        return inner is ['`', >= 'a' and <= 'z', .., '`'];
    }

    private readonly struct PartCounts
    {
        private readonly int _features, _marks;

        public PartCounts(ReadOnlySpan<char> inner)
        {
            int run = 0;
            foreach (char c in inner)
            {
                var part = PartOf(c);
                _features += part == FacePart.Feature ? 1 : 0;
                _marks += part == FacePart.Mark ? 1 : 0;
                Latin += CharacterWidth.IsAlphanumeric(c) ? 1 : 0;
                Letters += part == FacePart.Letter ? 1 : 0;
                run = part == FacePart.Letter ? run + 1 : 0;
                LongestRun = Math.Max(LongestRun, run);
            }
        }

        public int Letters { get; }

        /// <summary>Those of the letters that are ASCII letters or digits, in either width.</summary>
        public int Latin { get; }

        /// <summary>The most letters in a row.</summary>
        public int LongestRun { get; }

        public bool HoldsWord => LongestRun > 4;

        /// <summary>Mostly signs, some seldom seen elsewhere: (´・ω・`), (๑´ڡ`๑), but not (x^2+y^2).</summary>
        public bool IsMostlySigns
        {
            get
            {
                int signs = _features + _marks;
                bool outnumberLatin = _features > 1 ? signs >= Latin : signs > Latin;
                return _features > 0 && signs >= 2 && LongestRun <= 2 && outnumberLatin;
            }
        }
    }
}
