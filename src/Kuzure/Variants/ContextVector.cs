using System.Runtime.InteropServices;

namespace Kuzure.Variants;

/// <summary>How often each feature stood near a katakana word. The features are numbered by <see cref="ContextFeatures"/>.</summary>
internal sealed class ContextVector
{
    private readonly Dictionary<int, int> _counts = [];

    public IReadOnlyDictionary<int, int> Counts => _counts;

    /// <summary>The cosine of two vectors, with each count weighted; 0 if either is empty.</summary>
    public static double Cosine(ContextVector a, ContextVector b, Func<int, int, double> weigh)
    {
        // Whole-number sums do not depend on the order of the features, which differs with how the text was sharded.
        const double Scale = 1024;
        Int128 dot = 0, squaresA = 0, squaresB = 0;
        foreach (var (feature, count) in a._counts)
        {
            long value = (long)(Scale * weigh(feature, count));
            squaresA += (Int128)value * value;
            dot += b._counts.TryGetValue(feature, out int other) ? (Int128)value * (long)(Scale * weigh(feature, other)) : 0;
        }

        foreach (var (feature, count) in b._counts)
        {
            long value = (long)(Scale * weigh(feature, count));
            squaresB += (Int128)value * value;
        }

        return dot == 0 ? 0 : (double)dot / Math.Sqrt((double)squaresA * (double)squaresB);
    }

    public void Add(int feature, int count = 1) => CollectionsMarshal.GetValueRefOrAddDefault(_counts, feature, out _) += count;
}
