namespace Kuzure.Lattice;

/// <summary>
/// Gives a finished lattice's paths from the best down: A* from right to left, with Viterbi's scores as the estimate.
/// </summary>
internal sealed class PathSearch
{
    // A priority holds a score above a position of this many bits.
    private const int PositionBits = 24, LastPosition = (1 << PositionBits) - 1;

    private readonly WordLattice _lattice;
    private readonly PriorityQueue<Tail, long> _queue = new();

    public PathSearch(WordLattice lattice)
    {
        _lattice = lattice;
        Extend(null, lattice.Length, 0, 0);
    }

    /// <summary>
    /// For each edge, how far the best path through it falls behind the best of all; null if none goes through.
    /// </summary>
    public static long?[] Margins(WordLattice lattice)
    {
        // Edges are in order of start, so all that follow an edge have been seen when it is reached from the right.
        long?[] after = new long?[lattice.Count];
        for (int i = lattice.Count; i > 0; i--)
        {
            var next = i == lattice.Count ? new Edge { Start = lattice.Length } : lattice[i];
            long? rest = i == lattice.Count ? 0 : after[i] + next.Score;
            for (int j = lattice.LastEnding(next.Start); j >= 0 && rest is not null; j = lattice[j].Sibling)
            {
                int connection = lattice.Connection(lattice[j].Right, next.Left);
                if (connection != ConnectionMatrix.Forbidden)
                {
                    after[j] = Math.Max(after[j] ?? long.MinValue, rest.Value + connection);
                }
            }
        }

        return [.. after.Select((rest, i) => after[0] - (rest + lattice[i].Total))];
    }

    /// <summary>The edges of the next path, or null when there are no more.</summary>
    public List<int>? Next()
    {
        while (_queue.TryDequeue(out var tail, out _))
        {
            if (tail.Edge == 0)
            {
                List<int> path = [];
                for (var rest = tail.Rest; rest is not null; rest = rest.Rest)
                {
                    path.Add(rest.Edge);
                }

                return path;
            }

            var edge = _lattice[tail.Edge];
            Extend(tail, edge.Start, edge.Left, tail.Score + edge.Score);
        }

        return null;
    }

    private void Extend(Tail? rest, int start, int left, long score)
    {
        for (int i = _lattice.LastEnding(start); i >= 0; i = _lattice[i].Sibling)
        {
            int connection = _lattice.Connection(_lattice[i].Right, left);
            if (connection != ConnectionMatrix.Forbidden)
            {
                // Among equals the one nearer the start goes first; otherwise a line full of ties would be searched
                // breadth first.
                long total = _lattice[i].Total + score + connection;
                long priority = (-total << PositionBits) + Math.Min(start, LastPosition);
                _queue.Enqueue(new Tail(i, score + connection, rest), priority);
            }
        }
    }

    /// <summary>An edge, the score of the path after it, and that path.</summary>
    private sealed class Tail(int edge, long score, Tail? rest)
    {
        public int Edge => edge;

        public long Score => score;

        public Tail? Rest => rest;
    }
}
