using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Printing;

/// <summary>Keeps a spreadsheet from running written cells, and remembers the first. All threads share it.</summary>
internal sealed class FormulaGuard
{
    public const string Switch = "--no-formula-guard";

    private readonly Lock _gate = new();
    private (long Block, long Line, string File)? _first;

    /// <summary>The text of a cell in a record, with an apostrophe before it if it needs one.</summary>
    public string Defuse(string text, TextBlock block, long line)
    {
        if (!Csv.IsFormula(text))
        {
            return text;
        }

        lock (_gate)
        {
            if (_first is not { } first || block.Index < first.Block)
            {
                _first = (block.Index, line, block.File);
            }
        }

        return Csv.Defuse(text);
    }

    public void Report(Terminal terminal)
    {
        if (_first is var (_, line, file))
        {
            const string What = "a ' was put before this cell, and any others that a spreadsheet would run as formulas";
            terminal.Say($"{file}:{line}: {What}; {Switch} leaves them as they are");
        }
    }
}
