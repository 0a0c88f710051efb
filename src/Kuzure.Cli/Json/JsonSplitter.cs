using System.Text;
using System.Text.RegularExpressions;

namespace Kuzure.Cli.Json;

/// <summary>A record of a JSON document.</summary>
/// <param name="Json">Its text, with no white space outside its strings.</param>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Path">The path of the wanted field inside it.</param>
internal readonly record struct JsonRecord(string Json, long Line, string Path);

/// <summary>
/// Cuts a JSON document into records as its text comes, in any pieces. It follows only brackets and strings, so that
/// the records can be copied as they are; whether each is valid is for a parser to say.
/// </summary>
/// <remarks>
/// The records are the elements of an array at the top. An object at the top is a record itself, unless it holds the
/// array of records: the one that the field's path starts with, or else <c>messages</c>, as in most chat exports.
/// </remarks>
/// <param name="file">What messages call the document.</param>
/// <param name="field">The path of the wanted field.</param>
internal sealed partial class JsonSplitter(string file, string field)
{
    public const int MaxRecordLength = 16 << 20;

    private const string UsualList = "messages";
    private const int LongestName = 200;

    private readonly StringBuilder _record = new(), _lastString = new();

    // The name of the current member of each open object, and null for each open array.
    private readonly List<string?> _open = [];

    // How many brackets are open around the records of the current array; 0 outside one.
    private int _listDepth;
    private string _path = "";
    private long _recordLine;
    private bool _inString, _escaped, _started;

    // What is known of the current object at the top.
    private bool _holdsList, _hasField;

    /// <summary>The records that are complete and have not been taken.</summary>
    public Queue<JsonRecord> Records { get; } = [];

    /// <summary>Whether a first line starts an array, bare or as X exports it: <c>window.YTD.tweets = [</c>.</summary>
    public static bool StartsArray(ReadOnlySpan<char> line) => ArrayStart().IsMatch(line);

    /// <summary>Whether a line that starts an object leaves it open.</summary>
    public static bool IsLeftOpen(ReadOnlySpan<char> line) => !line.TrimEnd().EndsWith('}') || CountOpen(line) > 0;

    /// <summary>Takes in a line, or a piece of one.</summary>
    public void Feed(ReadOnlySpan<char> text, long line, bool endsLine)
    {
        if (!_started && StartsArray(text))
        {
            text = text[text.IndexOf('[')..];
        }

        foreach (char c in text)
        {
            if (_inString)
            {
                FeedString(c);
            }
            else if (c is not (' ' or '\t'))
            {
                _started = true;
                FeedSyntax(c, line);
            }
        }

        if (_inString && endsLine)
        {
            throw new KuzureException("not valid JSON: a string is not closed on its line", file, line);
        }

        if (_record.Length > MaxRecordLength)
        {
            throw TooLong();
        }
    }

    /// <summary>Checks that the document may end here.</summary>
    public void Finish(long line)
    {
        if (_open.Count > 0)
        {
            const string Cause = "not valid JSON: a bracket is never closed; the file may be cut short";
            throw new KuzureException(Cause, file, _record.Length > 0 ? _recordLine : line);
        }
    }

    [GeneratedRegex(@"^\s*((var |let |const )?[\w.$]+\s*=\s*)?\[")]
    private static partial Regex ArrayStart();

    private static int CountOpen(ReadOnlySpan<char> line)
    {
        int open = 0;
        bool inString = false;
        for (int at = 0; at < line.Length; at++)
        {
            char c = line[at];
            at += inString && c == '\\' ? 1 : 0;
            inString ^= c == '"';
            open += inString ? 0 : c switch { '{' => 1, '}' => -1, _ => 0 };
        }

        return open;
    }

    private static bool StartsWithStep(string path, string step) =>
        path == step || path.StartsWith(step + ".", StringComparison.Ordinal);

    // A name with a bad escape matches no path.
    private static string Unescaped(string name)
    {
        try
        {
            return Regex.Unescape(name);
        }
        catch (RegexParseException)
        {
            return name;
        }
    }

    private void FeedString(char c)
    {
        Keep(c);
        _inString = _escaped || c != '"';
        _escaped = !_escaped && c == '\\';
        if (_inString && _listDepth == 0 && _lastString.Length < LongestName)
        {
            _lastString.Append(c);
        }
    }

    private void FeedSyntax(char c, long line)
    {
        if (_listDepth > 0 && _open.Count == _listDepth && c is ',' or ']')
        {
            EndRecord();
            if (c == ']')
            {
                _open.RemoveAt(_open.Count - 1);
                _listDepth = 0;
            }

            return;
        }

        if (_open.Count == 0 && !StartValue(c, line))
        {
            return;
        }

        _recordLine = _record.Length == 0 ? line : _recordLine;
        Keep(c);
        switch (c)
        {
            case '"':
                _inString = true;
                _lastString.Clear();
                break;
            case ':' when _listDepth == 0 && _open[^1] is not null:
                _open[^1] = Unescaped(_lastString.ToString());
                _hasField |= _open.Count == 1 && StartsWithStep(field, _open[0]!);
                break;
            case '{' or '[':
                Open(c, line);
                break;
            case '}' or ']':
                Close(c, line);
                break;
        }
    }

    // Whether a character outside all brackets starts a value. A script ends with a semicolon.
    private bool StartValue(char c, long line)
    {
        _holdsList = _hasField = false;
        _path = field;
        return c switch
        {
            '{' or '[' => true,
            ';' or ',' => false,
            _ => throw new KuzureException("not valid JSON: there is text outside the brackets", file, line),
        };
    }

    private void Open(char bracket, long line)
    {
        if (_open.Count > 2 * JsonField.MaxDepth)
        {
            throw new KuzureException($"JSON is nested past the limit of {JsonField.MaxDepth} levels", file, line);
        }

        string? path = bracket == '[' && _listDepth == 0 ? PathInElements() : null;
        _open.Add(bracket == '{' ? "" : null);
        if (path is not null)
        {
            _path = path;
            _listDepth = _open.Count;
            _holdsList = true;
            _record.Clear();
        }
    }

    private void Close(char bracket, long line)
    {
        bool isArray = _open[^1] is null;
        if (isArray != (bracket == ']'))
        {
            throw new KuzureException($"not valid JSON: this {bracket} closes nothing", file, line);
        }

        _open.RemoveAt(_open.Count - 1);
        if (_open.Count == 0)
        {
            EndRecord();
        }
    }

    // The field's path in the elements of the array that opens here; null if they are not the records.
    private string? PathInElements()
    {
        if (_open.Count == 0)
        {
            return field;
        }

        string list = string.Join('.', _open);
        if (_open.Contains(null) || !StartsWithStep(field, list))
        {
            return list == UsualList && !_hasField ? field : null;
        }

        // replies.0.body names one element, not each.
        string rest = field[list.Length..].TrimStart('.');
        return rest.Split('.')[0].All(char.IsAsciiDigit) ? null : rest;
    }

    private void Keep(char c)
    {
        if (_listDepth > 0 || !_holdsList)
        {
            _record.Append(c);
        }
    }

    private void EndRecord()
    {
        if (_record.Length > MaxRecordLength)
        {
            throw TooLong();
        }

        if (_record.Length > 0)
        {
            Records.Enqueue(new JsonRecord(_record.ToString(), _recordLine, _path));
            _record.Clear();
        }
    }

    private KuzureException TooLong() => new(
        $"the object is longer than the limit of {MaxRecordLength:N0} characters; if it holds the array of records, "
        + "start --field with that array's name",
        file,
        _recordLine);
}
