using Kuzure.Models;

namespace Kuzure.Text.Folding;

/// <summary>What copying leaves in a text unseen: radicals for kanji, and invisible characters.</summary>
internal static class StrayCharacters
{
    private const char FirstRadical = '\u2E80', LastRadical = '\u2FDF';

    public static bool IsRadical(char c) => c is >= FirstRadical and <= LastRadical;

    public static bool IsInvisible(char c) => c
        is '\u00AD' // soft hyphen
        or '\u034F' // grapheme joiner
        or (>= '\u200B' and <= '\u200F') // zero-width space, joiners and marks of direction
        or (>= '\u202A' and <= '\u202E') // embeddings
        or '\u2060' // word joiner
        or (>= '\u2066' and <= '\u2069') // isolates
        or '\uFEFF'; // byte order mark

    /// <summary>The kanji that a radical looks like; any other character is itself.</summary>
    public static char KanjiFor(char c) => IsRadical(c) ? Radicals.Table.GetValueOrDefault(c, c) : c;

    /// <summary>Where a run of invisible characters ends.</summary>
    public static int InvisibleEnd(ReadOnlySpan<char> text, int start)
    {
        while (start < text.Length && IsInvisible(text[start]))
        {
            start++;
        }

        return start;
    }

    /// <summary>Whether a stretch has a letter on each side. In other scripts a joiner is spelling.</summary>
    public static bool IsBetweenLetters(ReadOnlySpan<char> text, int start, int end) =>
        start > 0 && end < text.Length && IsLetter(text[start - 1]) && IsLetter(text[end]);

    private static bool IsLetter(char c) =>
        Kana.IsKana(CharacterWidth.WidenKana(c)) || Kanji.Is(c) || IsRadical(c) || CharacterWidth.IsAlphanumeric(c);

    // Read when the first radical is met.
    private static class Radicals
    {
        public static readonly Dictionary<char, char> Table = EmbeddedTable.Rows("text/radicals.tsv")
            .SelectMany(row => row)
            .ToDictionary(cell => cell[0], cell => cell[1]);
    }
}
