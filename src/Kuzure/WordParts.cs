using Kuzure.Keys;

namespace Kuzure;

/// <summary>Finds the words inside a word, so that a search for 好き can find 大好き.</summary>
public static class WordParts
{
    /// <summary>
    /// The parts of a compound: 大|好き, スマホ|ケース. A word that the dictionary lists is cut as it says, and other
    /// katakana into common loanwords.
    /// </summary>
    /// <param name="word">One word, best given as its <see cref="Token.Key"/>.</param>
    /// <returns>Two or more ranges that cover the word, or none if it is not a compound.</returns>
    public static IReadOnlyList<Range> Split(ReadOnlySpan<char> word)
    {
        if (word.Length > KeyTable.LongestWord)
        {
            return [];
        }

        bool isListed = KeyTable.Default.TryGet(KeyHash.Of(Fact.Parts, word), out uint starts);
        if (!isListed && Scripts.IsKatakana(word))
        {
            starts = LoanwordParts.Starts(KeyTable.Default, word);
        }

        if (starts == 0)
        {
            return [];
        }

        List<Range> parts = [];
        for (int start = 0, end = 1; end <= word.Length; end++)
        {
            if (end == word.Length || (starts & (1u << end)) != 0)
            {
                parts.Add(start..end);
                start = end;
            }
        }

        return parts;
    }
}
