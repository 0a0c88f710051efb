using System.Globalization;
using Kuzure.Text;

namespace Kuzure.Cli.Train;

/// <summary>Which columns of a table hold its pairs, from 0.</summary>
internal readonly record struct PairColumns(int Typed, int Normal)
{
    // What people call the two columns. Of two in one header, the one that is listed first is meant.
    private static readonly string[] TypedNames =
    [
        "原文", "入力", "入力文", "崩れ表記", "崩れた表記", "修正前", "変換前", "正規化前", "誤", "誤り", "表記", "テキスト",
        "typed", "as typed", "noisy", "raw", "original", "input", "before", "text", "src", "source", "from",
    ];

    private static readonly string[] NormalNames =
    [
        "正規形", "正規表記", "正規文", "標準形", "標準語", "正解", "出力", "修正後", "変換後", "正規化後", "正", "修正",
        "normal", "normal form", "normalized", "normalised", "norm", "clean", "gold", "output", "after", "tgt",
        "target", "to",
    ];

    /// <summary>The columns that a row names, if it is a header that names both.</summary>
    public static PairColumns? NamedBy(string[] header) =>
        (Find(header, TypedNames), Find(header, NormalNames)) is ( >= 0 and var typed, >= 0 and var normal)
            ? new PairColumns(typed, normal)
            : null;

    /// <summary>The first two columns after any that hold ids or dates.</summary>
    public static PairColumns Of(IReadOnlyList<string[]> rows)
    {
        int first = 0;
        while (rows.All(row => row.Length > first + 2) && HoldsIds(rows, first))
        {
            first++;
        }

        return new PairColumns(first, first + 1);
    }

    /// <summary>Whether a first row is a header: it has a name above ids, or one of the usual names.</summary>
    public bool IsHeader(string[] row)
    {
        string[] cells = [.. row.Skip(Typed).Take(2)];
        bool hasName = Find(cells, TypedNames) == 0 || Find(cells, NormalNames) == 1;
        bool isNoPair = cells is [var left, var right] && left != right && !(left + right).Any(Kana.IsHiragana);
        return (hasName && isNoPair) || !row.Take(Typed).All(IsId);
    }

    /// <summary>Whether the texts as typed are 1, 2, 3 and so on.</summary>
    public bool CountsRows(IReadOnlyList<string[]> rows)
    {
        int typed = Typed;
        long?[] numbers = [.. rows.Select(row => Number(row[typed]))];
        return rows.Count > 2 && numbers.Zip(numbers.Skip(1)).All(two => two.Second - two.First == 1);
    }

    /// <summary>The share of rows whose two cells have half of their characters in common, as most pairs do.</summary>
    public double Likeness(IReadOnlyList<string[]> rows)
    {
        var (typed, normal) = this;
        bool AreAlike(string[] row) => row.Length > normal
            && 2 * row[typed].Count(row[normal].ToHashSet().Contains) >= Math.Max(row[typed].Length, 1);
        return (double)rows.Count(AreAlike) / rows.Count;
    }

    private static long? Number(string cell) =>
        long.TryParse(cell, CultureInfo.InvariantCulture, out long number) ? number : null;

    // The first row may be a header. 4649 → よろしく is a pair, but no file has such numbers alone and a third column.
    private static bool HoldsIds(IReadOnlyList<string[]> rows, int column) =>
        rows.Count > 1 && rows.Skip(1).All(row => IsId(row[column]));

    private static bool IsId(string cell) =>
        cell.Any(char.IsDigit) && cell.All(c => char.IsAscii(c) || char.IsDigit(c));

    private static int Find(string[] cells, string[] names) => names
        .Select(name => Array.FindIndex(cells, cell => cell.Trim().Equals(name, StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault(index => index >= 0, -1);
}
