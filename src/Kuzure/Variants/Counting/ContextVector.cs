using System.Runtime.InteropServices;

namespace Kuzure.Variants.Counting;

/// <summary>How often each feature, as <see cref="ContextFeatures"/> numbers it, stood near a katakana word.</summary>
internal sealed class ContextVector
{
    // Sums of whole numbers do not depend on the order of the features, which differs with how the text was sharded.
    private const double Scale = 1024;

    private readonly Dictionary<int, int> _counts = [];

    public IReadOnlyDictionary<int, int> Counts => _counts;

    /// <summary>The cosine of two vectors, with each feature's count weighted; 0 if either is empty.</summary>
    public static double Cosine(ContextVector a, ContextVector b, Func<int, int, double> weigh)
    {
        var product = Dot(a, b, weigh);
        return product == 0 ? 0 : (double)product / Math.Sqrt((double)Dot(a, a, weigh) * (double)Dot(b, b, weigh));
    }

    public void Add(int feature, int count = 1) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_counts, feature, out _) += count;

    private static Int128 Dot(ContextVector a, ContextVector b, Func<int, int, double> weigh)
    {
        Int128 sum = 0;
        foreach (var (feature, count) in a._counts)
        {
            if (b._counts.TryGetValue(feature, out int other))
            {
                sum += (Int128)(long)(Scale * weigh(feature, count)) * (long)(Scale * weigh(feature, other));
            }
        }

        return sum;
    }
}
