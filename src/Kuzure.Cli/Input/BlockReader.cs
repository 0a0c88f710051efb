using System.Runtime.ExceptionServices;
using Kuzure.Cli.Files;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Tables;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>One pass over all the files, a block at a time. Disposing it reports the bytes it replaced.</summary>
internal sealed class BlockReader : IDisposable
{
    private readonly TextInput _input;
    private readonly ProgressBar _progress;
    private readonly List<string> _notes = [];

    // The errors of a folder's files that lack the field. A chat's export has its users and channels in such files.
    private readonly List<KuzureException> _lacks = [];
    private LineReader? _lines;
    private RecordReader? _reader;
    private ExceptionDispatchInfo? _failure;
    private TableLayout? _firstTable;
    private int _nextFile;
    private long _blocks, _records, _earlierBytes;
    private bool _anyText, _wantsHint;

    public BlockReader(TextInput input)
    {
        _input = input;
        _wantsHint = input is { OffersRecords: true, Column: null, Field: null };

        // Measuring the files also finds a missing one before any work is done.
        _progress = new ProgressBar(input.Terminal, input.Files.Sum(Size));
    }

    /// <summary>Refills a block with at least one record. It stops early rather than wait for input.</summary>
    public bool Fill(TextBlock block)
    {
        do
        {
            _failure?.Throw();
            if (_reader is null && _nextFile == _input.Files.Count)
            {
                return _lacks.Count > 0 && !_anyText ? throw _lacks[0] : false;
            }

            ReadRecords(block);
        }
        while (block.Count == 0);

        block.Index = _blocks++;
        block.FileNumber = _nextFile;
        _firstTable ??= block.Table;
        block.ContinuesTable = !ReferenceEquals(block.Table, _firstTable)
            && block.Table?.HasHeaderOf(_firstTable) == true;
        _records += block.Count;
        Report(block);
        return true;
    }

    public void Dispose()
    {
        Close();
        _progress.Dispose();
        _notes.ForEach(_input.Terminal.Say);
        if (_anyText && _lacks.Count > 0)
        {
            string files = Listing.Of(_lacks.ConvertAll(lack => lack.File!));
            _input.Terminal.Say($"warning: there is no text field '{_input.Field}' in {files}");
        }
    }

    private long Size(string file)
    {
        if (file == TextInput.StandardInput)
        {
            return _input.Terminal.In.CanSeek ? _input.Terminal.In.Length : 0;
        }

        // A named pipe has no length, and opening it twice would end its writer.
        if (File.Exists(file) && FolderFiles.Length(new FileInfo(file)) == 0)
        {
            return 0;
        }

        using var stream = TextFile.OpenRead(file);
        return stream.CanSeek ? stream.Length : 0;
    }

    private void Report(TextBlock block)
    {
        if (_wantsHint && block[0].Line == 1 && RecordHint.For(block) is { } hint)
        {
            _wantsHint = false;
            _input.Terminal.Say(hint);
        }

        if (_input.ShowsProgress && _progress.IsDue)
        {
            _progress.Report(_earlierBytes + (_lines?.Position ?? 0), $"{_records:N0} lines");
        }
    }

    private void ReadRecords(TextBlock block)
    {
        _lines ??= _input.OpenLines(_input.Files[_nextFile++]);
        block.Reset(_lines.Name);
        try
        {
            var reader = _reader ??= _input.OpenRecords(_lines);
            while (reader.ReadInto(block))
            {
                if (block.IsFull || reader.MayWait)
                {
                    return;
                }
            }

            _anyText |= reader.HasText;
            if (reader.Lack is { } lack)
            {
                _lacks.Add(_input.HasFolder ? lack : throw lack);
            }

            Close();
        }
        catch (KuzureException e)
        {
            // The records before a bad line still get their results.
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }

    private void Close()
    {
        using var lines = _lines;
        _lines = null;
        _reader = null;
        _earlierBytes += lines?.Position ?? 0;
        if (lines is { Replaced: > 0 })
        {
            string count = $"{lines.Replaced} invalid byte sequence{(lines.Replaced == 1 ? "" : "s")}";
            _notes.Add($"{lines.Name}: replaced {count} with U+FFFD, first on line {lines.FirstReplacedLine}");
        }
    }
}
