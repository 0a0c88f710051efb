using nietras.SeparatedValues;

namespace Kuzure.Cli.Input;

/// <summary>A cell's value, and where it lies in its row with its quotes.</summary>
internal readonly record struct Cell(string Value, Range Place);

/// <summary>
/// Splits rows into cells. Sep takes every quotation mark as opening or closing a quoted stretch, while a spreadsheet
/// does so only at the start of a cell (5" and (ﾟ"ﾟ) are plain text), so the other marks are hidden from it.
/// </summary>
internal static class TableRows
{
    /// <summary>The separator of a table with one column: no row has it.</summary>
    public const char NoSeparator = '\0';

    private const char Hidden = '_';

    /// <summary>Whether a line ends inside a quoted cell, given whether it starts inside one.</summary>
    public static bool EndsInQuotes(ReadOnlySpan<char> line, char separator, bool quoted) => Scan(line, separator, quoted, default);

    public static Cell[] Split(string row, char separator)
    {
        if (separator == NoSeparator || row.Length == 0)
        {
            return [new Cell(Unquote(row), 0..row.Length)];
        }

        string masked = string.Create(row.Length, (row, separator), static (chars, state) =>
        {
            state.row.CopyTo(chars);
            Scan(state.row, state.separator, quoted: false, chars);
        });
        using var reader = Sep.New(separator).Reader(options => options with { HasHeader = false, InitialBufferLength = 256 }).FromText(masked);
        reader.MoveNext();
        var cells = new Cell[reader.Current.ColCount];
        for (int i = 0, start = 0; i < cells.Length; i++)
        {
            int end = start + reader.Current[i].Span.Length;
            cells[i] = new Cell(Unquote(row[start..end]), start..end);
            start = end + 1;
        }

        return cells;
    }

    // A cell such as "はい"と言った was never quoted: its marks are its own.
    private static string Unquote(string cell) => cell.AsSpan().Trim(' ') is ['"', .. var inside, '"'] ? inside.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell;

    private static bool Scan(ReadOnlySpan<char> text, char separator, bool quoted, Span<char> masked)
    {
        for (int at = 0; text[at..].IndexOf('"') is >= 0 and var next; at++)
        {
            at += next;
            if (quoted && text[(at + 1)..].StartsWith('"'))
            {
                at++;
            }
            else if (quoted || text[..at].TrimEnd(' ') is var before && (before.IsEmpty || before[^1] == separator))
            {
                quoted = !quoted;
            }
            else if (!masked.IsEmpty)
            {
                masked[at] = Hidden;
            }
        }

        return quoted;
    }
}
