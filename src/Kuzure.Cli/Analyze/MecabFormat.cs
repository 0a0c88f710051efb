using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Cli.Analyze;

/// <summary>MeCab's lines, with the normal form as one more field unless the level is none.</summary>
internal sealed class MecabFormat : Format
{
    private readonly bool _normalizes;
    private readonly WordCache _words;

    public MecabFormat(Analyzer analyzer)
        : base(analyzer)
    {
        _normalizes = analyzer.Level != Level.None;
        _words = new WordCache(WriteWord);
    }

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        var worker = Worker;
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            for (int i = 0; i < worker.Count; i++)
            {
                _words.Append(worker[i], output);
            }

            output.Append("EOS\n"u8);
        }
    }

    private void WriteWord(in TokenView token, Utf8Buffer output)
    {
        if (IsBlank(token.Surface))
        {
            return;
        }

        AppendWithoutBlanks(token.Surface, output);
        output.Append((byte)'\t');
        token.WriteFields(output);
        if (_normalizes)
        {
            output.Append((byte)',');
            CsvLine.Append(output, token.Normal);
        }

        output.Append((byte)'\n');
    }
}
