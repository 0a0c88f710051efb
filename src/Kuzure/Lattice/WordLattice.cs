using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Lattice;

/// <summary>
/// The word lattice, searched by Viterbi as it grows from left to right: <see cref="Begin"/> a position, add the words
/// that start there, and <see cref="Finish"/> at the end. Edge 0 is the start of the line, and class 0 its two ends.
/// </summary>
internal sealed class WordLattice(ModelFile file, ModelSettings settings)
{
    // Far more than any sentence has, so only a very long line is swept.
    private const int EdgesBetweenSweeps = 1 << 16;

    // A rank holds a score above the number of an edge, so that one comparison settles both.
    private const int ScoreShift = 32;

    private readonly ConnectionMatrix _matrix = new(file.Section<short>(Sections.Matrix), settings.LeftClasses);
    private Edge[] _edges = new Edge[256];
    private int[] _lastEnding = [];
    private int _sweepAt;

    // The position that was begun last, and the edges that end there. Their scores count from the base, to fit a rank.
    private int _start, _gapScore;
    private Predecessor[] _predecessors = new Predecessor[32];
    private int _predecessorCount;
    private long _baseScore;

    public int Count { get; private set; }

    public int Length { get; private set; }

    public ref readonly Edge this[int edge] => ref _edges[edge];

    /// <summary>
    /// The last edge added that ends at a position, or -1; <see cref="Edge.Sibling"/> leads to the others.
    /// </summary>
    public int LastEnding(int at) => _lastEnding[at];

    /// <summary>Whether some path reaches a position.</summary>
    public bool IsReached(int at) => _lastEnding[at] >= 0;

    public int Connection(int right, int left) => _matrix[_matrix.Place(right), left];

    public void Reset(int length)
    {
        if (_lastEnding.Length <= length)
        {
            _lastEnding = new int[length + (length / 4) + 256];
        }

        _lastEnding.AsSpan(0, length + 1).Fill(-1);
        _edges[0] = new Edge { Previous = -1, Sibling = -1 };
        _lastEnding[0] = 0;
        Count = 1;
        Length = length;
        _sweepAt = EdgesBetweenSweeps;
    }

    /// <summary>
    /// Gathers the paths that reach a position, where some edge must end. Each word added there gains
    /// <paramref name="gapScore"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int start, int gapScore)
    {
        if (Count > _sweepAt)
        {
            Sweep(start);
        }

        _start = start;
        _gapScore = gapScore;
        var edges = _edges;
        int last = _lastEnding[start];
        long baseScore = edges[last].Total;
        int count = 0;
        for (int i = last; i >= 0; i = edges[i].Sibling)
        {
            if (count == _predecessors.Length)
            {
                Array.Resize(ref _predecessors, 2 * count);
            }

            long rank = ((edges[i].Total - baseScore) << ScoreShift) | (uint)i;
            _predecessors[count++] = new Predecessor(rank, _matrix.Place(edges[i].Right));
        }

        _predecessorCount = count;
        _baseScore = baseScore;
    }

    /// <summary>
    /// The best way into a word of class <paramref name="left"/> here. Of equal paths, the edge added last wins.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BackPointer Connect(int left)
    {
        var matrix = _matrix;
        long best = long.MinValue / 2;
        foreach (ref readonly var predecessor in _predecessors.AsSpan(0, _predecessorCount))
        {
            long connection = matrix[predecessor.Place, left];
            best = Branchless.Greater(best, predecessor.Rank + (connection << ScoreShift));
        }

        return new BackPointer((int)best, (int)(best >> ScoreShift));
    }

    /// <summary>Adds a word that starts at the position last begun.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(BackPointer from, int end, int index, in Entry entry, int score, int edits, Origin origin)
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
        edge.Previous = from.Edge;
        edge.Sibling = _lastEnding[end];
        edge.Total = _baseScore + from.Score + score + _gapScore;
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
        _lastEnding[to] = _lastEnding[from];
        _lastEnding[from] = -1;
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
        int[] numbers = NumberLiveEdges(start, out int count);
        RelinkSiblings(numbers);
        for (int i = 1; i < Count; i++)
        {
            if (numbers[i] >= 0)
            {
                _edges[numbers[i]] = _edges[i] with { Previous = numbers[_edges[i].Previous] };
            }
        }

        // A sweep takes time in proportion to the line, so the edges between two must be as many.
        Count = count;
        _sweepAt = count + Math.Max(EdgesBetweenSweeps, Length / 2);
    }

    // The new number of each edge, or -1 for one that goes.
    private int[] NumberLiveEdges(int start, out int count)
    {
        const int Live = 1;
        int[] numbers = new int[Count];
        for (int at = start; at <= Length; at++)
        {
            for (int i = _lastEnding[at]; i >= 0; i = _edges[i].Sibling)
            {
                numbers[i] = Live;
            }
        }

        for (int i = Count - 1; i > 0; i--)
        {
            numbers[_edges[i].Previous] |= numbers[i];
        }

        count = 0;
        for (int i = 0; i < Count; i++)
        {
            numbers[i] = numbers[i] == Live ? count++ : -1;
        }

        return numbers;
    }

    private void RelinkSiblings(int[] numbers)
    {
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
    }

    /// <summary>The edge to come from, and the score so far, counted from that of one path to the position.</summary>
    public readonly record struct BackPointer(int Edge, int Score)
    {
        public bool IsPossible => Score > ConnectionMatrix.Forbidden / 2;
    }

    /// <summary>
    /// An edge that ends at the position: the rank of its path, and its right class's place in the matrix.
    /// </summary>
    private readonly record struct Predecessor(long Rank, int Place);
}
