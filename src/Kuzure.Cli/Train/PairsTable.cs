using Kuzure.Cli.Files;
using Kuzure.Cli.Tables;
using Kuzure.IO;
using Kuzure.Text;
using Kuzure.Training.Corpora;

namespace Kuzure.Cli.Train;

/// <summary>Reads a user's pairs from TSV, CSV or a sheet, which may have a header and other columns.</summary>
/// <param name="lines">The file.</param>
/// <param name="say">Is told of what is passed over.</param>
internal sealed class PairsTable(LineReader lines, Action<string> say)
{
    // How far down a header may stand, under a title.
    private const int MostTitleRows = 10;

    // Two later columns are the likelier pairs if they are alike in so many more of the rows.
    private const double TellingLikeness = 0.5;

    /// <summary>The pairs in order. Blank rows are skipped, and any other row that is not a pair is refused.</summary>
    public List<TextPair> Read()
    {
        var rows = ReadRows();
        if (rows.Count == 0)
        {
            return [];
        }

        var (columns, header) = FindColumns(rows);
        if (header >= 0)
        {
            say($"{lines.Name}:{rows[header].Line}: passed over as a header: {Listing.Of(rows[header].Cells)}");
        }

        if (columns != new PairColumns(0, 1))
        {
            say($"{lines.Name}: the text as typed is taken from column {columns.Typed + 1}, "
                + $"and its normal form from column {columns.Normal + 1}");
        }

        int width = Math.Max(rows[Math.Max(header, 0)].Width, 2);
        rows.RemoveRange(0, header + 1);
        var pairs = rows.ConvertAll(row => Pair(row, columns, width));
        CheckColumns(rows.ConvertAll(row => row.Cells), columns, width);

        // No normal form has decomposed kana, unless the whole file was saved so.
        bool isDecomposed = pairs.Exists(pair => Composed(pair).Normal != pair.Normal);
        return isDecomposed ? pairs.ConvertAll(Composed) : pairs;
    }

    private static TextPair Composed(TextPair pair) =>
        new(CharacterWidth.Compose(pair.Typed), CharacterWidth.Compose(pair.Normal));

    // The header is -1 if there is none.
    private static (PairColumns Columns, int Header) FindColumns(List<Row> rows)
    {
        int top = rows.Take(MostTitleRows).TakeWhile(row => row.Cells.Length == 1).Count();
        if (top < rows.Count && PairColumns.NamedBy(rows[top].Cells) is { } named)
        {
            return (named, top);
        }

        var columns = PairColumns.Of(rows.ConvertAll(row => row.Cells));
        return (columns, columns.IsHeader(rows[0].Cells) ? 0 : -1);
    }

    private List<Row> ReadRows()
    {
        List<TableLine> all = [];
        while (lines.Read())
        {
            all.Add(new TableLine(lines.Line.ToString(), lines.End));
        }

        // Sentences often hold commas and seldom tabs, so a file with tabs is TSV.
        var source = new TableSource(lines.Name, lines.Container?.MayBeWorkbook == true);
        List<TableLine> top = [.. all.Take(TableTop.MostLines)];
        var tabs = top.Select(line => line.Text).Where(line => line.Contains('\t', StringComparison.Ordinal)).ToList();
        bool isTsv = !source.IsSheet && 2 * tabs.Count >= top.Count(line => line.Text.Trim().Length > 0);
        var (separator, width) = isTsv && tabs.Count > 0
            ? ('\t', TableRows.PlainWidth(tabs[0], '\t'))
            : new TableTop(top, source).Shape;
        var reader = new RowReader(new LinesAhead(all, rest: null), source, separator, width);
        List<Row> rows = [];
        while (reader.Read() is { } text)
        {
            string[] cells = Array.ConvertAll(TableRows.Split(text, separator, width), cell => cell.Value);
            int filled = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            if (!cells.All(string.IsNullOrWhiteSpace))
            {
                rows.Add(new Row(reader.Line, cells[..filled], cells.Length));
            }
        }

        return rows;
    }

    private TextPair Pair(Row row, PairColumns columns, int width)
    {
        // One more cell on one row only is a stray separator, which would cut a sentence in two.
        int needed = Math.Max(columns.Typed, columns.Normal) + 1;
        if (row.Cells.Length < needed || row.Cells.Length > width)
        {
            string expected = $"expected {(row.Cells.Length < needed ? needed : width)} columns";
            throw Bad($"{expected} with tabs or commas between them (as typed, normal form), found {row.Cells.Length}");
        }

        // Spaces around a cell are padding, not a spelling to learn.
        var pair = new TextPair(row.Cells[columns.Typed].Trim(), row.Cells[columns.Normal].Trim());
        if (pair.Typed.Length == 0 || pair.Normal.Length == 0)
        {
            int empty = pair.Typed.Length == 0 ? columns.Typed : columns.Normal;
            throw Bad($"column {empty + 1} is empty; a pair is the text as typed and its normal form");
        }

        return (pair.Typed + pair.Normal).AsSpan().ContainsAny('\r', '\n')
            ? throw Bad("a cell has a line break in it; give each line a row of its own")
            : pair;

        KuzureException Bad(string cause) => new(cause, lines.Name, row.Line);
    }

    private void CheckColumns(List<string[]> rows, PairColumns columns, int width)
    {
        if (columns.CountsRows(rows))
        {
            const string Pair = "a pair is the text as typed and its normal form";
            throw new KuzureException($"column {columns.Typed + 1} numbers the rows; {Pair}", lines.Name);
        }

        for (int first = columns.Typed + 1; first + 1 < width; first++)
        {
            if (new PairColumns(first, first + 1).Likeness(rows) - columns.Likeness(rows) > TellingLikeness)
            {
                say($"{lines.Name}: warning: columns {first + 1} and {first + 2} look more like the pairs; "
                    + "to use them, call them 'typed' and 'normal' in a header");
                return;
            }
        }
    }

    /// <summary>A row's cells up to the last that is not empty, and how many it has with the rest.</summary>
    private sealed record Row(long Line, string[] Cells, int Width);
}
