using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Vocabulary;

/// <summary>Gathers the default model's words from JUMAN's dictionary, the project's tables and the corpora.</summary>
internal static class PlainWords
{
    /// <summary>The plain words, and the normal forms that are not looked up themselves.</summary>
    public static (List<Word> Words, List<Word> NormalOnly) Gather(
        List<Word> juman, Conjugations conjugations, Tables tables, IEnumerable<(TaggedWord Word, int Fold)> corpus)
    {
        var words = juman.FindAll(word => conjugations.IsUsed(word.Pos) && IsFoundInText(word));
        words.AddRange(NounsFromVerbs(words));
        CorpusWords.Add(words, conjugations, corpus);
        NoisySpellings.Remove(words, juman);
        var normalOnly = new WordTable(tables, conjugations).ApplyTo(words);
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
