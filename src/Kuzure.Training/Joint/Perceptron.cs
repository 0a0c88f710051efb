using System.Runtime.CompilerServices;
using Kuzure.Noise;
using Kuzure.Segmentation;

namespace Kuzure.Training.Joint;

/// <summary>
/// The latent averaged perceptron. For each example it moves the weights towards the best of the right paths, and away
/// from the best path of all once each wrong edge has been given a margin in proportion to its loss.
/// </summary>
internal sealed class Perceptron(ConnectionFeatures connections, int[]?[] wordFeatures, int size)
{
    /// <summary>After the hashed features come the gaps': a slope shared by all, then a slope and a bias for each pair of types.</summary>
    public const int SharedSlope = Features.Count, Slopes = SharedSlope + 1, Biases = Slopes + Gaps.TypePairs, GapsEnd = Biases + Gaps.TypePairs;

    /// <summary>The value of a slope's feature for one unit of the segmenter's odds.</summary>
    public const float PerOdds = 1 / 32f;

    // What a unit of loss adds to a wrong path's score, and what it takes from a path that is to pass for right.
    private const float Margin = 60, Certainty = 1e4f;

    private readonly float[] _weights = new float[size];

    // The sum of each change times the step at which it was made, from which the average follows.
    private readonly double[] _delays = new double[size];
    private readonly List<Cell> _cells = [];
    private int[] _lastEnding = [];
    private int _step;

    /// <summary>One pass in random order. It gives the mean loss of the paths that it moved away from.</summary>
    public double Pass(IReadOnlyList<TrainingLattice> lattices, Random random)
    {
        TrainingLattice[] order = [.. lattices.SelectMany(lattice => Enumerable.Repeat(lattice, lattice.Weight))];
        random.Shuffle(order);
        return order.Sum(Learn) / order.Length;
    }

    public float[] Average() => [.. _weights.Select((weight, i) => (float)(weight - (_delays[i] / Math.Max(_step, 1))))];

    private double Learn(TrainingLattice lattice)
    {
        _step++;
        var end = Search(lattice);
        float loss = PathLoss(lattice, end.WrongFrom, cell => cell.WrongFrom) - PathLoss(lattice, end.RightFrom, cell => cell.RightFrom);
        if (loss < 0.01 || double.IsInfinity(end.Right))
        {
            return 0;
        }

        Update(lattice, end.RightFrom, cell => cell.RightFrom, 1);
        Update(lattice, end.WrongFrom, cell => cell.WrongFrom, -1);
        return loss;
    }

    // Both searches at once, since they share every score.
    private Cell Search(TrainingLattice lattice)
    {
        if (_lastEnding.Length <= lattice.Length)
        {
            _lastEnding = new int[2 * (lattice.Length + 1)];
        }

        _lastEnding.AsSpan(0, lattice.Length + 1).Fill(-1);
        _cells.Clear();
        for (int i = 0; i < lattice.Edges.Length; i++)
        {
            ref readonly var edge = ref lattice.Edges[i];
            var cell = Approach(lattice, edge.Start, edge.Left);
            var sum = new Sum(_weights);
            EdgeFeatures(ref sum, lattice, i);
            float score = sum.Total + (edge.Odds * PerOdds * (_weights[SharedSlope] + _weights[Slopes + edge.TypePair]));
            _cells.Add(cell with { Right = cell.Right + score - (Certainty * edge.Loss), Wrong = cell.Wrong + score + (Margin * edge.Loss), Sibling = _lastEnding[edge.End] });
            _lastEnding[edge.End] = i;
        }

        return Approach(lattice, lattice.Length, 0);
    }

    private Cell Approach(TrainingLattice lattice, int start, int left)
    {
        var best = new Cell(float.NegativeInfinity, float.NegativeInfinity, -1, -1, -1);
        if (start == 0)
        {
            float score = Connection(0, left);
            return best with { Right = score, Wrong = score };
        }

        for (int i = _lastEnding[start]; i >= 0;)
        {
            var cell = _cells[i];
            float score = Connection(lattice.Edges[i].Right, left);
            best = cell.Right + score > best.Right ? best with { Right = cell.Right + score, RightFrom = i } : best;
            best = cell.Wrong + score > best.Wrong ? best with { Wrong = cell.Wrong + score, WrongFrom = i } : best;
            i = cell.Sibling;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Connection(int right, int left)
    {
        if (connections.IsForbidden(right, left))
        {
            return float.NegativeInfinity;
        }

        var sum = new Sum(_weights);
        connections.Of(ref sum, right, left);
        return sum.Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EdgeFeatures<TSink>(ref TSink sink, TrainingLattice lattice, int index)
        where TSink : struct, IFeatureSink
    {
        ref readonly var edge = ref lattice.Edges[index];
        sink.Add(Biases + edge.TypePair);
        foreach (int feature in wordFeatures[edge.Entry]!)
        {
            sink.Add(feature);
        }

        foreach (int feature in lattice.Features.AsSpan((index == 0 ? 0 : lattice.Edges[index - 1].FeaturesEnd)..edge.FeaturesEnd))
        {
            sink.Add(feature);
        }
    }

    private float PathLoss(TrainingLattice lattice, int last, Func<Cell, int> previous)
    {
        float loss = 0;
        for (int i = last; i >= 0; i = previous(_cells[i]))
        {
            loss += lattice.Edges[i].Loss;
        }

        return loss;
    }

    private void Update(TrainingLattice lattice, int last, Func<Cell, int> previous, float sign)
    {
        var change = new Change(this, sign);
        int left = 0;
        for (int i = last; i >= 0; i = previous(_cells[i]))
        {
            var edge = lattice.Edges[i];
            connections.Of(ref change, edge.Right, left);
            EdgeFeatures(ref change, lattice, i);
            var slope = new Change(this, sign * edge.Odds * PerOdds);
            slope.Add(SharedSlope);
            slope.Add(Slopes + edge.TypePair);
            left = edge.Left;
        }

        connections.Of(ref change, 0, left);
    }

    /// <summary>Adds up the weights of the features that it is given.</summary>
    public struct Sum(float[] weights) : IFeatureSink
    {
        public float Total { get; private set; }

        public void Add(int feature) => Total += weights[feature];
    }

    /// <summary>The best right path and the most tempting wrong one that end with an edge, and the edges before it on them.</summary>
    private readonly record struct Cell(double Right, float Wrong, int RightFrom, int WrongFrom, int Sibling);

    private readonly struct Change(Perceptron perceptron, float amount) : IFeatureSink
    {
        public void Add(int feature)
        {
            perceptron._weights[feature] += amount;
            perceptron._delays[feature] += (double)amount * perceptron._step;
        }
    }
}
