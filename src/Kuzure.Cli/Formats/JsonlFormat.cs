using System.Globalization;
using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Cli.Formats;

/// <summary>An object for each line. Further analyses are in its <c>alternatives</c>.</summary>
internal sealed class JsonlFormat(Analyzer analyzer) : Format(analyzer)
{
    private readonly JsonlWriter _writer = new();

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        output.Append((byte)'{');
        WriteMembers(line, origin.Line, withText: true, output);
        output.Append("}\n"u8);
    }

    /// <summary>The names that <see cref="WriteMembers"/> writes.</summary>
    public string[] Members(bool withText)
    {
        string[] text = withText ? ["text"] : [];
        string[] alternatives = NBest > 1 ? ["alternatives"] : [];
        string[] line = SplitsSentences ? ["line"] : [];
        return [.. line, .. text, "normalized", "tokens", .. alternatives];
    }

    /// <summary>Writes the object without its braces.</summary>
    public void WriteMembers(ReadOnlySpan<char> text, long line, bool withText, Utf8Buffer output)
    {
        if (SplitsSentences)
        {
            output.Append(string.Create(CultureInfo.InvariantCulture, $"\"line\":{line},"));
        }

        if (withText)
        {
            output.Append("\"text\":"u8);
            output.AppendQuoted(text);
            output.Append((byte)',');
        }

        Worker.Analyze(text);
        _writer.WriteResult(text, Worker, output);
        if (NBest > 1)
        {
            output.Append(""","alternatives":["""u8);
            for (int rank = 1; Analyze(text, rank); rank++)
            {
                output.Append(rank > 1 ? ",{"u8 : "{"u8);
                _writer.WriteResult(text, Worker, output);
                output.Append((byte)'}');
            }

            output.Append((byte)']');
        }
    }
}
