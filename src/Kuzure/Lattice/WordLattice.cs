using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.Models;

namespace Kuzure.Lattice;

/// <summary>Where a word comes from, if not wholly from the model: a stem that is unknown, or a user's word.</summary>
internal readonly record struct Origin(int Value)
{
    public static Origin Dictionary => default;

    public bool IsUnknown => Value > 0;

    public bool IsUser => Value < 0;

    /// <summary>The length of an unknown word's stem; all of it, if it does not conjugate.</summary>
    public int StemLength => Value;

    /// <summary>Which of the line's matches of users' words it is.</summary>
    public int Match => ~Value;

    public static Origin Unknown(int stemLength) => new(stemLength);

    public static Origin User(int match) => new(~match);
}

/// <summary>A candidate word, and the best path that ends with it.</summary>
internal struct Edge
{
    public int Start, End;

    /// <summary>Its entry in the model, which gives the tags and the normal form.</summary>
    public int Entry;

    /// <summary>The last link of the edits that lead from the text to the entry, or 0.</summary>
    public int Edits;

    public Origin Origin;
    public ushort Left, Right;

    /// <summary>Its own score, without its connection.</summary>
    public int Score;

    /// <summary>The edge before it on the best path.</summary>
    public int Previous;

    /// <summary>The next edge with the same end, or -1.</summary>
    public int Sibling;

    /// <summary>The score of the best path.</summary>
    public long Total;
}

/// <summary>
/// The word lattice, searched by Viterbi as it grows from left to right: <see cref="Begin"/> a position, add the words
/// that start there, and <see cref="Finish"/> at the end. Edge 0 is the start of the line, and class 0 its two ends.
/// </summary>
internal sealed class WordLattice(Model model)
{
    // Far more than any sentence has, so only a very long line is swept.
    private const int EdgesBetweenSweeps = 1 << 16;

    private readonly ConnectionMatrix _matrix = new(model.File.Section<short>(Sections.Matrix), model.Settings.LeftClasses);
    private Edge[] _edges = new Edge[256];
    private int[] _lastEnding = [];
    private Rival[] _rivals = new Rival[32];
    private int _rivalCount, _start, _gapScore, _sweepAt;
    private long _origin;

    public int Count { get; private set; }

    public int Length { get; private set; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    /// <summary>The last edge added that ends at a position, or -1; <see cref="Edge.Sibling"/> leads to the others.</summary>
    public int LastEnding(int at) => _lastEnding[at];

    public int Connection(int right, int left) => _matrix[_matrix.Place(right), left];

    public void Reset(int length)
    {
        if (_lastEnding.Length <= length)
        {
            _lastEnding = new int[length + (length / 4) + 256];
        }

        _lastEnding.AsSpan(0, length + 1).Fill(-1);
        _edges[0] = new Edge { Previous = -1, Sibling = -1 };
        (_lastEnding[0], Count, Length, _sweepAt) = (0, 1, length, EdgesBetweenSweeps);
    }

    /// <summary>Gathers the paths that reach a position, where some edge must end. Each word added there gains <paramref name="gapScore"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int start, int gapScore)
    {
        if (Count > _sweepAt)
        {
            Sweep(start);
        }

        (_start, _gapScore) = (start, gapScore);
        var edges = _edges;
        int last = _lastEnding[start], count = 0;
        long origin = edges[last].Total;
        for (int i = last; i >= 0; i = edges[i].Sibling)
        {
            if (count == _rivals.Length)
            {
                Array.Resize(ref _rivals, 2 * count);
            }

            _rivals[count++] = new Rival(((edges[i].Total - origin) << 32) | (uint)i, _matrix.Place(edges[i].Right));
        }

        (_rivalCount, _origin) = (count, origin);
    }

    /// <summary>The best way into a word of class <paramref name="left"/> here. Of equal paths, the edge added last wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Approach Connect(int left)
    {
        var matrix = _matrix;
        long best = long.MinValue / 2;
        foreach (ref readonly var rival in _rivals.AsSpan(0, _rivalCount))
        {
            // The greater of the two, with no branch to mispredict.
            long ahead = rival.Rank + ((long)matrix[rival.Place, left] << 32) - best;
            best += ahead & ~(ahead >> 63);
        }

        return new Approach((int)best, (int)(best >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Approach approach, int end, int index, in Lexicon.Entry entry, int score, int edits = 0, Origin origin = default)
    {
        if (Count == _edges.Length)
        {
            Array.Resize(ref _edges, Count + (Count / 2));
        }

        ref var edge = ref _edges[Count];
        edge.Start = _start;
        edge.End = end;
        edge.Entry = index;
        edge.Edits = edits;
        edge.Origin = origin;
        edge.Left = entry.Left;
        edge.Right = entry.Right;
        edge.Score = score + _gapScore;
        edge.Previous = approach.Edge;
        edge.Sibling = _lastEnding[end];
        edge.Total = _origin + approach.Score + score + _gapScore;
        _lastEnding[end] = Count++;
    }

    /// <summary>Lets the paths that reach one position go on from a later one, with no edge between.</summary>
    public void Skip(int from, int to)
    {
        int last = _lastEnding[from];
        while (_edges[last].Sibling >= 0)
        {
            last = _edges[last].Sibling;
        }

        _edges[last].Sibling = _lastEnding[to];
        (_lastEnding[to], _lastEnding[from]) = (_lastEnding[from], -1);
    }

    /// <summary>The last edge of the best path.</summary>
    public int Finish()
    {
        Begin(Length, 0);
        return Connect(0).Edge;
    }

    /// <summary>Drops the edges that no path still alive goes through, which leaves the best path as it was.</summary>
    private void Sweep(int start)
    {
        int[] numbers = new int[Count]; // at first 1 for an edge that stays, and then its new number
        for (int at = start; at <= Length; at++)
        {
            for (int i = _lastEnding[at]; i >= 0; i = _edges[i].Sibling)
            {
                numbers[i] = 1;
            }
        }

        for (int i = Count - 1; i > 0; i--)
        {
            numbers[_edges[i].Previous] |= numbers[i];
        }

        int count = 0;
        for (int i = 0; i < Count; i++)
        {
            numbers[i] = numbers[i] != 0 ? count++ : -1;
        }

        for (int at = 0; at <= Length; at++)
        {
            ref int link = ref _lastEnding[at];
            for (int i = link, next; i >= 0; i = next)
            {
                next = _edges[i].Sibling;
                if (numbers[i] >= 0)
                {
                    link = numbers[i];
                    link = ref _edges[i].Sibling;
                }
            }

            link = -1;
        }

        for (int i = 1; i < Count; i++)
        {
            if (numbers[i] >= 0)
            {
                _edges[numbers[i]] = _edges[i] with { Previous = numbers[_edges[i].Previous] };
            }
        }

        // A sweep takes time in proportion to the line, so the edges between two must be as many.
        (Count, _sweepAt) = (count, count + Math.Max(EdgesBetweenSweeps, Length / 2));
    }

    /// <summary>The edge to come from, and the score so far against one of the paths to the position.</summary>
    public readonly record struct Approach(int Edge, int Score)
    {
        public bool IsPossible => Score > ConnectionMatrix.Forbidden / 2;
    }

    /// <summary>A path to the position. Its rank is its score above its last edge's number, so that one comparison settles both.</summary>
    private readonly record struct Rival(long Rank, int Place);
}
