using Kuzure.Discovery;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Discovery;

/// <summary>Trains the classifiers of verb and adjective stems, on examples that the analyser labels.</summary>
internal static class DiscoveryTraining
{
    private const int FewestWords = 50;
    private const int LoneOccurrences = 30;
    private const int Seed = 4;
    private const double LeastWeight = 1e-6;

    // A mistake on another word costs more, because predicates are far rarer among katakana strings than among the
    // examples.
    private const double PositiveCost = 0.1;
    private const double NegativeCost = 1.5;

    /// <summary>Adds the classifiers to a model that already holds the analyser.</summary>
    public static void AddDefault(ModelWriter model, IReadOnlyList<string> chatLines, Action<string> progress)
    {
        var stems = new LabelledStems(Analyzer.From(model.ToModelFile()));
        foreach (string line in chatLines)
        {
            stems.Add(line);
        }

        Add(model, stems, progress);
    }

    /// <summary>Puts classifiers trained on these stems into a model, in place of any that it has.</summary>
    /// <exception cref="KuzureException">There are too few stems.</exception>
    public static void Add(ModelWriter model, LabelledStems stems, Action<string> progress)
    {
        var verbs = stems.Of(StemKinds.Verb);
        var adjectives = stems.Of(StemKinds.Adjective);
        var others = stems.Of(StemKinds.None);
        string found = $"{verbs.Count:N0} verbs, {adjectives.Count:N0} adjectives and {others.Count:N0} other words";
        if (verbs.Count < FewestWords || adjectives.Count < FewestWords || others.Count < FewestWords)
        {
            throw new KuzureException(
                $"too little text to retrain on: it has {found} to learn from, and {FewestWords} of each are needed; "
                + "leave out --retrain");
        }

        progress($"training the classifiers of new words on {found}");
        var verb = Train(StemKinds.Verb, verbs, [.. others, .. adjectives], others);
        var adjective = Train(StemKinds.Adjective, adjectives, [.. others, .. verbs], others);
        var weights = verb.Keys.Union(adjective.Keys).Order().Select(ngram =>
            new NgramWeights(ngram, verb.GetValueOrDefault(ngram), adjective.GetValueOrDefault(ngram)));
        model.Set<NgramWeights>(Classifiers.Section, [.. weights]);
    }

    private static Dictionary<ulong, float> Train(
        StemKinds kind, List<LabelledStem> positives, List<LabelledStem> negatives, List<LabelledStem> nouns)
    {
        var random = new Random(Seed);
        List<RightContext[]> yes = [.. positives.SelectMany(Views)];
        List<RightContext[]> no = [.. negatives.SelectMany(Views)];

        // Feature selection: only n-grams that follow some positive example count, so a stem's use as a noun (メタボの)
        // is unseen.
        ulong[] selected = [.. RightContext.Ngrams(yes.SelectMany(contexts => contexts)).Select(ngram => ngram.Bits)];
        var numbers = selected.Index().ToDictionary(feature => feature.Item, feature => feature.Index);

        List<RightContext[]> asNoun = [.. nouns.SelectMany(word => word.Thinned(kind, random))];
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
            word.Thinned(kind, random).Concat(word.Lone(kind, LoneOccurrences, random));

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
