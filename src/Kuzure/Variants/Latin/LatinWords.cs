using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Latin;

/// <summary>Compares spellings in Latin letters and digits.</summary>
internal static class LatinWords
{
    // IT and it are two words.
    private const int ShortestCaseless = 3;

    /// <summary>How much of the start of a spelling is Latin: 3 for Webサイト.</summary>
    public static int LatinLength(string text) =>
        text.TakeWhile(c => CharacterWidth.IsAlphanumeric(c) || Script.IsLatinJoint(c)).Count();

    public static bool IsLatin(string text) => LatinLength(text) == text.Length;

    /// <summary>What is left without width, and in a word without case, hyphens and spaces.</summary>
    public static string Key(string text)
    {
        string narrow = Script.Narrow(text);
        if (narrow.Length < ShortestCaseless || !narrow.Any(char.IsAsciiLetter))
        {
            return narrow;
        }

        return string.Concat(narrow.Where(c => c is not (' ' or '-'))).ToLowerInvariant();
    }

    /// <summary>Whether a spelling is one word with one capital.</summary>
    public static bool IsCapitalised(string word) =>
        char.IsAsciiLetterUpper(word[0]) && word.Skip(1).All(char.IsAsciiLetterLower);

    /// <summary>Whether a word is cased as only names are: GitHub, iPhone.</summary>
    public static bool HasInnerCapital(string word) =>
        !word.AsSpan().ContainsAny(' ', '-') && word.Skip(1).Any(char.IsAsciiLetterUpper) && word.Any(char.IsLower);

    /// <summary>Github is surely GitHub, whereas github may be a command or a folder.</summary>
    public static bool IsMiscased(string from, string to) => HasInnerCapital(to)
        && char.IsAsciiLetterUpper(to[0])
        && from == to[0] + to[1..].ToLowerInvariant();
}
