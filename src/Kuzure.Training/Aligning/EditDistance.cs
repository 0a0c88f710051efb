namespace Kuzure.Training.Aligning;

/// <summary>What the steps of an alignment cost.</summary>
internal interface IAlignmentCosts<T>
{
    /// <summary>Deleting or inserting one item.</summary>
    static abstract int Gap { get; }

    /// <summary>Starting a run of deletions and insertions.</summary>
    static abstract int GapOpening { get; }

    /// <summary>Aligning two items with each other; null if they may not be.</summary>
    static abstract int? Match(T a, T b);
}

/// <summary>Deletions and insertions alone, at one each: what is kept is a longest common subsequence.</summary>
internal readonly struct Indels<T> : IAlignmentCosts<T>
    where T : IEquatable<T>
{
    public static int Gap => 1;

    public static int GapOpening => 0;

    public static int? Match(T a, T b) => a.Equals(b) ? 0 : null;
}

/// <summary>The least cost of aligning two prefixes.</summary>
/// <param name="Cost">As they stand.</param>
/// <param name="BeforeGap">If a gap follows them, whose opening a last gap of theirs then shares.</param>
internal readonly record struct AlignmentCell(int Cost, int BeforeGap);

/// <summary>The edit distance of two sequences, with Gotoh's cost for opening a gap.</summary>
internal static class EditDistance<T, TCosts>
    where TCosts : struct, IAlignmentCosts<T>
{
    private const int Impossible = int.MaxValue / 2;

    /// <summary>The distance, in memory for two rows.</summary>
    public static int Between(ReadOnlySpan<T> a, ReadOnlySpan<T> b) => Fill(a, b, rows: 2)[a.Length % 2, b.Length].Cost;

    /// <summary>The cell at [i, j] aligns the first i items of one sequence with the first j of the other.</summary>
    public static AlignmentCell[,] OfPrefixes(ReadOnlySpan<T> a, ReadOnlySpan<T> b) => Fill(a, b, rows: a.Length + 1);

    private static AlignmentCell[,] Fill(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int rows)
    {
        var cells = new AlignmentCell[rows, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            int row = i % rows, above = (i + rows - 1) % rows;
            for (int j = i == 0 ? 1 : 0; j <= b.Length; j++)
            {
                int deletion = i > 0 ? cells[above, j].BeforeGap : Impossible;
                int insertion = j > 0 ? cells[row, j - 1].BeforeGap : Impossible;
                int gap = TCosts.Gap + Math.Min(deletion, insertion);
                int match = i > 0 && j > 0 && TCosts.Match(a[i - 1], b[j - 1]) is int step
                    ? step + cells[above, j - 1].Cost
                    : Impossible;
                cells[row, j] = new AlignmentCell(Math.Min(match, gap + TCosts.GapOpening), Math.Min(match, gap));
            }
        }

        return cells;
    }
}
