using System.Globalization;

namespace Kuzure.Counting;

/// <summary>A word of a list.</summary>
/// <param name="Word">Its counts, in the list's group or in all lines.</param>
/// <param name="Count">Its occurrences there.</param>
internal sealed record CountRow(KeyTally Word, long Count)
{
    // A score this high comes by chance once in a hundred times.
    private const double LeastClearScore = 6.63;

    /// <summary>In a group's list, how many lines of the other groups have the word.</summary>
    public long OtherLines { get; init; }

    /// <summary>
    /// In a group's list, Dunning's log-likelihood ratio for the share of lines that have the word, against the other
    /// groups. It is negative if the share is lower.
    /// </summary>
    public double Score { get; init; }

    public bool IsClear => Score >= LeastClearScore;
}

/// <summary>The words of one group, most typical first.</summary>
/// <param name="Name">The value that its lines share.</param>
/// <param name="Lines">How many lines it has.</param>
/// <param name="OtherLines">How many the other groups have.</param>
/// <param name="Rows">All its words.</param>
internal sealed record GroupList(string Name, long Lines, long OtherLines, IReadOnlyList<CountRow> Rows);

/// <summary>The result of counting. It does not depend on how the lines were shared among the counters.</summary>
internal sealed class CountReport
{
    /// <param name="counters">At least one. They are spent.</param>
    /// <param name="compares">Whether the lines were given groups.</param>
    public CountReport(IReadOnlyList<KeyCounter> counters, bool compares)
    {
        var choice = counters[0].Choice;
        List<GroupCounts> groups = [.. counters
            .SelectMany(counter => counter.Groups)
            .GroupBy(group => group.Name)
            .Select(parts => parts.Aggregate(Merged))];
        var all = groups.Count == 1 ? groups[0] : groups.Aggregate(new GroupCounts(""), Merged);
        Lines = all.Lines;
        Rows = Sorted(RowsOf(all, choice));
        Groups = !compares ? [] : [.. groups
            .OrderBy(group => (group.Name.Length == 0, NumberIn(group.Name)))
            .ThenBy(group => group.Name, StringComparer.Ordinal)
            .Select(group => Compare(group, all, choice))];
    }

    /// <summary>How many lines were not blank.</summary>
    public long Lines { get; }

    /// <summary>The words of all lines, commonest first.</summary>
    public IReadOnlyList<CountRow> Rows { get; }

    /// <summary>Those named by numbers come first, in order of size, and the one with no name last.</summary>
    public IReadOnlyList<GroupList> Groups { get; }

    /// <summary>The first words of each group, or of all lines if none are compared.</summary>
    public IEnumerable<(CountRow Row, GroupList? Group)> Listed(int? top)
    {
        GroupList?[] lists = Groups.Count > 0 ? [.. Groups] : [null];
        return lists.SelectMany(list => (list?.Rows ?? Rows).Take(top ?? int.MaxValue), (list, row) => (row, list));
    }

    private static GroupCounts Merged(GroupCounts sum, GroupCounts part)
    {
        sum.Merge(part);
        return sum;
    }

    private static double NumberIn(string name) =>
        double.TryParse(name, CultureInfo.InvariantCulture, out double number) ? number : double.PositiveInfinity;

    private static IEnumerable<CountRow> RowsOf(GroupCounts counts, WordChoice choice) =>
        counts.Words.Values.Where(word => choice.HasKey(word.Key)).Select(word => new CountRow(word, word.Count));

    private static List<CountRow> Sorted(IEnumerable<CountRow> rows) => [.. rows
        .OrderByDescending(row => row.Score)
        .ThenByDescending(row => row.Count)
        .ThenBy(row => row.Word.Key, StringComparer.Ordinal)];

    private static GroupList Compare(GroupCounts group, GroupCounts all, WordChoice choice)
    {
        long otherLines = all.Lines - group.Lines;
        var rows = RowsOf(group, choice).Select(row =>
        {
            long elsewhere = all.Words[row.Word.Key].Lines - row.Word.Lines;
            double score = LikelihoodRatio(row.Word.Lines, group.Lines, elsewhere, otherLines);
            return row with { OtherLines = elsewhere, Score = score };
        });
        return new GroupList(group.Name, group.Lines, otherLines, Sorted(rows));
    }

    private static double LikelihoodRatio(double hits, double lines, double otherHits, double otherLines)
    {
        double share = (hits + otherHits) / (lines + otherLines);
        double ratio = 2 * (Gain(hits, lines * share) + Gain(lines - hits, lines * (1 - share))
            + Gain(otherHits, otherLines * share) + Gain(otherLines - otherHits, otherLines * (1 - share)));
        return Math.Sign((hits * otherLines) - (otherHits * lines)) * Math.Abs(ratio);

        static double Gain(double seen, double expected) => seen == 0 ? 0 : seen * Math.Log(seen / expected);
    }
}
