using System.Runtime.InteropServices;
using Kuzure.Readings.Choosing;
using Kuzure.Readings.Listing;

namespace Kuzure.Training.Readings;

/// <summary>Learns the <see cref="ReadingWeights"/> by logistic regression over each choice's options.</summary>
internal sealed class ReadingRegression
{
    private const int Passes = 6, WeightOfExamples = 2;

    // AdaGrad's step, and the sum of squares that it starts from.
    private const float Rate = 0.3f, Damping = 0.3f;

    // Each time that a feature is met, its weight is pulled towards zero by this part of itself.
    private const float Decay = 0.001f;

    // Lighter weights, as they are stored, change nothing and would crowd the table.
    private const int LightestKept = 2;

    private readonly Dictionary<uint, int> _indexes = [];
    private readonly HashSet<uint> _seen = [];
    private readonly HashSet<uint> _habits = [];
    private readonly List<Instance> _examples = [];

    /// <summary>
    /// Adds an example. Each corpus has features of its own, which take up its habits and are left out of the result.
    /// </summary>
    public void Add(LabelledChoice labelled, string source)
    {
        bool hasHabits = source != ReadLine.Examples;
        var options = labelled.Choice.Options;
        int[][] features = new int[options.Length][];
        foreach (var (i, option) in options.Index())
        {
            uint habit = StableHash.Of(option.Id, StableHash.Of(source));
            features[i] =
            [
                .. option.Facts.Select(IndexOf),
                .. labelled.Context.Select(part => IndexOf(labelled.Choice.FeatureOf(part, i))),
                .. labelled.Context.Take(ReadingContext.OutlineLength).Select(part => IndexOf(part + option.Sort)),
                .. hasHabits ? [IndexOf(habit)] : (int[])[],
            ];
            _habits.Add(habit);
            if ((labelled.Right & (1 << i)) != 0)
            {
                _seen.Add(ReadingOption.Seen + option.Id);
            }
        }

        _examples.Add(new Instance(features, labelled.Right, hasHabits ? 1 : WeightOfExamples));
    }

    /// <summary>Learns the table of weights. Of two features that want one slot, the heavier has it.</summary>
    public ushort[] Learn()
    {
        float[] weights = new float[_indexes.Count], squares = new float[_indexes.Count];
        var random = new Random(0);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(CollectionsMarshal.AsSpan(_examples));
            _examples.ForEach(example => Update(example, weights, squares));
        }

        ushort[] slots = new ushort[ReadingWeights.Slots];
        var learned = _indexes.Where(feature => !_habits.Contains(feature.Key))
            .Select(feature => (Feature: feature.Key, Weight: Quantize(weights[feature.Value])))
            .Where(feature => Math.Abs(feature.Weight) >= LightestKept)
            .OrderBy(feature => Math.Abs(feature.Weight));
        foreach (var (feature, weight) in learned.Concat(_seen.Select(feature => (feature, (sbyte)1))))
        {
            slots[ReadingWeights.SlotOf(feature)] = ReadingWeights.Pack(feature, weight);
        }

        return slots;
    }

    private static sbyte Quantize(float weight) =>
        (sbyte)Math.Clamp(MathF.Round(weight * ReadingWeights.Scale), -sbyte.MaxValue, sbyte.MaxValue);

    private static void Update(Instance example, float[] weights, float[] squares)
    {
        Span<float> odds = stackalloc float[example.Features.Length];
        float most = float.MinValue, all = 0, right = 0;
        for (int i = 0; i < odds.Length; i++)
        {
            odds[i] = 0;
            foreach (int feature in example.Features[i])
            {
                odds[i] += weights[feature];
            }

            most = Math.Max(most, odds[i]);
        }

        for (int i = 0; i < odds.Length; i++)
        {
            odds[i] = MathF.Exp(odds[i] - most) + float.Epsilon;
            all += odds[i];
            right += example.IsRight(i) ? odds[i] : 0;
        }

        for (int i = 0; i < odds.Length; i++)
        {
            float slope = example.Weight * ((example.IsRight(i) ? odds[i] / right : 0) - (odds[i] / all));
            foreach (int feature in example.Features[i])
            {
                squares[feature] += slope * slope;
                float step = Rate / MathF.Sqrt(Damping + squares[feature]);
                weights[feature] += step * (slope - (Decay * weights[feature]));
            }
        }
    }

    private int IndexOf(uint feature)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indexes, feature, out bool isKnown);
        return isKnown ? index : index = _indexes.Count - 1;
    }

    private sealed record Instance(int[][] Features, int Right, float Weight)
    {
        public bool IsRight(int option) => (Right & (1 << option)) != 0;
    }
}
