using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.Learning;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Mining;

/// <summary>
/// Turns the labelled words that the tables cannot mend into variants and rules, so that a new kind of noise needs
/// only examples. They propose, like those of the tables, and their weights are learned.
/// </summary>
internal static class LearnedNoise
{
    // A spelling this short turns up by chance, and needs this many examples.
    private const int ShortKey = 2, ExamplesOfShortKey = 2;

    // An edit is a rule if it mends this many different words, and is no longer than this.
    private const int WordsForRule = 3, LongestTyped = 2, LongestNormal = 3;

    private const int SamplesForEachWord = 10, MostSamples = 100;

    private static readonly VariantRule Spelling = new() { Kind = "learned-spelling", IsLearned = true };
    private static readonly VariantRule Standard = new() { Kind = "learned-standard", IsLearned = true };

    /// <summary>A variant for each word. One that only one fold has is hidden from that fold.</summary>
    public static IEnumerable<Word> Variants(IEnumerable<UnmendedWord> unmended) => unmended
        .GroupBy(word => (word.Typed, word.Normal, word.Head))
        .Where(same => same.Key.Typed.Length > ShortKey || same.Count() >= ExamplesOfShortKey)
        .Select(same => Variant(same.First(), same.Aggregate(0, (folds, word) => folds | (1 << word.Fold))));

    /// <summary>A rule for each edit that several words share, the best attested first.</summary>
    public static IEnumerable<NoiseSource> Rules(IEnumerable<UnmendedWord> unmended) => unmended
        .Where(word => word.Words.Length == 1 && !IsEnding(word))
        .GroupBy(EditOf, word => word.Head.Lemma)
        .Select(same => (Edit: same.Key, Words: same.Distinct().Count()))
        .Where(found => found.Words >= WordsForRule && IsPlainEdit(found.Edit.Typed, found.Edit.Normal))
        .OrderByDescending(found => found.Words)
        .Select(found => Rule(found.Edit.Typed, found.Edit.Normal, found.Words));

    // What happens to function words and to the ends of verbs is contraction or dialect, and belongs to level standard.
    private static bool IsEnding(UnmendedWord word) => word.Words.Length > 1
        || WordClasses.IsFunctionWord(word.Head.Pos)
        || word.Head.Pos.Tag is JumanTag.Demonstrative or JumanTag.Conjunction
        || (word.Head.Pos.Tag == JumanTag.Verb && word.Typed[^1] != word.Normal[^1]);

    private static bool IsPlainEdit(string typed, string normal) =>
        typed.Length is > 0 and <= LongestTyped
        && normal.Length is > 0 and <= LongestNormal
        && (typed + normal).All(Kana.IsKana);

    // Where the two differ. An insertion takes in the character after it, or at the end of a word the one before.
    private static (string Typed, string Normal) EditOf(UnmendedWord word)
    {
        var (typed, normal) = (word.Typed, word.Normal);
        int head = typed.AsSpan().CommonPrefixLength(normal), tail = 0;
        while (head + tail < Math.Min(typed.Length, normal.Length) && typed[^(tail + 1)] == normal[^(tail + 1)])
        {
            tail++;
        }

        if (head + tail == typed.Length)
        {
            (head, tail) = tail > 0 ? (head, tail - 1) : (head - 1, tail);
        }

        return (typed[head..^tail], normal[head..^tail]);
    }

    private static NoiseSource Rule(string typed, string normal, int words) =>
        new($"learned {typed} {normal}", NoiseTable.AnySound, typed, Tail: "", normal, RuleOptions.Wide)
        {
            Samples = Math.Min(words * SamplesForEachWord, MostSamples),
        };

    private static Word Variant(UnmendedWord word, int folds)
    {
        var head = word.Head;
        bool isClipped = word.Normal.Length > word.Typed.Length + 1;
        var rule = IsEnding(word) || isClipped ? Standard : Spelling;
        string reading = word.Words.All(part => part.Reading.Length > 0)
            ? string.Concat(word.Words.Select(part => part.Reading))
            : "";
        return new Word(word.Typed, head.Pos, head.Lemma, reading, head.Source)
        {
            Representative = head.Representative,
            Folds = new StrongBox<int>(folds),
            Variation = new Variation(rule, head, rule == Spelling ? word.Normal : word.Typed, word.Normal),
            Neighbours = (word.Words[0], word.Words[^1]),
        };
    }
}
