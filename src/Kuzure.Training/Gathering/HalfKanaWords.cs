using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>
/// Spells common words with one kanji in kana, as children and newspapers do: でん車, 学こう. Such a spelling is no noise,
/// so it stays as typed, and only its lemma is the usual one.
/// </summary>
internal static class HalfKanaWords
{
    private const int LeastCommonness = 4, LeastCommonnessOfAdjective = 6;

    // They are far rarer than the words that they spell.
    private const int OwnCommonness = 1;

    // A spelling that the text has more often than this is some other words that happen to meet: たい変, 時かん.
    private const int MostByChance = 1;

    /// <param name="words">Plain words, with their <see cref="Word.Commonness"/>.</param>
    /// <param name="evidence">Its text shows which spellings would be misread.</param>
    public static List<Word> Make(List<Word> words, WordEvidence evidence)
    {
        var known = words.Select(word => word.Key).ToHashSet();
        var functionWords = words.Where(word => word.Pos.IsFunctionWord()).Select(word => word.Key).ToHashSet();
        var common = words.FindAll(IsCommonKanjiWord);
        var readings = new KanjiSounds(words, evidence);
        var spellings = common
            .SelectMany(word => Spellings(word, readings).Select(spelling => (Word: word, Spelling: spelling)))
            .Where(half => !functionWords.Contains(half.Spelling.Kana) && !known.Contains(half.Spelling.Stem))
            .ToList();
        var uses = evidence.CountAnywhere(spellings.Select(half => half.Spelling.Stem));
        return [.. spellings
            .Where(half => uses[half.Spelling.Stem] <= MostByChance || evidence.Sudachi.Contains(half.Spelling.Stem))
            .Select(half => Respell(half.Word, half.Spelling.Stem))];
    }

    private static bool IsCommonKanjiWord(Word word)
    {
        string headword = Commonness.Headword(word.Lemma, word.Pos);
        bool isCommon = word.Pos.Tag switch
        {
            JumanTag.Noun => word.Commonness >= LeastCommonness
                && !word.Pos.IsName()
                && word.Pos.SubTag != JumanSubTag.Numeral,
            JumanTag.Adverb => word.Commonness >= LeastCommonness,
            JumanTag.Adjective => word.Commonness >= LeastCommonnessOfAdjective,
            _ => false,
        };
        return isCommon && word.Source == WordSource.Juman && headword.Length > 1 && headword.All(Kanji.IsIdeograph);
    }

    // The word with its first kanji in kana, and with its last.
    private static IEnumerable<(string Stem, string Kana)> Spellings(Word word, KanjiSounds readings)
    {
        string stem = Commonness.Headword(word.Lemma, word.Pos);
        int ending = word.Key.Length - stem.Length;
        if (word.Reading.Length <= ending || readings.Align(stem, word.Reading[..^ending]) is not { } parts)
        {
            yield break;
        }

        yield return (parts[0] + stem[1..], parts[0]);
        yield return (stem[..^1] + parts[^1], parts[^1]);
    }

    private static Word Respell(Word word, string stem)
    {
        string ending = word.Key[Commonness.Headword(word.Lemma, word.Pos).Length..];
        return new Word(stem + ending, word.Pos, word.Lemma, word.Reading, WordSource.HalfKana)
        {
            Representative = word.Representative,
            Remark = word.Remark,
            Commonness = OwnCommonness,
        };
    }
}
