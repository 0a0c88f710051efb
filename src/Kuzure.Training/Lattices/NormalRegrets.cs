using Distance = Kuzure.Training.Aligning.EditDistance<char, Kuzure.Training.Aligning.Indels<char>>;

namespace Kuzure.Training.Lattices;

/// <summary>How wrong an edge's normal form is.</summary>
/// <param name="Edits">
/// How many more edits lie between the reference and the nearest path through the edge than between the reference and
/// the nearest path of all. So an edit that no rule can make costs no path anything.
/// </param>
/// <param name="LeadsAway">Whether the edge does harm: it makes some edit that the reference does not.</param>
internal readonly record struct Regret(int Edits, bool LeadsAway);

/// <summary>Compares the edges of a lattice with the right normal form.</summary>
internal static class NormalRegrets
{
    // How far from the characters' own alignment a word's edge may fall in the reference.
    private const int Slack = 2;

    private const int Unreachable = 1 << 20;

    // What any edit of a line that needs none is charged: a character deleted and one inserted.
    private const int Replacement = 2;

    /// <param name="text">The line.</param>
    /// <param name="reference">Its normal form.</param>
    /// <param name="edges">In order of start.</param>
    public static Regret[] Of(string text, string reference, List<Rewrite> edges)
    {
        int Edits(Rewrite edge) => Distance.Between(text.AsSpan(edge.Start..edge.End), edge.Normal);
        if (text == reference)
        {
            return [.. edges.Select(edge => Edits(edge) == 0 ? default : new Regret(Replacement, LeadsAway: true))];
        }

        var places = Places(text, reference);
        var moves = edges.Distinct().SelectMany(edge => Moves(edge, reference, places)).ToList();
        var regrets = Excesses(moves, text, reference);

        // An edit leads away if the way from the text to the reference is longer through it than it need be.
        var own = edges.Distinct().ToDictionary(edge => edge, Edits);
        var throughEdits = moves.ConvertAll(move => move with { Cost = move.Cost + own[move.Edge] });
        var detours = Excesses(throughEdits, text, reference);
        return [.. edges.Select(edge => new Regret(regrets(edge), own[edge] > 0 && detours(edge) > 0))];
    }

    // How much more the cheapest path through an edge costs than the cheapest of all.
    private static Func<Rewrite, int> Excesses(List<Move> moves, string text, string reference)
    {
        // The least cost before and after each pair of a position in the text and one in the reference.
        int[][] before = Unreached(text, reference), after = Unreached(text, reference);
        before[0][0] = after[text.Length][reference.Length] = 0;
        foreach (var (edge, from, to, cost) in moves)
        {
            before[edge.End][to] = Math.Min(before[edge.End][to], before[edge.Start][from] + cost);
        }

        Dictionary<Rewrite, int> totals = [];
        foreach (var (edge, from, to, cost) in Enumerable.Reverse(moves))
        {
            int rest = after[edge.End][to] + cost;
            after[edge.Start][from] = Math.Min(after[edge.Start][from], rest);
            if (before[edge.Start][from] + rest < Unreachable)
            {
                totals[edge] = Math.Min(totals.GetValueOrDefault(edge, Unreachable), before[edge.Start][from] + rest);
            }
        }

        return edge => totals.GetValueOrDefault(edge, Unreachable) - after[0][0];
    }

    private static int[][] Unreached(string text, string reference) =>
    [
        .. Enumerable.Range(0, text.Length + 1)
            .Select(_ => Enumerable.Repeat(Unreachable, reference.Length + 1).ToArray()),
    ];

    // Insertions and deletions from an edge's normal form to each stretch of the reference that it might stand for.
    private static IEnumerable<Move> Moves(Rewrite edge, string reference, (int Low, int High)[] places)
    {
        var (starts, ends) = (places[edge.Start], places[edge.End]);
        for (int from = starts.Low; from <= Math.Min(starts.High, ends.High); from++)
        {
            var distances = Distance.OfPrefixes(edge.Normal, reference.AsSpan(from..ends.High));
            for (int to = Math.Max(ends.Low, from); to <= ends.High; to++)
            {
                yield return new Move(edge, from, to, distances[edge.Normal.Length, to - from].Cost);
            }
        }
    }

    // The positions in the reference that each position in the text may stand at.
    private static (int Low, int High)[] Places(string text, string reference)
    {
        var distances = Distance.OfPrefixes(text, reference);
        var places = Enumerable.Repeat((Low: int.MaxValue, High: 0), text.Length + 1).ToArray();
        for (int i = text.Length, j = reference.Length; i >= 0;)
        {
            places[i].Low = Math.Max(j - Slack, 0);
            places[i].High = Math.Max(places[i].High, Math.Min(j + Slack, reference.Length));
            bool isKept = i > 0 && j > 0 && text[i - 1] == reference[j - 1];
            bool isDeleted = !isKept && (j == 0 || (i > 0 && distances[i - 1, j].Cost <= distances[i, j - 1].Cost));
            i -= isKept || isDeleted ? 1 : 0;
            j -= isDeleted ? 0 : 1;
        }

        return places;
    }

    private readonly record struct Move(Rewrite Edge, int From, int To, int Cost);
}
