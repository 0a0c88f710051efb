using Kuzure.Text;

namespace Kuzure.Cli.Formats;

/// <summary>MeCab's lines, with the normal form as one more field unless the level is none.</summary>
internal sealed class MecabFormat(Analyzer analyzer) : Format(analyzer)
{
    private readonly bool _normalizes = analyzer.Level != Level.None;

    public override void Write(ReadOnlySpan<char> line, Origin origin, Utf8Buffer output)
    {
        var worker = Worker;
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            // Few lines hold any of these, and the others need no look at each word.
            bool awkward = line.ContainsAny(' ', '\t') || worker.Normalized.ContainsAny(',', '"', '\t');
            for (int i = 0; i < worker.Count; i++)
            {
                var token = worker[i];
                if (!awkward)
                {
                    output.Append(token.Surface);
                }
                else if (IsBlank(token.Surface))
                {
                    continue;
                }
                else
                {
                    AppendWithoutBlanks(token.Surface, output);
                }

                output.Append((byte)'\t');
                token.WriteFields(output);
                if (_normalizes)
                {
                    output.Append((byte)',');
                    output.Append(awkward ? Field(token.Normal) : token.Normal);
                }

                output.Append((byte)'\n');
            }

            output.Append("EOS\n"u8);
        }
    }

    private static ReadOnlySpan<char> Field(ReadOnlySpan<char> text) => text.ContainsAny(',', '"', '\t') ? Csv.Quote(text.ToString().Replace('\t', ' ')) : text;
}
