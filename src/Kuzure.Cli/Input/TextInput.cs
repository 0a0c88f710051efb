using Kuzure.Cli.Files;
using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>A line, cell or field, and where it starts.</summary>
internal readonly record struct InputText(string Text, string File, long Line);

/// <summary>The files of a command and the way to read them. Files can be read again; standard input once.</summary>
internal sealed record TextInput(Terminal Terminal, IReadOnlyList<string> Files)
{
    public const string StandardInput = "-";

    public TextEncoding? Encoding { get; init; }

    public bool ReplaceInvalid { get; init; }

    public string? Column { get; init; }

    public string? Sheet { get; init; }

    public string? Field { get; init; }

    /// <summary>A second column or field, which each record gives as <see cref="Record.Group"/>.</summary>
    public string? GroupBy { get; init; }

    public bool JoinsLines { get; init; }

    /// <summary>Whether the command takes --column and --field, so that a hint may name them.</summary>
    public bool OffersRecords { get; init; }

    /// <summary>Whether some of the files were found in a folder.</summary>
    public bool HasFolder { get; init; }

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

    /// <summary>Hands each block to one of up to <paramref name="threads"/> threads, each with its own state.</summary>
    /// <returns>The states, at least one. Which blocks each of them saw differs from run to run.</returns>
    public IReadOnlyList<TState> ForEachBlock<TState>(
        int threads, Func<TState> createState, Action<TState, TextBlock> work)
    {
        using var blocks = new BlockReader(this);
        return new BlockWorkers<TState>(blocks, threads, createState, work).Run();
    }

    /// <summary>Opens one of the files as lines: decompressed, and for a workbook those of a sheet as CSV.</summary>
    public LineReader OpenLines(string file)
    {
        var lines = file == StandardInput
            ? new LineReader(Terminal.In, "<stdin>", Encoding, ReplaceInvalid)
            : LineReader.Open(file, Encoding, ReplaceInvalid);
        lines.Decoder = Containers.Decoder(lines.Name, Sheet, Terminal.Say);
        return lines;
    }

    /// <summary>Reads lines as the options say: as plain text, a table or JSON.</summary>
    public RecordReader OpenRecords(LineReader lines)
    {
        lines.Start();
        return this switch
        {
            _ when Column is not null || lines.Container?.MayBeWorkbook == true =>
                new TableReader(lines, Column, GroupBy, Terminal.Say),
            { Field: { } path } => new JsonReader(lines, path, GroupBy, AddedFields),
            { JoinsLines: true } => new WrappedLineReader(lines),
            _ => new RecordReader(lines),
        };
    }
}
