using Kuzure.Training.Lattices;

namespace Kuzure.Training.Learning;

/// <summary>
/// Sets how far the best path must beat the best path without an edit for the edit to be kept: a margin for each kind
/// of noise, from lines that the weights did not learn from. Charging each edit its margin has just that effect.
/// </summary>
internal sealed class EditMargins(PathFeatures features)
{
    // The margins tried, in nats. A wider one would give a plain case to the rival edit: 何見んの as 何見ないの.
    private const float Widest = 3;
    private const float Stride = 0.25f;

    // A damaged word counts as this many missed ones.
    private const float DamageCost = 3.5f;

    // A kind leaves the margin that suits all kinds only to gain this many words for each nat.
    private const float Reluctance = 4;

    private readonly List<Trial> _trials = [];

    /// <summary>Notes each edit that some weights make in a lattice that they did not learn from.</summary>
    public void Observe(TrainingLattice lattice, float[] weights)
    {
        var edges = lattice.Edges;
        float[] scores = [.. edges.Select((_, edge) => features.Score(lattice, edge, weights))];
        var (best, path) = BestPath(lattice, scores, weights);
        foreach (var edit in path.Where(edge => edge.Kind != 0))
        {
            bool IsSameEdit(TrainingEdge edge) =>
                edge.Kind == edit.Kind && edge.Start < edit.End && edge.End > edit.Start;
            float[] without = [.. scores.Select((score, i) => IsSameEdit(edges[i]) ? float.NegativeInfinity : score)];
            var (second, otherPath) = BestPath(lattice, without, weights);
            _trials.Add(new Trial(edit.Kind, best - second, Cost(path) - Cost(otherPath)));
        }
    }

    /// <summary>The margin of each kind, in nats.</summary>
    public float[] Margins(int kinds)
    {
        float[] choices = [.. Enumerable.Range(0, (int)(Widest / Stride) + 1).Select(step => step * Stride)];
        float shared = choices.MaxBy(margin => Gain(_trials, margin));
        var byKind = _trials.ToLookup(trial => trial.Kind);
        return
        [
            .. Enumerable.Range(0, kinds).Select(kind =>
                choices.MaxBy(margin => Gain(byKind[kind], margin) - (Reluctance * Math.Abs(margin - shared)))),
        ];
    }

    // An edit near the margin counts in part, so that no margin is fitted to one line.
    private static float Gain(IEnumerable<Trial> trials, float margin) =>
        trials.Sum(trial => trial.Harm * Math.Clamp(0.5f + (margin - trial.Lead), 0, 1));

    private static float Cost(List<TrainingEdge> path) =>
        path.Where(edge => edge.Regret.Edits > 0).Sum(edge => edge.Regret.LeadsAway ? DamageCost : 1);

    private (float Score, List<TrainingEdge> Path) BestPath(TrainingLattice lattice, float[] scores, float[] weights)
    {
        var edges = lattice.Edges;
        var endings = Enumerable.Range(0, edges.Length).ToLookup(edge => edges[edge].End);
        var best = new (float Score, int Previous)[edges.Length];
        (float Score, int Previous) Into(int start, int left) => start == 0
            ? (features.Connection(0, left, weights), -1)
            : endings[start]
                .Select(edge => (Score: best[edge].Score + features.Connection(edges[edge].Right, left, weights), edge))
                .MaxBy(way => way.Score);

        for (int edge = 0; edge < edges.Length; edge++)
        {
            best[edge] = Into(edges[edge].Start, edges[edge].Left);
            best[edge].Score += scores[edge];
        }

        var (total, last) = Into(lattice.Length, 0);
        List<TrainingEdge> path = [];
        for (int edge = last; edge >= 0; edge = best[edge].Previous)
        {
            path.Add(edges[edge]);
        }

        return (total, path);
    }

    /// <summary>An edit that was made, how far it led, and how much worse the line is for it.</summary>
    private readonly record struct Trial(int Kind, float Lead, float Harm);
}
