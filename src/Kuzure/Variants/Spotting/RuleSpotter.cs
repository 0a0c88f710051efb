using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>Finds what the user's rules replace. Where two overlap, the earlier rule wins.</summary>
internal sealed class RuleSpotter(IReadOnlyList<SpellingRule> rules, Headwords headwords)
{
    // Less katakana than this beside a word is its own: the ント of サーバント.
    private const int ShortestNeighbour = 3;

    public void Spot(Spots spots)
    {
        string? text = null;
        foreach (var rule in rules)
        {
            if (rule.Word is { } word)
            {
                SpotWord(spots, rule, word);
                continue;
            }

            foreach (var (start, end, replacement) in rule.Matches(text ??= spots.Passage.Text.ToString()))
            {
                SpotMatch(spots, rule, start, end, replacement);
            }
        }
    }

    // A pattern often takes in neighbours that it gives back ($1), and those may be code or another rule's.
    private static void SpotMatch(Spots spots, SpellingRule rule, int start, int end, string replacement)
    {
        var passage = spots.Passage;
        if (passage.HasHidden(start, end) || passage.CautionOf(start, end) == Caution.Broken)
        {
            int prefix = Math.Min(passage.Text[start..end].CommonPrefixLength(replacement), end - start - 1);
            (start, replacement) = (start + prefix, replacement[prefix..]);
            while (end - start > 1 && replacement.EndsWith(passage[end - 1]))
            {
                (end, replacement) = (end - 1, replacement[..^1]);
            }
        }

        if (!passage.HasHidden(start, end))
        {
            Add(spots, rule, start, end, replacement);
        }
    }

    private static void Add(Spots spots, SpellingRule rule, int start, int end, string to, Caution caution = default)
    {
        bool changesLines = to.AsSpan().ContainsAny('\n', '\r', '\t');
        string use = Uses.Rule(changesLines ? to.ReplaceLineEndings(" ").Replace('\t', ' ') : to, rule.Note);
        spots.Add(start, end, use, changesLines ? Caution.Fixed : caution);
    }

    private void SpotWord(Spots spots, SpellingRule rule, string word)
    {
        var text = spots.Passage.Text;
        string to = rule.Replacement;
        var stem = word.Length > 1 && Kana.IsHiragana(word[^1]) ? word.AsSpan(..^1) : word;
        for (int at = 0; text[at..].IndexOf(stem) is >= 0 and int skipped; at++)
        {
            at += skipped;
            int end = at + word.Length;
            if (!IsWordEdge(spots, at) || SpellingRule.IsAlready(text, at, word, to))
            {
                continue;
            }

            if (text[at..].StartsWith(word) && IsWordEdge(spots, end))
            {
                Add(spots, rule, at, end, to);
            }
            else if (stem.Length < word.Length)
            {
                SpotConjugated(spots, rule, word, at);
            }
        }
    }

    // 分かる → わかる also mends 分かった. 用いる → 使う can only point at 用いて.
    private void SpotConjugated(Spots spots, SpellingRule rule, string word, int start)
    {
        int stemEnd = start + word.Length - 1, last = spots.TokenAt(stemEnd - 1);
        var token = spots.Words[last];
        if (!token.Conjugates || !word.AsSpan(Math.Max(0, token.Start - start)).SequenceEqual(spots.Words.Lemma(last)))
        {
            return;
        }

        string to = rule.Replacement;
        var types = headwords.All(to).Where(entry => entry.Lemma == to).Select(entry => entry.Conjugation).ToList();
        bool conjugatesAlike = to.EndsWith(word[^1])
            && !Roles.IsIrregular(token.Conjugation)
            && (types.Count == 0 ? to.EndsWith(word[^2]) || word[^1] != 'る' : types.Contains(token.Conjugation));
        if (conjugatesAlike)
        {
            Add(spots, rule, start, token.End, string.Concat(to.AsSpan(..^1), spots.Passage.Text[stemEnd..token.End]));
        }
        else
        {
            Add(spots, rule, start, token.End, to, Caution.Fixed);
        }
    }

    private bool IsWordEdge(Spots spots, int at)
    {
        var passage = spots.Passage;
        char before = passage[at - 1], after = passage[at];
        if (CharacterWidth.IsAlphanumeric(before) || CharacterWidth.IsAlphanumeric(after))
        {
            return CharacterWidth.IsAlphanumeric(before) != CharacterWidth.IsAlphanumeric(after);
        }

        if (!Script.ContinuesKatakana(before) || !Script.ContinuesKatakana(after))
        {
            return spots.IsBoundary(at) || !char.IsLetter(before) || !char.IsLetter(after);
        }

        // The analyser leaves many katakana compounds whole.
        var token = spots.Words[spots.TokenAt(at)];
        return Script.CanStartWord(after)
            && (spots.IsBoundary(at) || (IsWord(passage.Text[token.Start..at]) && IsWord(passage.Text[at..token.End])));
    }

    private bool IsWord(ReadOnlySpan<char> part) => part.Length >= ShortestNeighbour && headwords.IsKnown($"{part}");
}
