using Kuzure.Discovery.Katakana;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Discovery;

/// <summary>Trains the classifiers of verb and adjective stems, on examples that the analyser labels.</summary>
internal static class DiscoveryTraining
{
    private const int FewestWords = 50;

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
        StemKinds kind, List<LabelledStem> positives, List<LabelledStem> negatives, List<LabelledStem> nouns) =>
        StemClassifier.Train(context => context.CanFollow(kind), positives, negatives, nouns);
}
