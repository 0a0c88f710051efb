using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Text;

namespace Kuzure.Candidates;

/// <summary>Tells a form of a user's verb from other words that start with the same characters.</summary>
internal sealed class UserVerbRivals(SystemDictionary dictionary, CodedLine line)
{
    /// <summary>
    /// Whether a potential verb is one of the model's, which may be another: 空ける is not that of a user's 空く.
    /// ググれる can be nothing else.
    /// </summary>
    public bool IsAnotherVerb(UserWord word)
    {
        var node = dictionary.Trie.Root;
        return word.IsPotential
            && !Kana.IsKatakana(word.Stem[^2])
            && Spells(ref node, word.Stem)
            && Spells(ref node, word.Tag.Ending)
            && node.HasEntries;
    }

    /// <summary>Whether a match of a verb is really the start of something else.</summary>
    public bool IsAnotherForm(UserWord word, int start, int stemEnd, int end)
    {
        if (word.Tag is not ConjugationType { Tag: JumanTag.Verb } type)
        {
            return false;
        }

        var ending = line.Text.Chars[stemEnd..end];
        var rest = line.Text.Chars[end..];

        // A potential verb gives no orders: ググれよ is a form of ググる. And 買えない is no order with ない after it.
        bool isOrder = word.IsPotential && ending is ['よ' or 'ろ', ..];
        bool isPotential = type.IsConsonantVerb && ending.SequenceEqual(type.PotentialStem) && GoesOnAsVowelVerb(rest);
        return isOrder || isPotential || (type.IsContinuative(ending) && StartsCompound(word, start, end));
    }

    private static bool GoesOnAsVowelVerb(ReadOnlySpan<char> rest) =>
        rest is ['る' or 'た' or 'て' or 'ん', ..] or ['れ', 'ば', ..]
        || VerbForm.FollowsBareStem(ConjugationType.VowelVerb, rest);

    // 思いの外 is a word of its own, though one more kana may be only an ending: 見た. 書き|込む is two words, and yet
    // no other verb can take the place of the first.
    private bool StartsCompound(UserWord word, int start, int end)
    {
        var text = line.Text.Chars;
        bool isBeforeKanji = end < text.Length && Kanji.Is(text[end]);
        int shortestEnd = (isBeforeKanji, word.Replacement) switch
        {
            (true, not null) => end,
            (true, null) => end + 1,
            _ => end + 2,
        };
        var node = dictionary.Trie.Root;
        for (int at = start; at < text.Length && dictionary.Trie.Step(ref node, line[at].Code);)
        {
            if (++at >= shortestEnd && node.HasEntries)
            {
                return true;
            }
        }

        return false;
    }

    private bool Spells(ref TrieNode node, string text)
    {
        foreach (char c in text)
        {
            if (!dictionary.Trie.Step(ref node, dictionary.Chars[c].Code))
            {
                return false;
            }
        }

        return true;
    }
}
