using Kuzure.Discovery;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Discovery;

/// <summary>Trains the classifiers of verb and adjective stems, on examples that the analyser labels.</summary>
internal static class DiscoveryTraining
{
    private const int FewestWords = 50, LoneOccurrences = 30, Seed = 4;

    // A mistake on another word costs more, because predicates are far rarer among katakana strings than among the examples.
    private const double PositiveCost = 0.1, NegativeCost = 1.5;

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
        var (verbs, adjectives, others) = (stems.Of(StemKinds.Verb), stems.Of(StemKinds.Adjective), stems.Of(StemKinds.None));
        string found = $"{verbs.Count:N0} verbs, {adjectives.Count:N0} adjectives and {others.Count:N0} other words";
        if (verbs.Count < FewestWords || adjectives.Count < FewestWords || others.Count < FewestWords)
        {
            throw new KuzureException($"too little text to retrain on: it has {found} to learn from, and {FewestWords} of each are needed; leave out --retrain");
        }

        progress($"training the classifiers of new words on {found}");
        var verb = Train(StemKinds.Verb, verbs, [.. others, .. adjectives], others);
        var adjective = Train(StemKinds.Adjective, adjectives, [.. others, .. verbs], others);
        model.Set<NgramWeights>(Classifiers.Section, [.. verb.Keys.Union(adjective.Keys).Order()
            .Select(ngram => new NgramWeights(ngram, verb.GetValueOrDefault(ngram), adjective.GetValueOrDefault(ngram)))]);
    }

    private static Dictionary<ulong, float> Train(StemKinds kind, List<Occurrences> positives, List<Occurrences> negatives, List<Occurrences> nouns)
    {
        var random = new Random(Seed);
        List<Context[]> yes = [.. positives.SelectMany(Views)], no = [.. negatives.SelectMany(Views)];

        // Feature selection: only n-grams that follow some positive example count, so a stem's use as a noun (メタボの) is unseen.
        ulong[] selected = [.. Context.Ngrams(yes.SelectMany(contexts => contexts)).Select(ngram => ngram.Bits)];
        var numbers = selected.Index().ToDictionary(feature => feature.Item, feature => feature.Index);

        // Nouns share some n-grams with predicates (ミスって, ミスちゃう). Examples that are both keep those from counting against a stem.
        List<Context[]> asNoun = [.. nouns.SelectMany(word => word.Thinned(kind, random))];
        List<Context[]> both = asNoun.Count == 0 ? [] : [.. yes.Select(contexts => (Context[])[.. contexts, .. asNoun[random.Next(asNoun.Count)]])];

        double[] weights = LinearSvm.Train(
            [.. yes.Concat(both).Select(contexts => Example(contexts, true)), .. no.Select(contexts => Example(contexts, false))], selected.Length, random);
        return selected.Zip(weights).Where(feature => Math.Abs(feature.Second) > 1e-6).ToDictionary(feature => feature.First, feature => (float)feature.Second);

        IEnumerable<Context[]> Views(Occurrences word) => word.Thinned(kind, random).Concat(word.Lone(kind, LoneOccurrences, random));

        SvmExample Example(Context[] contexts, bool isPositive) => new(
            [.. Context.Ngrams(contexts).Select(ngram => numbers.GetValueOrDefault(ngram.Bits, -1)).Where(number => number >= 0)],
            isPositive,
            isPositive ? PositiveCost : NegativeCost);
    }
}
