namespace Kuzure.Variants.Documents;

/// <summary>
/// Follows the lines of one Markdown file, to tell code blocks and front matter from prose. In doubt, a line is code.
/// </summary>
internal sealed class MarkdownBlocks
{
    private const int CodeIndent = 4;

    // The column at which the content of each open list item starts.
    private readonly Stack<int> _items = [];
    private string? _fence;
    private bool _started, _inFrontMatter, _inParagraph;

    /// <summary>What closes a code span or an HTML element that the last line left open.</summary>
    public string? Closer { get; set; }

    public static bool IsMarkdown(string file) =>
        Path.GetExtension(file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file)
            .ToUpperInvariant() is ".MD" or ".MARKDOWN" or ".MDX";

    /// <summary>Whether a line of a file of unknown kind shows that it is Markdown.</summary>
    public static bool IsFence(ReadOnlySpan<char> line) => FenceLength(line.TrimStart(" \t>")) > 0;

    /// <summary>Moves on to the next line, and says whether all of it is code.</summary>
    public bool IsCode(ReadOnlySpan<char> line)
    {
        bool isFirst = !_started;
        _started = true;
        if (_inFrontMatter || (isFirst && line.TrimEnd() is "---" or "+++"))
        {
            _inFrontMatter = isFirst || line.TrimEnd() is not ("---" or "+++" or "...");
            return true;
        }

        int indent = Indent(ref line);
        if (_fence is not null)
        {
            _fence = line.StartsWith(_fence) && line.TrimEnd().TrimStart(_fence[0]).IsEmpty ? null : _fence;
            return true;
        }

        if (line.IsEmpty)
        {
            _inParagraph = false;
            Closer = Closer is ['`', ..] ? null : Closer;
            return false;
        }

        return IsCodeContent(line, indent);
    }

    private static int FenceLength(ReadOnlySpan<char> line)
    {
        int length = line is ['`' or '~', ..] ? line.Length - line.TrimStart(line[0]).Length : 0;
        return length >= 3 && !(line[0] == '`' && line[length..].Contains('`')) ? length : 0;
    }

    // Skips white space and the marks of block quotes, and gives the indent inside the last quote.
    private static int Indent(ref ReadOnlySpan<char> line)
    {
        int indent = 0;
        for (; line is [' ' or '\t', ..] || (line is ['>', ..] && indent < CodeIndent); line = line[1..])
        {
            indent = line switch
            {
                ['\t', ..] => indent + CodeIndent - (indent % CodeIndent),
                [' ', ..] => indent + 1,

                // The space after a quote's mark is no indent.
                [_, ' ', ..] => -1,
                _ => 0,
            };
        }

        return indent;
    }

    private static int MarkerLength(ReadOnlySpan<char> line)
    {
        int digits = line.Length - line.TrimStart("0123456789").Length;
        bool isMarker = digits == 0
            ? line is ['-' or '+' or '*', ' ' or '\t', ..]
            : line[digits..] is ['.' or ')', ' ' or '\t', ..];
        return isMarker ? line.Length - line[(digits + 1)..].TrimStart(" \t").Length : 0;
    }

    private bool IsCodeContent(ReadOnlySpan<char> line, int indent)
    {
        while (_items.TryPeek(out int content) && indent < content && (!_inParagraph || MarkerLength(line) > 0))
        {
            _items.Pop();
        }

        if (!_inParagraph && indent >= (_items.Count > 0 ? _items.Peek() : 0) + CodeIndent)
        {
            return true;
        }

        for (int marker; (marker = MarkerLength(line)) > 0; line = line[marker..])
        {
            _items.Push(indent += marker);
            Closer = Closer is ['`', ..] ? null : Closer;
        }

        _fence = FenceLength(line) is > 0 and int length ? line[..length].ToString() : null;
        _inParagraph = _fence is null && line is not ['#', ..] && !line.TrimEnd().Trim("=-").IsEmpty;
        return _fence is not null;
    }
}
