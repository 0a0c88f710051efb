using Kuzure.Lexicon;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Weeds what jumandic took unchecked from the web and Wikipedia, and mends the readings.</summary>
internal static class AcquiredWords
{
    public static void Weed(List<Word> words, WordEvidence evidence, SudachiTags tags)
    {
        if (evidence.HasLexicon)
        {
            words.RemoveAll(word => IsAcquired(word) && !IsWorthKeeping(word, evidence, tags));
        }

        for (int i = 0; i < words.Count; i++)
        {
            if (IsAcquired(words[i]) && Reading(words[i], evidence) is var reading && reading != words[i].Reading)
            {
                words[i] = words[i].WithReading(reading);
            }
        }
    }

    private static bool IsAcquired(Word word) => word.Source is WordSource.Acquired or WordSource.Wikipedia;

    // The corpora split the unattested ones about as often as not, and an unknown word does as well for the rest.
    private static bool IsWorthKeeping(Word word, WordEvidence evidence, SudachiTags tags)
    {
        string headword = Commonness.Headword(word.Lemma, word.Pos);
        if (word.Pos.Conjugates())
        {
            // Many are nouns that happened to stand before な (天保山だ), or scraps (こほる).
            var rows = evidence.Sudachi[headword];
            return rows.Any(row => tags.Of(row)?.Pos.Tag == word.Pos.Tag || SudachiTags.MayBeAdjective(row))
                || (!rows.Any() && evidence.IsAttested(headword));
        }

        bool isListed = evidence.Sudachi.Contains(headword);
        return evidence.IsAttested(headword) || headword.Script() switch
        {
            KeyScript.Latin => false,
            KeyScript.Kanji => isListed || headword.Length <= 2 || IsNameWithReading(word),
            KeyScript.Mixed => isListed || IsNameWithReading(word),
            _ => isListed,
        };
    }

    private static bool IsNameWithReading(Word word) =>
        word.Pos.SubTag is JumanSubTag.Person or JumanSubTag.Place && word.Reading.Length > 0;

    // jumandic took whatever stood in brackets after a title for its reading: トルコ for ケバブ.
    private static string Reading(Word word, WordEvidence evidence)
    {
        if (word.Key.AsReading() is { Length: > 0 } own)
        {
            return own;
        }

        string headword = Commonness.Headword(word.Lemma, word.Pos);
        var readings = evidence.Sudachi[headword]
            .OrderBy(row => row.Rank)
            .Select(row => ReadingOfForm(word.Key, headword, row.Reading.AsReading()))
            .Where(reading => reading.Length > 0)
            .ToList();
        return readings.Count == 0 || readings.Contains(word.Reading) ? word.Reading : readings[0];
    }

    // The forms of a word differ only in their kana endings.
    private static string ReadingOfForm(string form, string headword, string reading)
    {
        int stem = form.AsSpan().CommonPrefixLength(headword);
        int ending = headword.Length - stem;
        return reading.Length > ending ? reading[..^ending] + form[stem..] : "";
    }
}
