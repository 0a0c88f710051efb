using System.Runtime.InteropServices;

namespace Kuzure.Training.Keys;

/// <summary>
/// Logistic regression, by AdaGrad, for choosing one of a few candidates or none. A candidate scores the sum of its
/// features' weights, and none scores 0.
/// </summary>
internal sealed class ChoiceLearner
{
    private const int Passes = 5;
    private const float LearningRate = 0.5f;

    // A sum of squared gradients starts here, which keeps the first steps of a rare feature small.
    private const float Prior = 0.2f;

    private readonly Dictionary<ulong, int> _numbers = [];
    private readonly List<(int[] Features, int Candidates, int Answer, float Weight)> _examples = [];

    /// <param name="candidates">The features of each; all have as many.</param>
    /// <param name="answer">The index of the right one, or -1 for none.</param>
    /// <param name="weight">How many examples this one stands for.</param>
    public void Add(ulong[][] candidates, int answer, float weight)
    {
        int[] numbers = [.. candidates.SelectMany(features => features).Select(Number)];
        _examples.Add((numbers, candidates.Length, answer, weight));
    }

    /// <summary>The weights that are worth most, learned again without the rest to make up for them.</summary>
    public IEnumerable<(ulong Feature, float Weight)> Learn(int most)
    {
        bool[] isKept = new bool[_numbers.Count];
        Array.Fill(isKept, true);
        var (weights, squares) = Fit(isKept);

        // This is about how much the loss would grow without each.
        var byWorth = _numbers.OrderByDescending(f => weights[f.Value] * weights[f.Value] * (squares[f.Value] - Prior));
        List<KeyValuePair<ulong, int>> kept = [.. byWorth.Take(most)];
        Array.Clear(isKept);
        kept.ForEach(feature => isKept[feature.Value] = true);
        float[] final = Fit(isKept).Weights;
        return kept.Select(feature => (feature.Key, final[feature.Value]));
    }

    private int Number(ulong feature)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, feature, out bool isOld);
        return isOld ? number : number = _numbers.Count - 1;
    }

    private (float[] Weights, float[] Squares) Fit(bool[] isKept)
    {
        float[] weights = new float[isKept.Length];
        float[] squares = new float[isKept.Length];
        Array.Fill(squares, Prior);
        var random = new Random(1);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(CollectionsMarshal.AsSpan(_examples));
            foreach (var (features, candidates, answer, weight) in _examples)
            {
                double[] shares = Shares(features, candidates, weights);
                int each = features.Length / candidates;
                for (int i = 0; i < features.Length; i++)
                {
                    int candidate = i / each;
                    float gradient = weight * (float)((candidate == answer ? 1 : 0) - shares[candidate]);
                    int feature = features[i];
                    squares[feature] += gradient * gradient;
                    weights[feature] += isKept[feature] ? LearningRate * gradient / MathF.Sqrt(squares[feature]) : 0;
                }
            }
        }

        return (weights, squares);
    }

    private static double[] Shares(int[] features, int candidates, float[] weights)
    {
        double[] odds = new double[candidates];
        int each = features.Length / candidates;
        for (int i = 0; i < features.Length; i++)
        {
            odds[i / each] += weights[features[i]];
        }

        double total = 1;
        foreach (ref double score in odds.AsSpan())
        {
            total += score = Math.Exp(score);
        }

        return Array.ConvertAll(odds, share => share / total);
    }
}
