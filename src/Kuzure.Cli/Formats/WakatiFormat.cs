using Kuzure.Text;

namespace Kuzure.Cli.Formats;

/// <summary>Surfaces with a space between them. Further analyses follow on the same line, each after a tab.</summary>
internal sealed class WakatiFormat(Analyzer analyzer) : LineFormat(analyzer)
{
    public override void WriteText(ReadOnlySpan<char> line, Utf8Buffer output)
    {
        bool blanks = line.ContainsAny(' ', '\t');
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            bool first = true;
            for (int i = 0; i < Worker.Count; i++)
            {
                var surface = Worker[i].Surface;
                if (IsBlank(surface))
                {
                    continue;
                }

                if (!first || rank > 0)
                {
                    output.Append((byte)(first ? '\t' : ' '));
                }

                first = false;
                if (blanks)
                {
                    AppendWithoutBlanks(surface, output);
                }
                else
                {
                    output.Append(surface);
                }
            }
        }
    }
}
