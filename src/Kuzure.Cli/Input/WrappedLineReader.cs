using System.Text;
using System.Text.RegularExpressions;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>Reads text that was wrapped at a fixed width: a line that breaks off is joined to the next.</summary>
internal sealed partial class WrappedLineReader(LineReader lines) : RecordReader(lines)
{
    // Text with no full stop and no blank line must not be held whole.
    private const int LongestJoined = 1 << 20;

    private readonly StringBuilder _joined = new();

    // Whether the reader's current line has been looked at, and starts the next record.
    private bool _isPending;

    public override bool ReadInto(TextBlock block)
    {
        if (!_isPending && !Lines.Read())
        {
            return false;
        }

        long first = Lines.Number;
        _isPending = false;
        _joined.Clear().Append(Lines.Line);
        while (!Ending().IsMatch(Lines.Line) && _joined.Length < LongestJoined && Lines.Read())
        {
            if (Beginning().IsMatch(Lines.Line))
            {
                _isPending = true;
                break;
            }

            Join(Lines.Line.TrimStart(" \t"));
        }

        block.AddLine(first, _joined.ToString());
        return true;
    }

    // A blank line, a heading, or the end of a sentence with any brackets that close after it.
    [GeneratedRegex(@"^\s*$|^#+ |[。．！？!?][」』）)]*\s*$", RegexOptions.RightToLeft)]
    private static partial Regex Ending();

    // A blank line, a paragraph's indent, a heading, or an item of a list.
    [GeneratedRegex(@"^(\s*$|　|\s*([・●○■□◆◇※]|[-*+>] |#+ |[0-9]+[.)] ))")]
    private static partial Regex Beginning();

    private void Join(ReadOnlySpan<char> line)
    {
        while (_joined[^1] is ' ' or '\t')
        {
            _joined.Length--;
        }

        // Between Latin words the break stood for a space.
        bool needsSpace = char.IsAscii(_joined[^1]) && char.IsAsciiLetter(line[0]);
        _joined.Append(needsSpace ? " " : "").Append(line);
    }
}
