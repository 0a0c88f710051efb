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

        // This format prints readings whether or not they are wanted, and choosing them takes as long as the patterns.
        if (analyzer.Method == Method.Fast)
        {
            Worker.Details.KeepStoredReadings();
        }
    }

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            _words.AppendAll(Worker, output);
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
