using Kuzure.Training.Lattices;

namespace Kuzure.Training.Learning;

/// <summary>
/// Learns the lattice's weights as a conditional random field with latent paths and a softmax margin. It raises the
/// probability of an example's right paths together against that of all paths, of which each is favoured by its loss.
/// </summary>
internal sealed class LatticeLearner(PathFeatures features)
{
    // In nats: what a unit of loss adds to a wrong path, and what it takes from a path that is to pass for right.
    private const float Margin = 3.5f, Certainty = 50;

    // The L2 penalty for a pass. It is paid in instalments, since each visits every weight.
    private const float Penalty = 0.5f;
    private const int Instalments = 4;

    // A smaller gap between what is wanted of an edge and what is expected is not worth a step.
    private const double Negligible = 2e-3;

    private readonly WeightVector _vector = new(features.Count);
    private readonly Junctions _junctions = new();
    private readonly PathDistribution _wanted = new(-Certainty);
    private readonly PathDistribution _expected = new(Margin);
    private float[] _scores = [];

    /// <summary>The weights, averaged over the passes that were to count.</summary>
    public float[] Weights() => _vector.Mean();

    /// <summary>One pass in random order. It gives the mean loss, in nats.</summary>
    public double Pass(TrainingLattice[] lattices, Random random, bool countsTowardsMean)
    {
        random.Shuffle(lattices);
        double loss = 0;
        foreach (var part in lattices.Chunk((lattices.Length / Instalments) + 1))
        {
            loss += part.Sum(Learn);
            _vector.Shrink(Penalty / Instalments);
            if (countsTowardsMean)
            {
                _vector.TakeSnapshot();
            }
        }

        return loss / lattices.Length;
    }

    private double Learn(TrainingLattice lattice)
    {
        if (_scores.Length < lattice.Edges.Length)
        {
            _scores = new float[2 * lattice.Edges.Length];
        }

        for (int edge = 0; edge < lattice.Edges.Length; edge++)
        {
            _scores[edge] = features.Score(lattice, edge, _vector.Weights);
        }

        _junctions.Load(lattice, features, _vector.Weights);
        if (!_wanted.Compute(lattice, _junctions, _scores) || !_expected.Compute(lattice, _junctions, _scores))
        {
            return 0;
        }

        for (int edge = 0; edge < lattice.Edges.Length; edge++)
        {
            double gap = _wanted.OfEdge(edge) - _expected.OfEdge(edge);
            if (Math.Abs(gap) > Negligible)
            {
                features.AddEdgeGradient(lattice, edge, _vector, (float)gap * lattice.Weight);
            }
        }

        for (int pair = 0; pair < _junctions.Pairs.Length; pair++)
        {
            double gap = _wanted.OfPair(pair) - _expected.OfPair(pair);
            if (Math.Abs(gap) > Negligible)
            {
                var (right, left) = _junctions.ClassesOf(pair);
                features.AddConnectionGradient(right, left, _vector, (float)gap * lattice.Weight);
            }
        }

        _vector.Step();
        return _expected.MeanLoss(lattice) - _wanted.MeanLoss(lattice);
    }
}
