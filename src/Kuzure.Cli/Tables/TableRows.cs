using nietras.SeparatedValues;

namespace Kuzure.Cli.Tables;

/// <summary>A cell's value, and where it lies in its row with its quotes.</summary>
internal readonly record struct TableCell(string Value, Range Place);

/// <summary>What the quotation marks of a line do.</summary>
/// <param name="EndsOpen">The line ends inside a quoted cell.</param>
/// <param name="Closes">A quoted cell ends in it.</param>
/// <param name="ClosesEarly">The first that does goes on after its closing mark, as no writer of CSV has it.</param>
internal readonly record struct Quoting(bool EndsOpen, bool Closes, bool ClosesEarly);

/// <summary>
/// Splits rows into cells. Sep takes every quotation mark as opening or closing a quoted stretch, while a spreadsheet
/// does so only at the start of a cell (5" and (ﾟ"ﾟ) are plain text), so the other marks are hidden from it.
/// </summary>
internal static class TableRows
{
    /// <summary>The separator of a table with one column: no row has it.</summary>
    public const char NoSeparator = '\0';

    private const char Hidden = '_';
    private const int UsualRowLength = 256;

    /// <summary>Follows the quotation marks of a line, given whether it starts inside a quoted cell.</summary>
    public static Quoting Scan(ReadOnlySpan<char> line, char separator, bool startsOpen) =>
        Scan(line, separator, startsOpen, masked: default);

    /// <summary>The number of cells in a line if its quotation marks are plain text.</summary>
    public static int PlainWidth(ReadOnlySpan<char> line, char separator) => line.Count(separator) + 1;

    /// <param name="row">A whole row.</param>
    /// <param name="separator">What stands between cells.</param>
    /// <param name="width">How many cells the table's rows have, or 0 if that is not known.</param>
    public static TableCell[] Split(string row, char separator, int width)
    {
        if (separator == NoSeparator || row.Length == 0)
        {
            return [new TableCell(Unquote(row), 0..row.Length)];
        }

        char[] masked = [.. row];
        bool endsOpen = Scan(row, separator, open: false, masked).EndsOpen;
        var cells = endsOpen ? null : Split(row, new string(masked), separator);

        // TSV is often written with no quoting, and then a mark in one cell may seem to close one in another.
        bool fitsOnlyUnquoted = separator == '\t'
            && cells?.Length != width
            && PlainWidth(row, separator) == width
            && !row.AsSpan().ContainsAny('\r', '\n');
        return cells is null || fitsOnlyUnquoted ? Split(row, row.Replace('"', Hidden), separator) : cells;
    }

    private static TableCell[] Split(string row, string masked, char separator)
    {
        using var reader = Sep.New(separator)
            .Reader(options => options with { HasHeader = false, InitialBufferLength = UsualRowLength })
            .FromText(masked);
        reader.MoveNext();
        var cells = new TableCell[reader.Current.ColCount];
        for (int i = 0, start = 0; i < cells.Length; i++)
        {
            int end = start + reader.Current[i].Span.Length;
            cells[i] = new TableCell(Unquote(row[start..end]), start..end);
            start = end + 1;
        }

        return cells;
    }

    // Cells such as "はい"と言った and "はい"か"いいえ" were never quoted: their marks are their own.
    private static string Unquote(string cell)
    {
        if (cell.AsSpan().Trim(' ') is not ['"', .. var inside, '"'])
        {
            return cell;
        }

        bool areDoubled = inside.Count('"') == 2 * inside.Count("\"\"");
        return areDoubled ? inside.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
    }

    private static Quoting Scan(ReadOnlySpan<char> text, char separator, bool open, Span<char> masked)
    {
        bool closes = false, closesEarly = false;
        for (int at = 0, next; (next = text[at..].IndexOf('"')) >= 0; at++)
        {
            at += next;
            var after = text[(at + 1)..];
            if (open && after.StartsWith('"'))
            {
                at++;
            }
            else if (open)
            {
                closesEarly |= !closes && !EndsCell(after.TrimStart(' '), separator);
                closes = true;
                open = false;
            }
            else if (StartsCell(text[..at].TrimEnd(' '), separator))
            {
                open = true;
            }
            else if (!masked.IsEmpty)
            {
                masked[at] = Hidden;
            }
        }

        return new Quoting(open, closes, closesEarly);
    }

    private static bool StartsCell(ReadOnlySpan<char> before, char separator) =>
        before.IsEmpty || before[^1] == separator;

    private static bool EndsCell(ReadOnlySpan<char> after, char separator) => after.IsEmpty || after[0] == separator;
}
