using Kuzure.Training.Lattices;

namespace Kuzure.Training.Learning;

/// <summary>
/// The probability of each edge and connection of a lattice, by the forward and backward algorithm. Reusable.
/// </summary>
/// <param name="perLoss">What each unit of an edge's loss adds to its score.</param>
internal sealed class PathDistribution(float perLoss)
{
    // Logarithms of the summed weight of the paths that lead to each port, and of those that lead on from it.
    private double[] _toArrival = [];
    private double[] _toDeparture = [];
    private double[] _fromDeparture = [];
    private double[] _fromArrival = [];

    // The ports of one junction as multiples of the greatest among them, in which form they can be added.
    private double[] _arrivalShares = [];
    private double[] _departureShares = [];

    private double[] _edges = [];
    private double[] _pairs = [];

    public double OfEdge(int edge) => _edges[edge];

    public double OfPair(int pair) => _pairs[pair];

    public double MeanLoss(TrainingLattice lattice)
    {
        double loss = 0;
        for (int edge = 0; edge < lattice.Edges.Length; edge++)
        {
            loss += _edges[edge] * lattice.Edges[edge].Loss;
        }

        return loss;
    }

    /// <returns>False if no path reaches the end.</returns>
    public bool Compute(TrainingLattice lattice, Junctions junctions, float[] scores)
    {
        Clear(junctions, lattice.Edges.Length);
        Forward(lattice, junctions, scores);
        double total = _toDeparture[junctions.Departures - 1];
        if (!double.IsFinite(total))
        {
            return false;
        }

        Backward(lattice, junctions, scores, total);
        return true;
    }

    private static void Reset(ref double[] array, int length, double value)
    {
        if (array.Length < length)
        {
            array = new double[2 * length];
        }

        array.AsSpan(0, length).Fill(value);
    }

    private static void AddLogarithm(ref double sum, double term)
    {
        // Beyond this many nats the lesser makes no difference that matters.
        const double Dwarfed = 20;
        double greater = Math.Max(sum, term);
        double lesser = Math.Min(sum, term);
        sum = greater - lesser < Dwarfed ? greater + Math.Log(1 + Math.Exp(lesser - greater)) : greater;
    }

    // Sets the shares of some ports, and gives the logarithm of their unit.
    private static double Share(double[] logarithms, double[] shares, int first, int end)
    {
        double greatest = double.NegativeInfinity;
        for (int port = first; port < end; port++)
        {
            greatest = Math.Max(greatest, logarithms[port]);
        }

        for (int port = first; port < end; port++)
        {
            shares[port] = double.IsFinite(greatest) ? Math.Exp(logarithms[port] - greatest) : 0;
        }

        return greatest;
    }

    private void Clear(Junctions junctions, int edges)
    {
        Reset(ref _toArrival, junctions.Arrivals, double.NegativeInfinity);
        Reset(ref _toDeparture, junctions.Departures, 0);
        Reset(ref _fromDeparture, junctions.Departures, double.NegativeInfinity);
        Reset(ref _fromArrival, junctions.Arrivals, 0);
        Reset(ref _arrivalShares, junctions.Arrivals, 0);
        Reset(ref _departureShares, junctions.Departures, 0);
        Reset(ref _edges, edges, 0);
        Reset(ref _pairs, junctions.Pairs.Length, 0);
    }

    private void Forward(TrainingLattice lattice, Junctions junctions, float[] scores)
    {
        _toArrival[0] = 0;
        for (int at = 0; at <= lattice.Length; at++)
        {
            Junction here = junctions.All[at], next = junctions.All[at + 1];
            double unit = Share(_toArrival, _arrivalShares, here.FirstArrival, next.FirstArrival);
            foreach (var pair in junctions.Pairs[here.FirstPair..next.FirstPair])
            {
                _toDeparture[pair.Departure] += _arrivalShares[pair.Arrival] * pair.Potential;
            }

            for (int port = here.FirstDeparture; port < next.FirstDeparture; port++)
            {
                _toDeparture[port] = unit + Math.Log(_toDeparture[port]);
            }

            for (int edge = here.FirstEdge; edge < next.FirstEdge; edge++)
            {
                double score = scores[edge] + (perLoss * lattice.Edges[edge].Loss);
                double reached = _toDeparture[junctions.DepartureOf[edge]] + score;
                AddLogarithm(ref _toArrival[junctions.ArrivalOf[edge]], reached);
            }
        }
    }

    private void Backward(TrainingLattice lattice, Junctions junctions, float[] scores, double total)
    {
        _fromDeparture[junctions.Departures - 1] = 0;
        for (int at = lattice.Length; at >= 0; at--)
        {
            Junction here = junctions.All[at], next = junctions.All[at + 1];
            for (int edge = here.FirstEdge; edge < next.FirstEdge; edge++)
            {
                int departure = junctions.DepartureOf[edge];
                double score = scores[edge] + (perLoss * lattice.Edges[edge].Loss);
                double onward = score + _fromArrival[junctions.ArrivalOf[edge]];
                AddLogarithm(ref _fromDeparture[departure], onward);
                _edges[edge] = Math.Exp(_toDeparture[departure] + onward - total);
            }

            double before = Share(_toArrival, _arrivalShares, here.FirstArrival, next.FirstArrival);
            double after = Share(_fromDeparture, _departureShares, here.FirstDeparture, next.FirstDeparture);

            // The best ways in and out may not meet, and then their product can be too great for a double.
            const double GreatestExponent = 700;
            double scale = Math.Exp(Math.Min(before + after - total, GreatestExponent));
            for (int index = here.FirstPair; index < next.FirstPair; index++)
            {
                var pair = junctions.Pairs[index];
                double onward = pair.Potential * _departureShares[pair.Departure];
                _fromArrival[pair.Arrival] += onward;
                _pairs[index] = _arrivalShares[pair.Arrival] * onward * scale;
            }

            for (int port = here.FirstArrival; port < next.FirstArrival; port++)
            {
                _fromArrival[port] = after + Math.Log(_fromArrival[port]);
            }
        }
    }
}
