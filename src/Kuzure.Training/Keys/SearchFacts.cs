using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>Writes what only a search needs: the parts of compounds, and the nouns of compound verbs.</summary>
internal sealed class SearchFacts(WordGroups groups, KeyTableWriter writer)
{
    // About how many words the counts are out of, as a power of two.
    private const int BitsOfAllUses = 28;

    private const int LeastUsesOfLoanword = 20, LeastUsesOfPart = 1000, LeastUsesOfNoun = 100;

    // A listed loanword that is this long may be a compound though the dictionary does not cut it.
    private const int ShortestLongLoanword = 7;

    public void Write()
    {
        foreach (var spelling in groups.Words.SelectMany(word => word.Spellings).Where(IsCommonLoanword))
        {
            writer.Add(KeyHash.Of(Fact.Cost, spelling.Text), (uint)(BitsOfAllUses - Math.Log2(spelling.Uses)));
        }

        var table = writer.ToTable();
        foreach (var word in groups.Words.OrderByDescending(word => word.Uses))
        {
            var shown = word.Spellings.First(spelling => spelling.Shown == word.Key);
            if (shown.Spelling.Class.IsVerb())
            {
                WriteNoun(word);
            }
            else if (shown.Main.Count > 0 && shown.Shown.Length <= KeyTable.LongestWord)
            {
                WriteParts(shown, table);
            }
        }
    }

    private static bool IsCommonLoanword(ListedSpelling spelling) => Scripts.IsKatakana(spelling.Text)
        && spelling.Text.Length >= LoanwordParts.ShortestKnown
        && spelling.Uses >= LeastUsesOfLoanword;

    // An honorific prefix is no word to search for, and hiragana after it is seldom one: お|すすめ.
    private static uint Listed(ListedSpelling compound)
    {
        string[]? parts = compound.Listed.Select(citation => citation.Parts)
            .FirstOrDefault(parts => parts.Length > 1 && string.Concat(parts).Length == compound.Text.Length);
        uint starts = 0;
        for (int i = 0, start = 0; i + 1 < parts?.Length && !SpellingFacts.IsHonorific(parts[0]); i++)
        {
            starts |= 1u << (start += parts[i].Length);
        }

        return starts;
    }

    private void WriteParts(ListedSpelling compound, KeyTable table)
    {
        bool isLoanword = Scripts.IsKatakana(compound.Text);
        uint guessed = isLoanword ? LoanwordParts.Starts(table, compound.Text) : 0;
        uint starts = Listed(compound);
        if (starts == 0 && compound.Main[0].Class != WordClass.Name)
        {
            starts = InTwo(compound);
        }

        // The analyser itself cuts most words that are never used.
        if (starts != guessed && (isLoanword || compound.Word!.Uses > 0))
        {
            writer.Add(KeyHash.Of(Fact.Parts, compound.Shown), starts);
        }
    }

    // SudachiDict has 大好き as one word. It is cut where its reading is that of two words, one of them common.
    private uint InTwo(ListedSpelling compound)
    {
        string text = compound.Text;
        bool isLoanword = Scripts.IsKatakana(text);
        bool mayBeCut = isLoanword ? text.Length >= ShortestLongLoanword : Scripts.HasKanji(text);
        for (int at = 1; mayBeCut && at < text.Length; at++)
        {
            var first = groups.Find(text[..at], WordClass.Nominal);
            var second = groups.Find(text[at..], WordClass.Nominal);
            if (first is null || second is null || SpellingFacts.IsHonorific(first.Text))
            {
                continue;
            }

            bool areWords = isLoanword
                ? IsCommonLoanword(first) && IsCommonLoanword(second) && IsPart(first) && IsPart(second)
                : Scripts.HasKanji(first.Text) && Scripts.HasKanji(second.Text) && (IsPart(first) || IsPart(second));
            if (areWords && (isLoanword || first.Listed.Any(citation => Continues(compound, citation, second))))
            {
                return 1u << at;
            }
        }

        return 0;

        static bool IsPart(ListedSpelling part) => part.Text.Length > 1 && part.Uses >= LeastUsesOfPart;
    }

    private static bool Continues(ListedSpelling compound, Citation first, ListedSpelling second)
    {
        string reading = compound.Main[0].Reading;
        return reading.StartsWith(first.Reading, StringComparison.Ordinal)
            && second.Listed.Any(citation => citation.Sound == Sounds.Of(reading[first.Reading.Length..]));
    }

    // The noun of a simple verb has often gone its own way: 光 and 光る, 話 and 話す.
    private void WriteNoun(KeyedWord verb)
    {
        foreach (var spelling in verb.Spellings.Where(each => !each.IsDerived && each.Text.Count(Kanji.Is) > 1))
        {
            var noun = groups.Find(DerivedVerbs.NounOf(spelling.Spelling), WordClass.Nominal);
            if (noun?.Word is { Uses: >= LeastUsesOfNoun } word)
            {
                writer.Add(KeyHash.Of(Fact.NounOfVerb, verb.Key), word.Key);
            }
        }
    }
}
