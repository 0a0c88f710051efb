using System.Runtime.InteropServices;
using Kuzure.Training.Lattices;

namespace Kuzure.Training.Learning;

/// <summary>Two ports that meet, and the exponential of their connection's score.</summary>
internal readonly record struct PortPair(int Arrival, int Departure, double Potential);

/// <summary>What meets at one position: each range runs up to the next junction's.</summary>
internal readonly record struct Junction(int FirstArrival, int FirstDeparture, int FirstPair, int FirstEdge);

/// <summary>
/// The places where a lattice's edges meet. Edges that arrive at a position with the same class share a port, and so
/// do those that depart, so each connection is scored once. Reusable.
/// </summary>
internal sealed class Junctions
{
    private readonly List<Junction> _junctions = [];
    private readonly List<PortPair> _pairs = [];
    private readonly List<ushort> _arrivalClasses = [];
    private readonly List<ushort> _departureClasses = [];
    private int[] _lastEnding = [];
    private int[] _siblings = [];

    /// <summary>One for each position, and one more that closes the ranges of the last.</summary>
    public ReadOnlySpan<Junction> All => CollectionsMarshal.AsSpan(_junctions);

    public ReadOnlySpan<PortPair> Pairs => CollectionsMarshal.AsSpan(_pairs);

    /// <summary>Each edge's port at its end. Port 0 is the start of the line.</summary>
    public int[] ArrivalOf { get; private set; } = [];

    /// <summary>Each edge's port at its start. The last port is the end of the line.</summary>
    public int[] DepartureOf { get; private set; } = [];

    public int Arrivals => _arrivalClasses.Count;

    public int Departures => _departureClasses.Count;

    public (int Right, int Left) ClassesOf(int pair) =>
        (_arrivalClasses[_pairs[pair].Arrival], _departureClasses[_pairs[pair].Departure]);

    public void Load(TrainingLattice lattice, PathFeatures features, float[] weights)
    {
        var edges = lattice.Edges;
        Clear(lattice);
        int edge = 0;
        for (int at = 0; at <= lattice.Length; at++)
        {
            var junction = new Junction(Arrivals, Departures, _pairs.Count, edge);
            _junctions.Add(junction);
            if (at == 0)
            {
                _arrivalClasses.Add(0);
            }

            for (int ending = _lastEnding[at]; ending >= 0; ending = _siblings[ending])
            {
                ArrivalOf[ending] = Port(_arrivalClasses, junction.FirstArrival, edges[ending].Right);
            }

            for (; edge < edges.Length && edges[edge].Start == at; edge++)
            {
                DepartureOf[edge] = Port(_departureClasses, junction.FirstDeparture, edges[edge].Left);
                _siblings[edge] = _lastEnding[edges[edge].End];
                _lastEnding[edges[edge].End] = edge;
            }

            if (at == lattice.Length)
            {
                _departureClasses.Add(0);
            }

            AddPairs(junction, features, weights);
        }

        _junctions.Add(new Junction(Arrivals, Departures, _pairs.Count, edge));
    }

    private static int Port(List<ushort> classes, int first, ushort wanted)
    {
        int found = CollectionsMarshal.AsSpan(classes)[first..].IndexOf(wanted);
        if (found >= 0)
        {
            return first + found;
        }

        classes.Add(wanted);
        return classes.Count - 1;
    }

    private void Clear(TrainingLattice lattice)
    {
        if (_siblings.Length < lattice.Edges.Length)
        {
            _siblings = new int[2 * lattice.Edges.Length];
            ArrivalOf = new int[_siblings.Length];
            DepartureOf = new int[_siblings.Length];
        }

        if (_lastEnding.Length <= lattice.Length)
        {
            _lastEnding = new int[2 * (lattice.Length + 1)];
        }

        _lastEnding.AsSpan(0, lattice.Length + 1).Fill(-1);
        _junctions.Clear();
        _pairs.Clear();
        _arrivalClasses.Clear();
        _departureClasses.Clear();
    }

    private void AddPairs(Junction junction, PathFeatures features, float[] weights)
    {
        for (int departure = junction.FirstDeparture; departure < Departures; departure++)
        {
            for (int arrival = junction.FirstArrival; arrival < Arrivals; arrival++)
            {
                float score = features.Connection(_arrivalClasses[arrival], _departureClasses[departure], weights);
                if (!float.IsNegativeInfinity(score))
                {
                    _pairs.Add(new PortPair(arrival, departure, Math.Exp(score)));
                }
            }
        }
    }
}
