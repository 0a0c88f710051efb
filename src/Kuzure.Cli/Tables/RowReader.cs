namespace Kuzure.Cli.Tables;

/// <summary>
/// Joins lines into rows. A quoted cell may hold line breaks, but a cell that merely starts with a quotation mark must
/// not swallow the rows after it.
/// </summary>
/// <param name="lines">The lines.</param>
/// <param name="source">The file that they come from.</param>
/// <param name="separator">What stands between cells.</param>
/// <param name="width">How many cells the table's rows have, or 0 if that is not known.</param>
internal sealed class RowReader(LinesAhead lines, TableSource source, char separator, int width)
{
    public const int MaxRowLength = 8 << 20;

    private long _next = 1;

    /// <summary>Where the last row starts: its line, or in a sheet its row's number.</summary>
    public long Line { get; private set; }

    // TSV is often written with no quoting at all.
    private bool MayBeUnquoted => separator == '\t';

    /// <summary>The next row, or null at the end.</summary>
    public string? Read()
    {
        Line = _next;
        if (lines.Peek(0) is not { } first)
        {
            return null;
        }

        bool goesOn = TableRows.Scan(first.Text, separator, startsOpen: false).EndsOpen && !IsStrayMark(first.Text);
        int count = goesOn ? CountLines(first) : 1;
        _next += source.IsSheet ? 1 : count;
        string row = lines.Take(count);
        return row.Length <= MaxRowLength ? row : throw TooLong();
    }

    // Whether the mark that the first line leaves open is the cell's own.
    private bool IsStrayMark(string first)
    {
        int seen = 1;
        int wholeRows = IsWholeRow(first) ? 1 : 0;
        long length = first.Length;
        for (int i = 1; lines.Peek(i) is { Text: var line }; i++)
        {
            seen += line.Length > 0 ? 1 : 0;
            wholeRows += line.Length > 0 && IsWholeRow(line) ? 1 : 0;
            var quoting = TableRows.Scan(line, separator, startsOpen: true);
            if (quoting.Closes)
            {
                bool areRows = wholeRows == seen;
                return MayBeUnquoted ? quoting.ClosesEarly || areRows : quoting.ClosesEarly && areRows;
            }

            length += line.Length + 1;
            if (length > MaxRowLength)
            {
                return MayBeUnquoted && 2 * wholeRows > seen;
            }
        }

        return MayBeUnquoted;
    }

    // Text seldom has a tab in it, and often a comma.
    private bool IsWholeRow(string line) => MayBeUnquoted
        ? TableRows.PlainWidth(line, separator) == width
        : width > 0 && TableRows.PlainWidth(line, separator) >= width;

    private int CountLines(TableLine first)
    {
        long length = first.Text.Length + first.End.Length;
        for (int i = 1; lines.Peek(i) is { } line; i++)
        {
            if (!TableRows.Scan(line.Text, separator, startsOpen: true).EndsOpen)
            {
                return i + 1;
            }

            length += line.Text.Length + line.End.Length;
            if (length > MaxRowLength)
            {
                throw TooLong("; it has a quoted cell that goes on for many lines");
            }
        }

        throw new KuzureException("a cell starts with a quotation mark that is never closed", source.Name, Line);
    }

    private KuzureException TooLong(string why = "") =>
        new($"the row is longer than the limit of {MaxRowLength:N0} characters{why}", source.Name, Line);
}
