using Kuzure.Training.Corpora;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Lattices;

/// <summary>How wrong an edge is, in wrong words. An example's right paths are those of least loss.</summary>
internal static class Losses
{
    private const float WrongTag = 0.9f, WrongSubTag = 0.3f, WrongDetail = 0.15f;

    // A tag that is only likely counts for less.
    private const float UnlikelyTag = 0.4f, UnlikelyDetail = 0.15f;

    // Of two words that are otherwise as right, the dictionary's is better: it has a lemma and a reading.
    private const float Guessed = 0.1f;

    // An edge with the wrong ends is half a wrong word, and half of each word that it touches is lost.
    private const float Half = 0.5f;

    // For each wrong character up to a limit. A missed word costs less than a damaged one.
    private const float Missed = 1, Damaged = 2, MostCharacters = 1.5f;

    public static float OfNormal(Regret regret) =>
        (regret.LeadsAway ? Damaged : Missed) * Math.Min(regret.Edits, MostCharacters);

    /// <summary>The loss of a word's ends and tag, as far as the example gives them.</summary>
    public static float OfWord(Example example, int start, int end, Word word)
    {
        if (example.Ends is not { } ends)
        {
            return 0;
        }

        int before = Array.BinarySearch(ends, start), last = Array.BinarySearch(ends, end);
        bool startsRight = start == 0 || before >= 0;
        int first = before >= 0 ? before + 1 : ~before;
        if (!startsRight || last != first)
        {
            int touched = (last < 0 ? ~last : last) - first + 1;
            return Half + (Half * touched);
        }

        float guess = word.Source == WordSource.Placeholder ? Guessed : 0;
        return guess + (example.Words is { } words
            ? OfTags(word, words[first])
            : OfLikelyTag(word, example.LikelyTags?[first]));
    }

    private static float OfTags(Word word, TaggedWord gold)
    {
        if (word.Pos.Tag != gold.Pos.Tag)
        {
            return WrongTag;
        }

        bool isLexical = word.Source != WordSource.Placeholder && word.Variation is null;
        bool hasWrongReading = word.Representative.Length > 0 && word.Reading != gold.Reading;
        bool isOtherWord = isLexical && (word.Lemma != Word.Fold(gold.Lemma) || hasWrongReading);
        return (word.Pos.SubTag != gold.Pos.SubTag ? WrongSubTag : 0)
            + (word.Pos.ConjugationForm != gold.Pos.ConjugationForm ? WrongDetail : 0)
            + (isOtherWord ? WrongDetail : 0);
    }

    private static float OfLikelyTag(Word word, PartOfSpeech? likely)
    {
        var pos = word.Plain.Pos;
        return likely switch
        {
            null => 0,
            _ when likely.Tag != pos.Tag => UnlikelyTag,
            _ when likely.SubTag.Length > 0 && likely != pos => UnlikelyDetail,
            _ => 0,
        };
    }
}
