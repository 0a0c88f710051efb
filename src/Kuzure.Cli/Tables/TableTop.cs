using System.Globalization;
using Kuzure.Text;

namespace Kuzure.Cli.Tables;

/// <summary>The first lines of a table, from which its layout is found.</summary>
internal sealed class TableTop
{
    /// <summary>The header must be within so many lines of the top.</summary>
    public const int MostLines = 100;

    private const string Separators = ",\t;|";

    private readonly TableSource _source;

    // The lines as split at each separator, the one under which most rows have the same width first.
    private readonly List<Splitting> _splittings;

    public TableTop(IReadOnlyList<TableLine> lines, TableSource source)
    {
        _source = source;
        bool prefersTabs = source.Name.Contains(".tsv", StringComparison.OrdinalIgnoreCase)
            || !source.Name.Contains(".csv", StringComparison.OrdinalIgnoreCase);
        _splittings =
        [
            .. (source.IsSheet ? "," : Separators)
                .Select(separator => Split(lines, separator))
                .OrderByDescending(splitting => splitting.Support)
                .ThenByDescending(splitting => prefersTabs && splitting.Separator == '\t'),
        ];
    }

    /// <summary>The separator under which most rows have the same width, and that width.</summary>
    public (char Separator, int Width) Shape => (_splittings[0].Separator, _splittings[0].Width);

    /// <summary>The cells of the row that looks most like the header.</summary>
    public string[] LikelyNames
    {
        get
        {
            var best = _splittings[0];
            var rows = best.Rows.ConvertAll(row => Array.FindAll(row.Cells, cell => cell.Length > 0));
            return rows.Find(cells => 2 * cells.Length > best.Width) ?? rows.MaxBy(cells => cells.Length) ?? [];
        }
    }

    /// <summary>The layout for a column and maybe a second; null if the table does not have both.</summary>
    public TableLayout? Find(string column, string? group)
    {
        var layout = Find(column);
        if (layout is null || group is null)
        {
            return layout;
        }

        // A column that is chosen by name shows where the header is.
        return Find(group) switch
        {
            null => null,
            { HeaderLine: 0 } second => layout with { GroupColumn = second.Column },
            var second when layout.HeaderLine == 0 =>
                second with { Column = layout.Column, GroupColumn = second.Column },
            _ => IndexOf([.. layout.Names], group) is >= 0 and var index ? layout with { GroupColumn = index } : null,
        };
    }

    /// <summary>The layout for a column's name or number; null if the table does not have it.</summary>
    public TableLayout? Find(string column)
    {
        var best = _splittings[0];
        bool isNumber = int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        if (isNumber && number >= 1 && number <= best.Width)
        {
            return number == 1 && IsLoneColumn(best)
                ? new TableLayout(TableRows.NoSeparator, Column: 0, Width: 1)
                : new TableLayout(best.Separator, number - 1, best.Width) { IsSheet = _source.IsSheet };
        }

        // A title may be the column's name too, so a row with other names beside it is the better header.
        var headers =
            from splitting in _splittings
            from row in splitting.Rows
            let index = IndexOf(row.Cells, column)
            where index >= 0
            orderby row.Cells.Count(cell => cell.Length > 0) > 1 descending, row.Line
            let isLone = row.Cells.Length == 1 && !_source.IsSheet
            select new TableLayout(isLone ? TableRows.NoSeparator : splitting.Separator, index, row.Cells.Length)
            {
                HeaderLine = row.Line,
                Names = row.Cells,
                IsSheet = _source.IsSheet,
            };
        return headers.FirstOrDefault();
    }

    private static int IndexOf(string[] cells, string name)
    {
        int exact = Array.IndexOf(cells, name);
        return exact >= 0 ? exact : Array.FindIndex(cells, cell => Loosely(cell) == Loosely(name));
    }

    // Without regard to case, width and white space.
    private static string Loosely(string name) => string.Concat(CharacterWidth.WidenKana(name)
        .Where(c => !char.IsWhiteSpace(c) && c != '\uFEFF')
        .Select(c => char.ToUpperInvariant(CharacterWidth.ToAscii(c))));

    // The commonest width above 1, and how many have it.
    private static (int Width, int Support) Commonest(IEnumerable<int> widths) => widths
        .Where(width => width > 1)
        .CountBy(width => width)
        .Select(count => (Width: count.Key, Support: count.Value))
        .DefaultIfEmpty((Width: 1, Support: 0))
        .MaxBy(count => (count.Support, count.Width));

    private static bool ContinuesSentence(string cell) => cell.StartsWith(' ') || cell.Any(Kana.IsHiragana);

    // Whether the separator is only punctuation in the text.
    private bool IsLoneColumn(Splitting splitting)
    {
        var rows = splitting.Rows.FindAll(row => row.Cells is not [""]);
        if (_source.IsSheet || rows.Count == 0)
        {
            return false;
        }

        // One cell at the top may be the header of the one column, or a title above a header of several.
        bool hasLoneHeader = splitting.Separator != '\t'
            && rows is [{ Cells.Length: 1 }, _, ..]
            && rows[1].Line == rows[0].Line + 1;
        bool isProse = rows.TrueForAll(row => row.Cells.Skip(1).All(ContinuesSentence));
        return 2 * splitting.Support < rows.Count || (hasLoneHeader && isProse);
    }

    private Splitting Split(IReadOnlyList<TableLine> lines, char separator)
    {
        // Lines with no quotation mark leave no doubt about their width.
        var (plainWidth, plainSupport) = Commonest(lines
            .Where(line => !line.Text.Contains('"', StringComparison.Ordinal))
            .Select(line => TableRows.PlainWidth(line.Text, separator)));
        int known = plainSupport > 0 ? plainWidth : 0;
        var reader = new RowReader(new LinesAhead(lines, rest: null), _source, separator, known);
        List<(long Line, string[] Cells)> rows = [];
        try
        {
            while (reader.Read() is { } row)
            {
                rows.Add((reader.Line, Array.ConvertAll(TableRows.Split(row, separator, known), cell => cell.Value)));
            }
        }
        catch (KuzureException)
        {
            // The last row goes on past these lines. If it is bad, that is reported when it is read.
        }

        var (width, support) = Commonest(rows.Select(row => row.Cells.Length));
        return new Splitting(separator, rows, width, support);
    }

    /// <summary>Rows as split at one separator. <paramref name="Support"/> of them have the commonest width.</summary>
    private sealed record Splitting(char Separator, List<(long Line, string[] Cells)> Rows, int Width, int Support);
}
