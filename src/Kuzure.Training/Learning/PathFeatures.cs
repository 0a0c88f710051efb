using System.Runtime.CompilerServices;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Training.Lattices;

namespace Kuzure.Training.Learning;

/// <summary>
/// All the features of a path, in one vector: the hashed ones, the gaps', the connections', and then the words'.
/// </summary>
/// <param name="Connections">The features of two adjacent words.</param>
/// <param name="OfEntry">The features of each entry that some lattice holds.</param>
/// <param name="Count">The length of the vector.</param>
internal sealed record PathFeatures(ConnectionFeatures Connections, int[]?[] OfEntry, int Count)
{
    /// <summary>The weight of the segmenter's odds at every gap.</summary>
    public const int SharedSlope = Features.Count;

    /// <summary>What each pair of character types adds to that slope.</summary>
    public const int Slopes = SharedSlope + 1;

    /// <summary>What a word gains by starting between each pair of character types.</summary>
    public const int Biases = Slopes + Gaps.TypePairs;

    public const int GapsEnd = Biases + Gaps.TypePairs;

    /// <summary>The value of a slope's feature for one unit of the segmenter's odds.</summary>
    public const float PerOdds = 1 / 32f;

    /// <summary>An edge's own score, without its connections.</summary>
    public float Score(TrainingLattice lattice, int index, float[] weights)
    {
        ref readonly var edge = ref lattice.Edges[index];
        var sum = new FloatSum(weights);
        OfEdge(ref sum, lattice, index);
        float slope = weights[SharedSlope] + weights[Slopes + edge.TypePair];
        return sum.Total + (edge.Odds * PerOdds * slope);
    }

    /// <summary>The score of a connection; minus infinity if it is forbidden.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Connection(int right, int left, float[] weights)
    {
        if (Connections.IsForbidden(right, left))
        {
            return float.NegativeInfinity;
        }

        var sum = new FloatSum(weights);
        Connections.Of(ref sum, right, left);
        return sum.Total;
    }

    public void AddEdgeGradient(TrainingLattice lattice, int index, WeightVector vector, float amount)
    {
        ref readonly var edge = ref lattice.Edges[index];
        var step = new GradientStep(vector, amount);
        OfEdge(ref step, lattice, index);
        vector.AddGradient(SharedSlope, amount * edge.Odds * PerOdds);
        vector.AddGradient(Slopes + edge.TypePair, amount * edge.Odds * PerOdds);
    }

    public void AddConnectionGradient(int right, int left, WeightVector vector, float amount)
    {
        var step = new GradientStep(vector, amount);
        Connections.Of(ref step, right, left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfEdge<TSink>(ref TSink sink, TrainingLattice lattice, int index)
        where TSink : struct, IFeatureSink
    {
        ref readonly var edge = ref lattice.Edges[index];
        sink.Add(Biases + edge.TypePair);
        foreach (int feature in OfEntry[edge.Entry]!)
        {
            sink.Add(feature);
        }

        foreach (int feature in lattice.FeaturesOf(index))
        {
            sink.Add(feature);
        }
    }
}
