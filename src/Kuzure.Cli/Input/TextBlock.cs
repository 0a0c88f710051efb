using Kuzure.Cli.Tables;

namespace Kuzure.Cli.Input;

internal enum RecordKind
{
    /// <summary>A line, or a row or object that has the chosen column or field.</summary>
    Text,

    /// <summary>A table's header.</summary>
    Header,

    /// <summary>A title, an empty row, or a row or object that lacks the text.</summary>
    Other,
}

/// <summary>A line of plain text, a row of a table or a JSON object. It lives until its block is refilled.</summary>
internal readonly ref struct Record
{
    public RecordKind Kind { get; init; }

    /// <summary>The line on which the record starts, from 1.</summary>
    public long Line { get; init; }

    /// <summary>The line, cell or field, if there is one. A cell or field may hold line breaks.</summary>
    public ReadOnlySpan<char> Text { get; init; }

    /// <summary>The whole record as the file has it.</summary>
    public ReadOnlySpan<char> Source { get; init; }

    /// <summary>Where the text lies in <see cref="Source"/>, with its quotes.</summary>
    public Range Place { get; init; }

    /// <summary>The cell or field that <see cref="TextInput.GroupBy"/> names; empty if the record lacks it.</summary>
    public ReadOnlySpan<char> Group { get; init; }
}

/// <summary>Consecutive records of one file: the unit of work for a thread. It is refilled again and again.</summary>
internal sealed class TextBlock
{
    // About two milliseconds of analysis: long enough to hide the hand-over, and its results still fit in the cache.
    private const int FullSize = 8 << 10;

    private readonly List<StoredRecord> _records = [];
    private char[] _chars = new char[2 * FullSize];
    private int _length;

    /// <summary>The file's name, as messages give it.</summary>
    public string File { get; private set; } = "";

    /// <summary>Which of the files it is, from 1.</summary>
    public int FileNumber { get; set; }

    /// <summary>Whether an earlier file had the same header, so that this one's rows continue that table.</summary>
    public bool ContinuesTable { get; set; }

    /// <summary>The layout of the table, if the records are rows.</summary>
    public TableLayout? Table { get; set; }

    /// <summary>The block's place among all blocks of the input, from 0.</summary>
    public long Index { get; set; }

    public int Count => _records.Count;

    public bool IsFull => _length + _records.Count >= FullSize;

    public Record this[int index]
    {
        get
        {
            var (kind, line, text, source, place, group) = _records[index];
            return new Record
            {
                Kind = kind,
                Line = line,
                Text = _chars.AsSpan(text),
                Source = _chars.AsSpan(source),
                Place = place,
                Group = _chars.AsSpan(group),
            };
        }
    }

    public void Reset(string file)
    {
        File = file;
        Table = null;
        _length = 0;
        _records.Clear();
    }

    public void AddLine(long line, ReadOnlySpan<char> text)
    {
        var range = Store(text);
        _records.Add(new StoredRecord(RecordKind.Text, line, range, range, Range.All, Group: default));
    }

    public void Add(
        RecordKind kind,
        long line,
        ReadOnlySpan<char> source,
        Range place = default,
        ReadOnlySpan<char> text = default,
        ReadOnlySpan<char> group = default) =>
        _records.Add(new StoredRecord(kind, line, Store(text), Store(source), place, Store(group)));

    private Range Store(ReadOnlySpan<char> text)
    {
        if (_chars.Length - _length < text.Length)
        {
            Array.Resize(ref _chars, _length + text.Length + FullSize);
        }

        text.CopyTo(_chars.AsSpan(_length));
        int start = _length;
        _length += text.Length;
        return start.._length;
    }

    /// <summary>A <see cref="Record"/> with its texts as stretches of the block's characters.</summary>
    private readonly record struct StoredRecord(
        RecordKind Kind, long Line, Range Text, Range Source, Range Place, Range Group);
}
