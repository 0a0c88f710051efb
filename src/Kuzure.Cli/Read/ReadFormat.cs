using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Read;

/// <summary>The line with its readings.</summary>
internal sealed class ReadFormat(Analyzer analyzer, ReadingFormat format) : LineFormat(analyzer)
{
    public override string AddedSuffix => "_reading";

    public override void WriteText(ReadOnlySpan<char> line, Utf8Buffer output)
    {
        Worker.Analyze(line);
        output.Append(Worker.Read(format));
    }
}
