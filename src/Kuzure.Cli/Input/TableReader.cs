using System.Text;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>Reads the rows of CSV or TSV, of which one column is the text.</summary>
internal sealed class TableReader(LineReader lines, string column, Action<string> warn) : RecordReader(lines)
{
    /// <summary>The header must be within so many lines of the top.</summary>
    public const int HeaderSearchLines = 100;

    private const int MaxRowLength = 8 << 20;

    private readonly Queue<(string Text, string End)> _ahead = [];
    private readonly StringBuilder _row = new();
    private TableLayout? _layout;
    private long _number;
    private bool _warned;

    public override bool MayWait => _ahead.Count == 0 && base.MayWait;

    public override bool ReadInto(TextBlock block)
    {
        _layout ??= FindLayout();
        long line = _number + 1;
        if (_layout is null || ReadRow(_layout.Separator) is not { } row)
        {
            return false;
        }

        block.Table = _layout;
        var cells = TableRows.Split(row, _layout.Separator);
        if (line < _layout.HeaderLine || _layout.Column >= cells.Length || row.Length == 0)
        {
            block.Add(RecordKind.Other, line, row);
            return true;
        }

        if (!_warned && _layout.HeaderLine > 0 && cells.Skip(_layout.Names.Count).Any(cell => cell.Value.Length > 0))
        {
            _warned = true;
            warn($"{Lines.Name}:{line}: warning: the row has {cells.Length} cells and the header has {_layout.Names.Count}; a cell that holds the separator needs quotation marks");
        }

        block.Add(line == _layout.HeaderLine ? RecordKind.Header : RecordKind.Text, line, row, cells[_layout.Column].Place, cells[_layout.Column].Value);
        return true;
    }

    // Null for an empty file.
    private TableLayout? FindLayout()
    {
        List<string> top = [];
        for (long length = 0; top.Count < HeaderSearchLines && length < MaxRowLength && Lines.Read(); length += top[^1].Length)
        {
            top.Add(Lines.Line.ToString());
            _ahead.Enqueue((top[^1], Lines.End));
            if (Lines.MayWait && TableLayout.Find(top, Lines.Name, column) is { } early)
            {
                return early;
            }
        }

        return top.Count == 0 ? null : TableLayout.Find(top, Lines.Name, column)
            ?? throw new KuzureException($"there is no column '{column}'; the columns are {Listing.Of(TableLayout.LikelyNames(top, Lines.Name))}", Lines.Name);
    }

    private string? ReadRow(char separator)
    {
        long first = _number + 1;
        _row.Clear();
        while (_row.Length <= MaxRowLength && NextLine() is var (text, end))
        {
            bool quoted = TableRows.EndsInQuotes(text, separator, quoted: _row.Length > 0);
            _row.Append(text);
            if (!quoted)
            {
                return _row.Length <= MaxRowLength ? _row.ToString() : throw new KuzureException($"the row is longer than the limit of {MaxRowLength:N0} characters", Lines.Name, first);
            }

            _row.Append(end);
        }

        return _row.Length == 0 ? null : throw new KuzureException("a cell starts with a quotation mark that is never closed", Lines.Name, first);
    }

    private (string Text, string End)? NextLine()
    {
        _number++;
        return _ahead.TryDequeue(out var line) ? line : Lines.Read() ? (Lines.Line.ToString(), Lines.End) : null;
    }
}
