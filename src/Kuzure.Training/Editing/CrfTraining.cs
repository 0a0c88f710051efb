using Kuzure.Editing;
using Kuzure.Training.Corpora;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Editing;

/// <summary>Trains a character CRF and writes it into a model. The same input gives the same bytes.</summary>
internal static class CrfTraining
{
    private const int FewestPasses = 2, MostPasses = 10;
    private const float Rate = 0.3f, L1 = 0.5f, L2 = 1;

    // Bounds the time that a large set of pairs takes, by making fewer passes over it.
    private const long MostCharacters = 12_000_000;

    /// <summary>
    /// Adds the CRF of the default model. Call it once the lexicon is in the model, for the dictionary features.
    /// </summary>
    public static void AddDefault(
        ModelWriter model, IReadOnlyList<TextPair> pairs, IReadOnlyList<string> cleanSentences, Action<string> progress)
    {
        var examples = CrfExample.From(pairs);
        var clean = CrfExample.Clean(cleanSentences.Concat(pairs.Select(pair => pair.Normal)));
        Add(model, examples, clean, WordList.From(model.ToModelFile()), Level.Standard, progress);
    }

    /// <summary>
    /// Adds a CRF. <paramref name="unlisted"/> is the level of edits that <see cref="EditLevels"/> does not know.
    /// </summary>
    public static void Add(
        ModelWriter model,
        List<CrfExample> examples,
        List<CrfExample> clean,
        WordList? words,
        Level unlisted,
        Action<string> progress)
    {
        model.Set<uint>(CharacterCrf.WeightsSection, WeightPacking.Pack([]));
        LabelInventory.WriteLabels(model, examples, unlisted);
        LabelInventory.WriteBans(model, examples.Concat(clean));

        var loss = new CrfLoss(new CharacterCrf(model.ToModelFile(), words));
        var learner = new ProximalLearner(Rate, L1, L2);
        var random = new Random(1);
        CrfExample[] unchanged = [.. clean];
        random.Shuffle(unchanged);
        int share = Math.Min(unchanged.Length, examples.Count);
        long characters = examples.Concat(unchanged.Take(share)).Sum(example => (long)example.Typed.Length);
        int passes = (int)Math.Clamp(MostCharacters / Math.Max(characters, 1), FewestPasses, MostPasses);
        for (int pass = 0; pass < passes; pass++)
        {
            // Each pass meets other clean lines: all of them at once would drown the pairs.
            var cleanShare = Enumerable.Range(pass * share, share).Select(i => unchanged[i % unchanged.Length]);
            CrfExample[] round = [.. examples, .. cleanShare];
            random.Shuffle(round);
            double total = round.Sum(example => loss.Of(example, learner, learner.Learn));
            progress($"CRF pass {pass + 1} of {passes}: loss {total / Math.Max(round.Length, 1):F3} a line");
        }

        model.Set<uint>(CharacterCrf.WeightsSection, WeightPacking.Pack(learner.Weights));
    }
}
