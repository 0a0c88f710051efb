using Kuzure.IO;
using Kuzure.Sentences;

namespace Kuzure.Cli.Formats;

/// <summary>Where a line comes from.</summary>
/// <param name="File">The file's number from 1, or 0 if it is the only one.</param>
/// <param name="Line">The line on which its record starts.</param>
/// <param name="Part">Which line of its cell or field it is, from 0.</param>
/// <param name="Sentence">Which sentence of that line it is, from 1; 0 if it is the whole line.</param>
internal readonly record struct LinePlace(int File, long Line, int Part, int Sentence = 0);

/// <summary>Analyses lines and writes the results in one format. Each thread has its own.</summary>
internal abstract class Format(Analyzer analyzer)
{
    private readonly int[] _wholeText = new int[1];
    private readonly Analyzer _analyzer = analyzer;
    private SentenceSplitter? _splitter;

    /// <summary>Whether a sentence is the unit of output, rather than a line.</summary>
    public bool SplitsSentences { get; set; }

    /// <summary>The most analyses to write for a line, best first.</summary>
    public int NBest { get; init; } = 1;

    protected Worker Worker { get; } = analyzer.CreateWorker();

    /// <summary>Writes the result for a line, down to its last line end.</summary>
    public abstract void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output);

    /// <summary>Where each unit of output ends in a text, valid until the next call. There is at least one.</summary>
    public ReadOnlySpan<int> UnitEnds(ReadOnlySpan<char> text)
    {
        if (SplitsSentences)
        {
            return (_splitter ??= new SentenceSplitter(_analyzer.ForSentences().CreateWorker())).Ends(text);
        }

        _wholeText[0] = text.Length;
        return _wholeText;
    }

    /// <summary>
    /// Puts a line's analysis of a rank in <see cref="Worker"/>, if it is wanted and exists. Ranks go up from 0 in
    /// steps of 1.
    /// </summary>
    protected bool Analyze(ReadOnlySpan<char> line, int rank)
    {
        if (rank > 0)
        {
            return rank < NBest && Worker.NextBest();
        }

        Worker.Analyze(line);
        return true;
    }

    /// <summary>Writes a text without its ASCII spaces and tabs, as MeCab does.</summary>
    protected static void AppendWithoutBlanks(ReadOnlySpan<char> text, Utf8Buffer output)
    {
        int start = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] is ' ' or '\t')
            {
                output.Append(text[start..at]);
                start = at + 1;
            }
        }

        output.Append(text[start..]);
    }

    protected static bool IsBlank(ReadOnlySpan<char> surface) =>
        surface[0] <= ' ' && !surface.ContainsAnyExcept(' ', '\t');
}

/// <summary>A format whose result is one line of text, which can also stand in a cell or a field.</summary>
internal abstract class LineFormat(Analyzer analyzer) : Format(analyzer)
{
    /// <summary>
    /// Null if the result takes the place of its cell or field. Otherwise it goes in a new one, whose name is the
    /// text's own with this after it.
    /// </summary>
    public virtual string? AddedSuffix => null;

    public sealed override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        WriteText(line, output);
        output.Append((byte)'\n');
    }

    /// <summary>Writes the result with no line end.</summary>
    public abstract void WriteText(ReadOnlySpan<char> line, Utf8Buffer output);
}
