using Kuzure.Cli.Files;
using Kuzure.Cli.Tables;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>Reads the rows of CSV, TSV or a sheet, of which one column is the text.</summary>
/// <param name="lines">The file.</param>
/// <param name="column">A name or a number. Null refuses the table with a list of its columns.</param>
/// <param name="group">A second column that is wanted, if any.</param>
/// <param name="warn">Is told of the first row that has too many cells.</param>
internal sealed class TableReader(LineReader lines, string? column, string? group, Action<string> warn)
    : RecordReader(lines)
{
    private LinesAhead? _ahead;
    private RowReader? _rows;
    private TableLayout? _layout;
    private bool _warned;

    public override bool MayWait => _ahead?.IsEmpty != false && base.MayWait;

    private TableSource Source => new(Lines.Name, Lines.Container?.MayBeWorkbook == true);

    public override bool ReadInto(TextBlock block)
    {
        _layout ??= FindLayout();
        if (_layout is null || _rows?.Read() is not { } row)
        {
            return false;
        }

        block.Table = _layout;
        long line = _rows.Line;
        var cells = _layout.Split(row);
        if (line < _layout.HeaderLine || _layout.Column >= cells.Length || row.Length == 0)
        {
            block.Add(RecordKind.Other, line, row);
            return true;
        }

        WarnOfExtraCells(_layout, cells, line);
        var (text, place) = cells[_layout.Column];
        var kind = line == _layout.HeaderLine ? RecordKind.Header : RecordKind.Text;
        string? groupCell = _layout.GroupColumn is { } index ? cells.ElementAtOrDefault(index).Value : null;
        block.Add(kind, line, row, place, text, groupCell);
        return true;
    }

    private void WarnOfExtraCells(TableLayout layout, TableCell[] cells, long line)
    {
        if (!_warned && layout.HeaderLine > 0 && cells.Skip(layout.Width).Any(cell => cell.Value.Length > 0))
        {
            _warned = true;
            string problem = $"the row has {cells.Length} cells and the header has {layout.Width}";
            warn($"{Lines.Name}:{line}: warning: {problem}; a cell that holds the separator needs quotation marks");
        }
    }

    // Null for an empty file.
    private TableLayout? FindLayout()
    {
        List<TableLine> top = [];
        TableLayout? layout = null;
        long length = 0;
        while (layout is null && top.Count < TableTop.MostLines && length < RowReader.MaxRowLength && Lines.Read())
        {
            top.Add(new TableLine(Lines.Line.ToString(), Lines.End));
            length += Lines.Line.Length;
            layout = Lines.MayWait && column is not null ? new TableTop(top, Source).Find(column, group) : null;
        }

        if (top.Count == 0)
        {
            return null;
        }

        layout ??= Find(new TableTop(top, Source));
        _ahead = new LinesAhead(top, Lines);
        _rows = new RowReader(_ahead, Source, layout.Separator, layout.Width);
        return layout;
    }

    private TableLayout Find(TableTop top)
    {
        if (column is not null && top.Find(column, group) is { } layout)
        {
            return layout;
        }

        string problem = column is null
            ? "a workbook needs --column"
            : $"there is no column '{(top.Find(column) is null ? column : group)}'";
        throw new KuzureException($"{problem}; the columns are {Listing.Of(top.LikelyNames)}", Lines.Name);
    }
}
