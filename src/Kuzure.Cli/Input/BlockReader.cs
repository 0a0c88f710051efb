using System.Runtime.ExceptionServices;
using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>One pass over all the files, a block at a time. Disposing it reports the bytes that were replaced.</summary>
internal sealed class BlockReader : IDisposable
{
    private readonly TextInput _input;
    private readonly ProgressBar _progress;
    private readonly List<string> _replacements = [];
    private RecordReader? _reader;
    private ExceptionDispatchInfo? _failure;
    private TableLayout? _firstTable;
    private int _nextFile;
    private long _blocks, _records, _earlierBytes;

    public BlockReader(TextInput input)
    {
        _input = input;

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
                return false;
            }

            _reader ??= _input.OpenRecords(_input.OpenLines(_input.Files[_nextFile++]));
            ReadRecords(_reader, block);
        }
        while (block.Count == 0);

        (block.Index, block.FileNumber) = (_blocks++, _nextFile);
        _firstTable ??= block.Table;
        block.ContinuesTable = !ReferenceEquals(block.Table, _firstTable) && block.Table?.HasHeaderOf(_firstTable) == true;
        _records += block.Count;
        if (_input.ShowsProgress && _progress.IsDue)
        {
            _progress.Report(_earlierBytes + (_reader?.Lines.Position ?? 0), $"{_records:N0} lines");
        }

        return true;
    }

    public void Dispose()
    {
        Close();
        _progress.Dispose();
        _replacements.ForEach(_input.Terminal.Say);
    }

    private long Size(string file)
    {
        if (file == TextInput.StandardInput)
        {
            return _input.Terminal.In.CanSeek ? _input.Terminal.In.Length : 0;
        }

        // A named pipe has no length, and opening it twice would end its writer.
        if (File.Exists(file) && new FileInfo(file) is var info && (info.Length == 0 || info.LinkTarget is not null))
        {
            return info.LinkTarget is not null && info.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true } target ? target.Length : 0;
        }

        using var stream = TextFile.OpenRead(file);
        return stream.CanSeek ? stream.Length : 0;
    }

    private void ReadRecords(RecordReader reader, TextBlock block)
    {
        block.Reset(reader.Lines.Name);
        try
        {
            while (reader.ReadInto(block))
            {
                if (block.IsFull || reader.MayWait)
                {
                    return;
                }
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
        using var lines = _reader?.Lines;
        _reader = null;
        _earlierBytes += lines?.Position ?? 0;
        if (lines is { Replaced: > 0 })
        {
            _replacements.Add($"{lines.Name}: replaced {lines.Replaced} invalid byte sequence{(lines.Replaced == 1 ? "" : "s")} with U+FFFD, first on line {lines.FirstReplacedLine}");
        }
    }
}
