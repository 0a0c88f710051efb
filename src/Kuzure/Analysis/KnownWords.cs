using Kuzure.Candidates;
using Kuzure.Lexicon;
using Kuzure.Text.Folding;

namespace Kuzure.Analysis;

/// <summary>A model's words and the users', as folding consults them.</summary>
internal sealed class KnownWords(SystemDictionary dictionary) : IKnownWords
{
    // How far before a stretch a word may start.
    private const int Reach = 8;

    public ReadOnlyMemory<UserDictionary> Users { get; set; }

    public int LongestOver(ReadOnlySpan<char> text, int start, int end)
    {
        int longest = 0;
        for (int from = Math.Max(0, start - Reach); from <= start; from++)
        {
            var node = dictionary.Trie.Root;
            for (int at = from; at < text.Length && dictionary.Trie.Step(ref node, dictionary.Chars[text[at]].Code);)
            {
                if (++at >= end && node.HasEntries)
                {
                    longest = Math.Max(longest, at - from);
                }
            }
        }

        return longest;
    }

    public bool IsInUserWord(ReadOnlySpan<char> text, int at) => UserMatches.Cover(Users.Span, text, at, at + 1);
}
