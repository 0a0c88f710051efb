using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Normalize;

/// <summary>The line in its normal form.</summary>
internal sealed class TextFormat(Analyzer analyzer) : LineFormat(analyzer)
{
    public override void WriteText(ReadOnlySpan<char> line, Utf8Buffer output)
    {
        Worker.Analyze(line);
        output.Append(Worker.Normalized);
    }
}
