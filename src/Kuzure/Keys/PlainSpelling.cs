using System.Text;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Keys;

/// <summary>Removes the differences that never make another word: width, case and the form of a kanji.</summary>
internal static class PlainSpelling
{
    private static readonly Dictionary<Rune, char> KanjiForms = EmbeddedTable.Rows("text/plain-forms.tsv")
        .SelectMany(row => row)
        .Where(cell => cell.EnumerateRunes().Count() == 2 && Kanji.Is(cell[^1]))
        .ToDictionary(pair => Rune.GetRuneAt(pair, 0), pair => pair[^1]);

    public static string Of(ReadOnlySpan<char> word)
    {
        char[] plain = new char[word.Length];
        return new string(plain, 0, Write(word, plain));
    }

    /// <returns>The length written, which is at most the word's.</returns>
    public static int Write(ReadOnlySpan<char> word, Span<char> plain)
    {
        int length = 0;
        for (int at = 0, size; at < word.Length; at += size)
        {
            Rune.DecodeFromUtf16(word[at..], out var rune, out size);
            if (KanjiForms.TryGetValue(rune, out char usual))
            {
                plain[length++] = usual;
            }
            else if (length > 0 && CharacterWidth.Compose(plain[length - 1], word[at]) is not '\0' and var voiced)
            {
                plain[length - 1] = voiced;
            }
            else if (length == 0 || !SelectsGlyph(rune))
            {
                foreach (char c in word.Slice(at, size))
                {
                    plain[length++] = char.ToLowerInvariant(InUsualWidth(c));
                }
            }
        }

        return length;
    }

    /// <summary>Ａ → A and ｱ → ア. The wave dash is a Japanese sign, not a wide tilde.</summary>
    public static char InUsualWidth(char c) => c == '～' ? c : CharacterWidth.ToAscii(CharacterWidth.WidenKana(c));

    // The variation selectors, which choose among the shapes of a kanji or an emoji.
    private static bool SelectsGlyph(Rune rune) =>
        rune.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);
}
