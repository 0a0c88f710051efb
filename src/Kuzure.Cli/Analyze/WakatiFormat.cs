using System.Text;
using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Analyze;

/// <summary>Surfaces with a space between them. Further ways to split the line follow, each after a tab.</summary>
internal sealed class WakatiFormat(Analyzer analyzer) : LineFormat(analyzer)
{
    // Most analyses differ only in their tags, and would print the same.
    private const int AnalysesPerSplit = 20;

    // MeCab puts a space after the last word too.
    private readonly byte[] _end = analyzer.WakatiEnd.ToArray();
    private readonly Utf8Buffer _split = new();

    public override string AddedSuffix => "_wakati";

    public override void WriteText(ReadOnlySpan<char> line, Utf8Buffer output)
    {
        Worker.Analyze(line);
        if (NBest == 1)
        {
            WriteSurfaces(output);
            return;
        }

        HashSet<string> seen = [];
        int tries = NBest * AnalysesPerSplit;
        do
        {
            _split.Clear();
            WriteSurfaces(_split);
            if (seen.Add(Encoding.UTF8.GetString(_split.Written)))
            {
                output.Append(seen.Count > 1 ? "\t"u8 : default);
                output.Append(_split.Written);
            }
        }
        while (seen.Count < NBest && --tries > 0 && Worker.NextBest());
    }

    private void WriteSurfaces(Utf8Buffer output)
    {
        bool first = true;
        for (int i = 0; i < Worker.Count; i++)
        {
            var surface = Worker[i].Surface;
            if (!IsBlank(surface))
            {
                if (!first)
                {
                    output.Append((byte)' ');
                }

                first = false;
                AppendWithoutBlanks(surface, output);
            }
        }

        output.Append(first ? [] : _end.AsSpan());
    }
}
