using Kuzure.IO;

namespace Kuzure.Cli.Tables;

/// <summary>A line of a table, and what ended it.</summary>
internal readonly record struct TableLine(string Text, string End);

/// <summary>The lines of a table that have not been taken yet, any of which can be looked at.</summary>
/// <param name="known">Lines that have been read already.</param>
/// <param name="rest">Where those after them come from, if there are any.</param>
internal sealed class LinesAhead(IEnumerable<TableLine> known, LineReader? rest)
{
    private readonly List<TableLine> _lines = [.. known];
    private int _first;

    /// <summary>Whether the next line has yet to be read.</summary>
    public bool IsEmpty => _first == _lines.Count;

    /// <summary>The line so far ahead, from 0; null past the last.</summary>
    public TableLine? Peek(int distance)
    {
        while (_first + distance >= _lines.Count && rest?.Read() == true)
        {
            _lines.Add(new TableLine(rest.Line.ToString(), rest.End));
        }

        return _first + distance < _lines.Count ? _lines[_first + distance] : null;
    }

    /// <summary>Takes lines that have been looked at, joined by their own ends.</summary>
    public string Take(int count)
    {
        string last = _lines[_first + count - 1].Text;
        string text = count == 1
            ? last
            : string.Concat(_lines.GetRange(_first, count - 1).Select(line => line.Text + line.End)) + last;
        _first += count;
        if (2 * _first >= _lines.Count)
        {
            _lines.RemoveRange(0, _first);
            _first = 0;
        }

        return text;
    }
}
