namespace Kuzure.Training.Joint;

/// <summary>
/// For each edge of a lattice, how many more edits lie between the reference and the nearest path through that edge than
/// between the reference and the nearest path of all. An edit that no rule can make thus costs every path the same.
/// </summary>
internal static class NormalRegrets
{
    // How far from the characters' own alignment a word's edge may fall in the reference.
    private const int Slack = 2, Far = 1 << 20;

    /// <param name="text">The line.</param>
    /// <param name="reference">Its normal form.</param>
    /// <param name="edges">In order of start, each with its normal form.</param>
    public static int[] Of(string text, string reference, List<(int Start, int End, string Normal)> edges)
    {
        if (text == reference)
        {
            return [.. edges.Select(edge => text.AsSpan(edge.Start..edge.End).SequenceEqual(edge.Normal) ? 0 : 2)];
        }

        var places = Places(text, reference);
        var moves = edges.Select((edge, index) => (edge, index)).SelectMany(
            pair => Enumerable.Range(places[pair.edge.Start].From, places[pair.edge.Start].Count),
            (pair, from) => (pair.edge, pair.index, from)).SelectMany(
            move => Distances(move.edge.Normal, reference, move.from, places[move.edge.End]),
            (move, step) => (move.index, From: (move.edge.Start, move.from), To: (move.edge.End, step.To), step.Cost)).ToList();
        Dictionary<(int, int), int> before = new() { [(0, 0)] = 0 }, after = new() { [(text.Length, reference.Length)] = 0 };
        foreach (var (_, from, to, cost) in moves)
        {
            before[to] = Math.Min(before.GetValueOrDefault(to, Far), before.GetValueOrDefault(from, Far) + cost);
        }

        int[] totals = [.. edges.Select(_ => Far)];
        foreach (var (index, from, to, cost) in Enumerable.Reverse(moves))
        {
            int rest = after.GetValueOrDefault(to, Far) + cost;
            after[from] = Math.Min(after.GetValueOrDefault(from, Far), rest);
            totals[index] = Math.Min(totals[index], before.GetValueOrDefault(from, Far) + rest);
        }

        int least = totals.Min();
        return [.. totals.Select(total => total - least)];
    }

    // Insertions and deletions from an edge's normal form to each stretch of the reference that it might stand for.
    private static IEnumerable<(int To, int Cost)> Distances(string normal, string reference, int from, (int From, int Count) ends)
    {
        int last = ends.From + ends.Count - 1;
        if (last < from)
        {
            return [];
        }

        int[,] common = CommonLengths(normal, reference[from..last]);
        return Enumerable.Range(ends.From, ends.Count).Where(to => to >= from).Select(to => (to, normal.Length + to - from - (2 * common[normal.Length, to - from])));
    }

    // The positions in the reference that each position in the text may stand at.
    private static (int From, int Count)[] Places(string text, string reference)
    {
        int[,] common = CommonLengths(text, reference);
        var ranges = Enumerable.Repeat((Low: int.MaxValue, High: 0), text.Length + 1).ToArray();
        for (int i = text.Length, j = reference.Length; i >= 0;)
        {
            ranges[i] = (Math.Min(ranges[i].Low, j), Math.Max(ranges[i].High, j));
            bool same = i > 0 && j > 0 && text[i - 1] == reference[j - 1], up = j == 0 || (i > 0 && common[i - 1, j] >= common[i, j - 1]);
            (i, j) = same ? (i - 1, j - 1) : up ? (i - 1, j) : (i, j - 1);
        }

        return [.. ranges.Select(range => (Low: Math.Max(range.Low - Slack, 0), High: Math.Min(range.High + Slack, reference.Length))).Select(range => (range.Low, range.High - range.Low + 1))];
    }

    private static int[,] CommonLengths(string a, string b)
    {
        int[,] common = new int[a.Length + 1, b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            for (int j = 1; j <= b.Length; j++)
            {
                common[i, j] = a[i - 1] == b[j - 1] ? common[i - 1, j - 1] + 1 : Math.Max(common[i - 1, j], common[i, j - 1]);
            }
        }

        return common;
    }
}
