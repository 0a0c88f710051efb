using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Normalize;

/// <summary>The line with its changes marked as by <c>git diff --word-diff</c>: <c>[-すげー-]{+すごい+}</c>.</summary>
internal sealed class DiffFormat(Analyzer analyzer, bool color) : Format(analyzer)
{
    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        Worker.Analyze(line);
        for (int i = 0; i < Worker.Count; i++)
        {
            var token = Worker[i];
            if (token.Normal.SequenceEqual(token.Surface))
            {
                output.Append(token.Surface);
                continue;
            }

            output.Append(color ? Colors.Red : default);
            output.Append("[-"u8);
            output.Append(token.Surface);
            output.Append("-]"u8);
            if (!token.Normal.IsEmpty)
            {
                output.Append(color ? Colors.Green : default);
                output.Append("{+"u8);
                output.Append(token.Normal);
                output.Append("+}"u8);
            }

            output.Append(color ? Colors.Reset : default);
        }

        output.Append((byte)'\n');
    }
}
