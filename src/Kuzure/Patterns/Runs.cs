using System.Buffers;
using Kuzure.Candidates;
using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Patterns;

/// <summary>What is one word if the dictionary has nothing better: numbers, katakana and letters.</summary>
internal static class Runs
{
    /// <summary>A run is followed one character further than this, so that time stays linear.</summary>
    public const int Longest = 64;

    private const string KanjiNumerals = Kanji.Digits + "十百千万億兆", Separators = "，．,.";

    private static readonly SearchValues<char> Numerals = SearchValues.Create(KanjiNumerals);

    /// <summary>The run that a text starts with. In any other script it is one character.</summary>
    public static (Shape Shape, int Length) At(ReadOnlySpan<char> text, ReadOnlySpan<CharInfo> chars) =>
        chars[0].Type switch
        {
            CharType.Hiragana or CharType.LongMark => (Shape.Hiragana, 1),
            CharType.Katakana => (Shape.Katakana, Length(chars, CharType.Katakana, CharType.LongMark)),
            CharType.Letter => (Shape.Letters, Length(chars, CharType.Letter, CharType.Letter)),
            _ when IsNumeral(text[0]) => (Shape.Number, NumberLength(text, chars)),
            CharType.Kanji => (Shape.Kanji, 1),
            _ => (Shape.Symbols, 1),
        };

    /// <summary>Whether a text is a number, or the start of one.</summary>
    public static bool MayStartNumber(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (!IsNumeral(c) && !Separators.Contains(c))
            {
                return false;
            }
        }

        return IsNumeral(text[0]);
    }

    /// <summary>Whether some letters go on with a sign that may belong to them: Node.js, Q&amp;A, C#, C++.</summary>
    public static bool HasSignInName(ReadOnlySpan<char> text, int letters) => text[letters..] switch
    {
        ['.' or '&', var next, ..] => char.IsAsciiLetter(next),
        ['+', '+', ..] or ['#', ..] => true,
        _ => false,
    };

    private static bool IsNumeral(char c) => char.IsDigit(c) || Numerals.Contains(c);

    private static int Length(ReadOnlySpan<CharInfo> chars, CharType type, CharType other)
    {
        int length = 1;
        while (length <= Longest && (chars[length].Type == type || chars[length].Type == other))
        {
            length++;
        }

        return length;
    }

    // 1,000, 3.5 and 2万5千 are one word each.
    private static int NumberLength(ReadOnlySpan<char> text, ReadOnlySpan<CharInfo> chars)
    {
        int length = 1;
        while (length <= Longest && chars[length].Type != CharType.Space)
        {
            bool isBetweenDigits = chars[length - 1].Type == CharType.Digit && chars[length + 1].Type == CharType.Digit;
            if (!IsNumeral(text[length]) && !(isBetweenDigits && Separators.Contains(text[length])))
            {
                break;
            }

            length++;
        }

        return length;
    }
}
