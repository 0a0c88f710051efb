using System.Text;
using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints records as they came, but for one cell or field that holds a result.</summary>
internal abstract class RewritingPrinter(LineFormat format) : Printer
{
    private readonly Utf8Buffer _result = new();

    /// <summary>The result for each line of a text, with the text's own line ends between them.</summary>
    protected string Result(ReadOnlySpan<char> text)
    {
        _result.Clear();
        while (!text.IsEmpty)
        {
            var line = TakeLine(ref text, out var lineEnd);
            int start = 0;
            foreach (int end in format.UnitEnds(line))
            {
                format.WriteText(line[start..end], _result);
                _result.Append(end < line.Length ? "\n" : lineEnd);
                start = end;
            }
        }

        return Encoding.UTF8.GetString(_result.Written);
    }
}
