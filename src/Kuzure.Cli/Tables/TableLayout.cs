namespace Kuzure.Cli.Tables;

/// <summary>The file that a table is in.</summary>
/// <param name="Name">What messages call it. Its ending settles a tie between separators.</param>
/// <param name="IsSheet">Whether the table is a workbook's sheet, written out as CSV.</param>
internal readonly record struct TableSource(string Name, bool IsSheet);

/// <summary>How a table is laid out.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Column">The chosen column, from 0.</param>
/// <param name="Width">How many cells a row has.</param>
internal sealed record TableLayout(char Separator, int Column, int Width)
{
    /// <summary>The line of the header, or 0 if the column was chosen by number and every row is data.</summary>
    public long HeaderLine { get; init; }

    /// <summary>A second column that is wanted, from 0.</summary>
    public int? GroupColumn { get; init; }

    /// <summary>The header's cells.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>Whether it is a workbook's sheet, in which a text that looks like a formula is not one.</summary>
    public bool IsSheet { get; init; }

    public bool HasHeaderOf(TableLayout? other) => Separator == other?.Separator && Names.SequenceEqual(other.Names);

    public TableCell[] Split(string row) => TableRows.Split(row, Separator, Width);
}
