using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Turns a block of records into output. Each thread has its own.</summary>
internal abstract class Printer
{
    public virtual void Print(TextBlock block, Utf8Buffer output)
    {
        for (int i = 0; i < block.Count; i++)
        {
            Print(block, block[i], output);
        }
    }

    protected abstract void Print(TextBlock block, in Record record, Utf8Buffer output);

    /// <summary>Takes the first line off a cell or field.</summary>
    /// <param name="rest">The text; afterwards, what follows the line.</param>
    /// <param name="end">The line's end, which is empty for the last line.</param>
    protected static ReadOnlySpan<char> TakeLine(scoped ref ReadOnlySpan<char> rest, out ReadOnlySpan<char> end)
    {
        int lineEnd = rest.IndexOfAny('\r', '\n');
        var line = lineEnd >= 0 ? rest[..lineEnd] : rest;
        rest = rest[line.Length..];
        end = rest[..(rest.StartsWith("\r\n") ? 2 : Math.Min(1, rest.Length))];
        rest = rest[end.Length..];
        return line;
    }
}
