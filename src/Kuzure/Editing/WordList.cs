using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Editing;

/// <summary>The words at the start of a text. Bit n stands for a word of n + 1 characters.</summary>
/// <param name="All">Those that the dictionary has.</param>
/// <param name="Common">Those of them that are in everyday use.</param>
internal readonly record struct WordLengths(uint All, uint Common)
{
    public int Longest => (8 * sizeof(uint)) - (int)uint.LeadingZeroCount(All);
}

/// <summary>The normal spellings of a model's dictionary, as the CRF's features see them.</summary>
/// <param name="file">The model.</param>
/// <param name="commonFrequency">The least <see cref="Entry.Frequency"/> of a common word.</param>
internal sealed class WordList(ModelFile file, int commonFrequency = 3)
{
    private const int LongestWord = 16;

    private readonly SystemDictionary _dictionary = new(file);

    public static WordList? From(ModelFile file) => file.Has(Sections.Trie) ? new WordList(file) : null;

    public WordLengths AtStartOf(ReadOnlySpan<char> text)
    {
        uint all = 0, common = 0;
        var trie = _dictionary.Trie;
        var chars = _dictionary.Chars;
        var entries = _dictionary.Entries;
        var node = trie.Root;
        for (int i = 0; i < Math.Min(text.Length, LongestWord) && trie.Step(ref node, chars[text[i]].Code); i++)
        {
            bool more = node.HasEntries;
            for (int at = node.FirstEntry; more && common >> i == 0; more = !entries[at++].IsLast)
            {
                uint bit = entries[at].IsVariant ? 0 : 1u << i;
                all |= bit;
                common |= entries[at].Frequency >= commonFrequency ? bit : 0;
            }
        }

        return new WordLengths(all, common);
    }
}
