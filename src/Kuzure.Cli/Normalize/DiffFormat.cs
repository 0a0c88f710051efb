using Kuzure.Cli.Formats;
using Kuzure.IO;

namespace Kuzure.Cli.Normalize;

/// <summary>The line with each changed word marked as in <c>git diff --word-diff</c>: <c>[-すげー-]{+すごい+}</c>.</summary>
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

            output.Append(color ? "\e[31m[-"u8 : "[-"u8);
            output.Append(token.Surface);
            output.Append("-]"u8);
            if (!token.Normal.IsEmpty)
            {
                output.Append(color ? "\e[32m{+"u8 : "{+"u8);
                output.Append(token.Normal);
                output.Append("+}"u8);
            }

            output.Append(color ? "\e[0m"u8 : default);
        }

        output.Append((byte)'\n');
    }
}
