using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Gathers the default model's words from the dictionaries, the corpora and the project's tables.</summary>
internal static class PlainWords
{
    /// <summary>The plain words, and the normal forms that are not looked up themselves.</summary>
    /// <param name="juman">All of jumandic.</param>
    /// <param name="conjugations">Its conjugations.</param>
    /// <param name="tables">The project's tables.</param>
    /// <param name="corpus">The tagged words in the order of their text, with their folds.</param>
    /// <param name="evidence">The word lists and the untagged text, if there are any.</param>
    public static (List<Word> Words, List<Word> NormalOnly) Gather(
        List<Word> juman,
        Conjugations conjugations,
        Tables tables,
        IReadOnlyList<(TaggedWord Word, int Fold)> corpus,
        WordEvidence? evidence = null)
    {
        evidence ??= WordEvidence.None;
        var table = new WordTable(tables, conjugations);
        var tags = new SudachiTags(tables);
        var words = juman.FindAll(word => conjugations.IsUsed(word.Pos) && IsFoundInText(word));
        words.AddRange(NounsFromVerbs(words));
        evidence.CountInText(words.Concat(table.Added)
            .Select(word => Commonness.Headword(word.Lemma, word.Pos))
            .Concat(evidence.Sudachi.Where(rows => rows.Any(row => !row.IsCompound)).Select(rows => rows.Key)));

        // The corpora's words come after the dictionaries', so that training sees how well those do on new text.
        AcquiredWords.Weed(words, evidence, tags);
        var tagged = corpus.Select(pair => pair.Word);
        words.AddRange(new SudachiWords(words, conjugations, evidence, tags, tagged).Choose());
        CorpusWords.Add(words, conjugations, corpus);
        NoisySpellings.Remove(words, juman);
        var normalOnly = table.ApplyTo(words);

        Commonness.Set(words, evidence);
        Commonness.Set(normalOnly, evidence);
        words.AddRange(HalfKanaWords.Make(words, evidence));
        return (words, normalOnly);
    }

    // JUMAN makes a noun of each kanji's Chinese reading (きょう for 鏡), and lists each verb's bare stem.
    private static bool IsFoundInText(Word word)
    {
        bool isSpelledOutKanji = word.Remark == JumanDictionary.ChineseReading && word.Key.All(Kana.IsHiragana);
        bool isVerb = word.Pos.Tag == JumanTag.Verb || word.Pos.SubTag == JumanSubTag.VerbSuffix;
        return !isSpelledOutKanji && !(isVerb && word.Pos.ConjugationForm == JumanForm.Stem);
    }

    // 休み, from 休む.
    private static List<Word> NounsFromVerbs(List<Word> words)
    {
        var nouns = words
            .Where(word => word is { Source: WordSource.Juman, Pos.Tag: JumanTag.Noun })
            .Select(word => word.Key)
            .ToHashSet();
        return [.. words
            .Where(word => word is { Source: WordSource.Juman, Key.Length: > 1 } && CanBeNoun(word.Pos))
            .Where(word => nouns.Add(word.Key))
            .Select(word => new Word(word.Key, Tags.CommonNoun, word.Key, word.Reading, WordSource.Derived))];
    }

    private static bool CanBeNoun(PartOfSpeech pos) =>
        pos is { Tag: JumanTag.Verb, ConjugationForm: JumanForm.Continuative }
        && pos.ConjugationType is not (JumanType.SuruVerb or JumanType.ZuruVerb);
}
