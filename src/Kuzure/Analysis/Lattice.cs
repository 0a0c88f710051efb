using System.Runtime.CompilerServices;
using Kuzure.Models;

namespace Kuzure.Analysis;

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
internal sealed class Lattice(Model model)
{
    /// <summary>The matrix's value for two classes that never meet.</summary>
    public const short Forbidden = short.MinValue;

    private readonly Table<short> _matrix = model.File.Section<short>(Sections.Matrix);
    private readonly int _rowLength = model.Settings.RightClasses, _beam = model.Settings.Beam;
    private Edge[] _edges = new Edge[256];
    private int[] _lastEnding = [];
    private Rival[] _rivals = new Rival[32];
    private int _rivalCount, _start, _gapScore;
    private long _best;

    public int Count { get; private set; }

    public int Length { get; private set; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    /// <summary>The last edge added that ends at a position, or -1; <see cref="Edge.Sibling"/> leads to the others.</summary>
    public int LastEnding(int at) => _lastEnding[at];

    public int Connection(int right, int left) => _matrix[(left * _rowLength) + right];

    public void Reset(int length)
    {
        if (_lastEnding.Length <= length)
        {
            _lastEnding = new int[length + (length / 4) + 256];
        }

        _lastEnding.AsSpan(0, length + 1).Fill(-1);
        _edges[0] = new Edge { Previous = -1, Sibling = -1 };
        (_lastEnding[0], Count, Length) = (0, 1, length);
    }

    /// <summary>Gathers the paths that reach a position, where some edge must end. Each word added there gains <paramref name="gapScore"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int start, int gapScore)
    {
        (_start, _gapScore) = (start, gapScore);
        var edges = _edges;
        long best = long.MinValue;
        int count = 0;
        for (int i = _lastEnding[start]; i >= 0; i = edges[i].Sibling, count++)
        {
            best = Math.Max(best, edges[i].Total);
        }

        if (count > _rivals.Length)
        {
            _rivals = new Rival[2 * count];
        }

        var rivals = _rivals;
        count = 0;
        for (int i = _lastEnding[start]; i >= 0; i = edges[i].Sibling)
        {
            long behind = best - edges[i].Total;
            rivals[count] = new Rival(i, edges[i].Right, (int)-behind);
            count += behind <= _beam ? 1 : 0;
        }

        (_rivalCount, _best) = (count, best);
    }

    /// <summary>The best way into a word of class <paramref name="left"/> here. Of equal paths, the edge added last wins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Approach Connect(int left)
    {
        var row = _matrix.Slice(left * _rowLength, _rowLength);
        long best = long.MinValue;
        foreach (ref readonly var rival in _rivals.AsSpan(0, _rivalCount))
        {
            // The score above the edge's number, so that one comparison settles both.
            best = Math.Max(best, ((long)(rival.Lead + row[rival.Right]) << 32) | (uint)rival.Edge);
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
        edge.Total = _best + approach.Score + score + _gapScore;
        _lastEnding[end] = Count++;
    }

    /// <summary>The last edge of the best path.</summary>
    public int Finish()
    {
        Begin(Length, 0);
        return Connect(0).Edge;
    }

    /// <summary>The edge to come from, and the score so far against the best path to the position.</summary>
    public readonly record struct Approach(int Edge, int Score)
    {
        public bool IsPossible => Score > Forbidden / 2;
    }

    private readonly record struct Rival(int Edge, int Right, int Lead);
}
