using Kuzure.Discovery;

namespace Kuzure.Training.Discovery;

/// <summary>Trains one SVM that tells a kind of stem by the n-grams that follow it.</summary>
internal static class StemClassifier
{
    private const int LoneOccurrences = 30;
    private const int Seed = 4;
    private const double LeastWeight = 1e-6;

    // A mistake on another word costs more, because predicates are far rarer among the strings of a text than among
    // the examples.
    private const double PositiveCost = 0.1;
    private const double NegativeCost = 1.5;

    /// <summary>The weights by n-gram.</summary>
    /// <param name="isSeen">Which contexts the classifier is shown.</param>
    /// <param name="positives">The stems of the kind.</param>
    /// <param name="negatives">Other stems and words.</param>
    /// <param name="nouns">Words whose uses a stem of the kind may have too.</param>
    public static Dictionary<ulong, float> Train(
        Func<RightContext, bool> isSeen,
        List<LabelledStem> positives,
        List<LabelledStem> negatives,
        List<LabelledStem> nouns)
    {
        var random = new Random(Seed);
        List<RightContext[]> yes = [.. positives.SelectMany(Views)];
        List<RightContext[]> no = [.. negatives.SelectMany(Views)];

        // Feature selection: only n-grams that follow some positive example count, so a stem's use as a noun (メタボの)
        // is unseen.
        ulong[] selected = [.. RightContext.Ngrams(yes.SelectMany(contexts => contexts)).Select(ngram => ngram.Bits)];
        var numbers = selected.Index().ToDictionary(feature => feature.Item, feature => feature.Index);

        List<RightContext[]> asNoun = [.. nouns.SelectMany(word => word.Thinned(isSeen, random))];
        yes.AddRange(AlsoNouns(yes, asNoun, random));
        List<SvmExample> examples =
        [
            .. yes.Select(view => new SvmExample(Features(view), true, PositiveCost)),
            .. no.Select(view => new SvmExample(Features(view), false, NegativeCost)),
        ];
        return selected.Zip(LinearSvm.Train(examples, selected.Length, random), (ngram, weight) => (ngram, weight))
            .Where(feature => Math.Abs(feature.weight) > LeastWeight)
            .ToDictionary(feature => feature.ngram, feature => (float)feature.weight);

        IEnumerable<RightContext[]> Views(LabelledStem word) =>
            word.Thinned(isSeen, random).Concat(word.Lone(isSeen, LoneOccurrences, random));

        int[] Features(RightContext[] view) =>
        [
            .. RightContext.Ngrams(view)
                .Where(ngram => numbers.ContainsKey(ngram.Bits))
                .Select(ngram => numbers[ngram.Bits]),
        ];
    }

    // Nouns share some n-grams with predicates (ミスって, ミスちゃう). Examples that are both keep those from counting
    // against a stem.
    private static List<RightContext[]> AlsoNouns(
        List<RightContext[]> predicates, List<RightContext[]> nouns, Random random) => nouns.Count == 0
        ? []
        : predicates.ConvertAll<RightContext[]>(view => [.. view, .. nouns[random.Next(nouns.Count)]]);
}
