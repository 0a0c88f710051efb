using System.Globalization;

namespace Kuzure.Cli.Input;

/// <summary>How a table is laid out.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="Column">The chosen column, from 0.</param>
/// <param name="HeaderLine">The line of the header, or 0 if the column was chosen by number and every row is data.</param>
/// <param name="Names">The header's cells.</param>
internal sealed record TableLayout(char Separator, int Column, long HeaderLine, IReadOnlyList<string> Names)
{
    private const string Separators = ",\t;|";

    /// <summary>Finds the layout from a file's first lines; null if they do not have the column.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="file">The file's name, whose ending settles a tie between separators.</param>
    /// <param name="column">A name or a number.</param>
    public static TableLayout? Find(IReadOnlyList<string> lines, string file, string column)
    {
        var readings = Readings(lines, file);
        if (int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= readings[0].Width)
        {
            // If few rows have the separator, it is punctuation in a lone column.
            bool lone = number == 1 && 2 * readings[0].Support < readings[0].Rows.Count(row => row.Cells is not [""]);
            return new TableLayout(lone ? TableRows.NoSeparator : readings[0].Separator, number - 1, 0, []);
        }

        // A title may be the column's name too, so a row with other names beside it is the better header.
        var headers =
            from reading in readings
            from row in reading.Rows
            let index = IndexOf(row.Cells, column)
            where index >= 0
            orderby row.Cells.Count(cell => cell.Length > 0) > 1 descending, row.Line
            select new TableLayout(row.Cells.Length == 1 ? TableRows.NoSeparator : reading.Separator, index, row.Line, row.Cells);
        return headers.FirstOrDefault();
    }

    public bool HasHeaderOf(TableLayout? other) => Separator == other?.Separator && Names.SequenceEqual(other.Names);

    /// <summary>The cells of the row that looks most like the header.</summary>
    public static string[] LikelyNames(IReadOnlyList<string> lines, string file)
    {
        var reading = Readings(lines, file)[0];
        var rows = reading.Rows.Select(row => row.Cells.Where(cell => cell.Length > 0).ToArray()).ToList();
        return rows.Find(cells => 2 * cells.Length > reading.Width) ?? rows.MaxBy(cells => cells.Length) ?? [];
    }

    private static int IndexOf(string[] cells, string name) => Array.IndexOf(cells, name) is >= 0 and var exact ? exact
        : Array.FindIndex(cells, cell => Loosely(cell).Equals(Loosely(name), StringComparison.OrdinalIgnoreCase));

    private static string Loosely(string name) => string.Concat(name.Where(c => !char.IsWhiteSpace(c) && c != '\uFEFF'));

    // The lines as read with each separator, the one under which most rows have the same width first.
    private static List<Reading> Readings(IReadOnlyList<string> lines, string file)
    {
        bool tabs = file.Contains(".tsv", StringComparison.OrdinalIgnoreCase) || !file.Contains(".csv", StringComparison.OrdinalIgnoreCase);
        return [.. Separators.Select(separator => Read(lines, separator)).OrderByDescending(reading => reading.Support).ThenByDescending(reading => tabs && reading.Separator == '\t')];
    }

    private static Reading Read(IReadOnlyList<string> lines, char separator)
    {
        List<(long Line, string[] Cells)> rows = [];
        bool quoted = false;
        for (int first = 0, last = 0; last < lines.Count; last++)
        {
            if (!(quoted = TableRows.EndsInQuotes(lines[last], separator, quoted)))
            {
                string row = string.Join('\n', lines.Take(first..(last + 1)));
                rows.Add((first + 1, Array.ConvertAll(TableRows.Split(row, separator), cell => cell.Value)));
                first = last + 1;
            }
        }

        var (width, support) = rows.CountBy(row => row.Cells.Length).Where(count => count.Key > 1).DefaultIfEmpty(new(1, 0)).MaxBy(count => (count.Value, count.Key));
        return new Reading(separator, rows, width, support);
    }

    private sealed record Reading(char Separator, List<(long Line, string[] Cells)> Rows, int Width, int Support);
}
