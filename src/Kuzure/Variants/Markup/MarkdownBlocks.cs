using System.Text;
using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>Follows the lines of a Markdown file as CommonMark does, to tell code and front matter.</summary>
internal sealed partial class MarkdownBlocks
{
    private const int CodeIndent = 4, Quote = 0;
    private const string MathFence = "$$";

    // The open block quotes and list items, the outermost first. An item is the indent of its content.
    private readonly List<int> _containers = [];
    private string? _fence;
    private int _fenceIndent;
    private bool _started, _inFrontMatter, _inParagraph;

    /// <summary>Whether a line of a file of unknown kind shows that it is Markdown.</summary>
    public static bool IsFence(ReadOnlySpan<char> line) => FenceLength(line.TrimStart(" \t>")) > MathFence.Length;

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

        line = (line.Contains('\t') ? WithoutTabs(line) : line).TrimEnd(' ');
        int depth = Continue(ref line);
        if (_fence is not null && depth == _containers.Count)
        {
            var marks = line.TrimStart(' ');
            bool closes = marks.StartsWith(_fence) && !marks.ContainsAnyExcept(_fence[0]);
            _fence = closes && Indent(line) < Math.Max(CodeIndent, _fenceIndent + 1) ? null : _fence;
            return true;
        }

        _fence = null;
        if (_inParagraph && depth == _containers.Count && Underline().IsMatch(line))
        {
            _inParagraph = false;
            return false;
        }

        // A paragraph goes on without its quote marks and indents, until another block starts.
        if (_inParagraph && !line.IsEmpty && !Interrupts(line))
        {
            return OpensFence(line);
        }

        _containers.RemoveRange(depth, _containers.Count - depth);
        Open(ref line);
        return ReadLeaf(line);
    }

    private static string WithoutTabs(ReadOnlySpan<char> line)
    {
        var spaced = new StringBuilder();
        foreach (char c in line)
        {
            spaced.Append(c == '\t' ? ' ' : c, c == '\t' ? CodeIndent - (spaced.Length % CodeIndent) : 1);
        }

        return spaced.ToString();
    }

    private static int Indent(ReadOnlySpan<char> line) => line.Length - line.TrimStart(' ').Length;

    private static int FenceLength(ReadOnlySpan<char> line)
    {
        int length = line is ['`' or '~', ..] ? line.Length - line.TrimStart(line[0]).Length : 0;
        bool isCodeFence = length >= 3 && !(line[0] == '`' && line[length..].Contains('`'));
        return isCodeFence ? length : line is MathFence ? MathFence.Length : 0;
    }

    private static bool TakeQuoteMark(ref ReadOnlySpan<char> line)
    {
        int indent = Indent(line);
        if (indent >= CodeIndent || !line[indent..].StartsWith('>'))
        {
            return false;
        }

        line = line[(indent + 1)..];
        line = line.StartsWith(' ') ? line[1..] : line;
        return true;
    }

    // The width of a list item's marker with the spaces around it, or 0.
    private static int MarkerWidth(ReadOnlySpan<char> line)
    {
        var markers = Marker().EnumerateMatches(line);
        return markers.MoveNext() && !Rule().IsMatch(line) ? markers.Current.Length : 0;
    }

    private static bool Interrupts(ReadOnlySpan<char> line)
    {
        var content = line.TrimStart(' ');
        bool startsBlock = content[0] == '>' || FenceLength(content) > 0 || MarkerWidth(line) > 0;
        return Indent(line) < CodeIndent && (startsBlock || IsOneLine(line));
    }

    private static bool IsOneLine(ReadOnlySpan<char> line) => HeadingOrElement().IsMatch(line) || Rule().IsMatch(line);

    // Takes off the marks of the containers that the line is still in, and gives their number.
    private int Continue(ref ReadOnlySpan<char> line)
    {
        int depth = 0;
        for (; depth < _containers.Count; depth++)
        {
            int width = _containers[depth];
            if (width == Quote ? !TakeQuoteMark(ref line) : !line.IsEmpty && Indent(line) < width)
            {
                break;
            }

            line = line[Math.Min(width, line.Length)..];
        }

        return depth;
    }

    private void Open(ref ReadOnlySpan<char> line)
    {
        for (int width = 0; TakeQuoteMark(ref line) || (width = MarkerWidth(line)) > 0; width = Quote)
        {
            // An item with nothing on its first line has its content one space after the marker.
            _containers.Add(width > 0 && width == line.Length ? width + 1 : width);
            line = line[width..];
        }
    }

    private bool ReadLeaf(ReadOnlySpan<char> line)
    {
        bool isCode = OpensFence(line) || Indent(line) >= CodeIndent;
        _inParagraph = !isCode && !line.IsEmpty && !IsOneLine(line);
        return isCode;
    }

    // MDX and MkDocs take a fence however far it is indented.
    private bool OpensFence(ReadOnlySpan<char> line)
    {
        var content = line.TrimStart(' ');
        if (FenceLength(content) is > 0 and int length)
        {
            (_fence, _fenceIndent, _inParagraph) = (content[..length].ToString(), Indent(line), false);
        }

        return _fence is not null;
    }

    // After more than four spaces the item starts with code, and only the first space is the marker's.
    [GeneratedRegex(@"^ {0,3}([-+*]|[0-9]{1,9}[.)])( {1,4}(?! )| |$)")]
    private static partial Regex Marker();

    [GeneratedRegex(@"^ {0,3}([-*_])( *\1){2,}$")]
    private static partial Regex Rule();

    [GeneratedRegex("^ {0,3}(=+|-+)$")]
    private static partial Regex Underline();

    // These elements end their block, where others go on to a blank line.
    [GeneratedRegex("^ {0,3}(#{1,6}( |$)|(?=<).*(</pre>|</script>|</style>|-->)$)")]
    private static partial Regex HeadingOrElement();
}
