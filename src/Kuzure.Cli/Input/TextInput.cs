using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>A line, cell or field, and where it starts.</summary>
internal readonly record struct InputText(string Text, string File, long Line);

/// <summary>The files of a command and the way to read them. Files can be read again; standard input only once.</summary>
internal sealed record TextInput(Terminal Terminal, IReadOnlyList<string> Files)
{
    public const string StandardInput = "-";

    public TextEncoding? Encoding { get; init; }

    public bool ReplaceInvalid { get; init; }

    public string? Column { get; init; }

    public string? Field { get; init; }

    /// <summary>Fields that the command adds to each object, and that the object must therefore not have.</summary>
    public IReadOnlyList<string> AddedFields { get; init; } = [];

    /// <summary>False where results are printed on the screen as they come, and would run into the bar.</summary>
    public bool ShowsProgress { get; init; } = true;

    /// <summary>Every text, in order.</summary>
    public IEnumerable<InputText> Texts()
    {
        using var blocks = new BlockReader(this);
        var block = new TextBlock();
        while (blocks.Fill(block))
        {
            for (int i = 0; i < block.Count; i++)
            {
                if (block[i].Kind == RecordKind.Text)
                {
                    yield return new InputText(block[i].Text.ToString(), block.File, block[i].Line);
                }
            }
        }
    }

    /// <summary>Hands each block to one of up to <paramref name="threads"/> threads, with that thread's own state.</summary>
    /// <returns>The states, at least one. Which blocks each of them saw differs from run to run.</returns>
    public IReadOnlyList<TState> ForEachBlock<TState>(int threads, Func<TState> createState, Action<TState, TextBlock> work)
    {
        using var blocks = new BlockReader(this);
        return new BlockWorkers<TState>(blocks, threads, createState, work).Run();
    }

    /// <summary>Opens one of the files as lines, for a command that needs its bytes, encoding and line ends.</summary>
    public LineReader OpenLines(string file) =>
        file == StandardInput ? new LineReader(Terminal.In, "<stdin>", Encoding, ReplaceInvalid) : LineReader.Open(file, Encoding, ReplaceInvalid);

    /// <summary>Reads lines as the options say: as plain text, a table or JSON Lines.</summary>
    public RecordReader OpenRecords(LineReader lines) =>
        Column is not null ? new TableReader(lines, Column, Terminal.Say) : Field is not null ? new JsonLinesReader(lines, Field, AddedFields) : new RecordReader(lines);
}
