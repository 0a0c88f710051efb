using System.Runtime.ExceptionServices;
using System.Text.Json;
using Kuzure.Cli.Files;
using Kuzure.Cli.Json;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>
/// Reads JSON Lines or a JSON document, of whose objects one string field is the text. Objects that lack it are passed
/// over, unless all do.
/// </summary>
internal sealed class JsonReader : RecordReader
{
    private readonly string _path;
    private readonly string? _groupPath;
    private readonly JsonField _field;
    private readonly JsonField _group = new([]) { TakesScalars = true };

    // Null for JSON Lines.
    private JsonSplitter? _document;
    private ExceptionDispatchInfo? _failure;
    private bool _isLayoutKnown, _anyObject, _hasGroup;

    /// <param name="lines">The file.</param>
    /// <param name="path">The field's name, with dots that lead into objects and arrays.</param>
    /// <param name="groupPath">That of a second field that is wanted, if any.</param>
    /// <param name="added">Names that the objects must not have.</param>
    public JsonReader(LineReader lines, string path, string? groupPath, IReadOnlyList<string> added)
        : base(lines)
    {
        _path = path;
        _groupPath = groupPath;
        _field = new JsonField(added);
        lines.CutsLongLines = true;
    }

    public override bool MayWait => _document is not { Records.Count: > 0 } && base.MayWait;

    public override bool HasText => _field.OtherFields is null && (_groupPath is null || _group.OtherFields is null);

    public override KuzureException? Lack => (_field.OtherFields, _group.OtherFields) switch
    {
        _ when HasText || !_anyObject => null,
        ({ } texts, _) =>
            new($"no line has a text field '{_path}'; the text fields are {Listing.Of(texts)}", Lines.Name),
        (_, var all) => new($"no line has a field '{_groupPath}'; the fields are {Listing.Of(all ?? [])}", Lines.Name),
    };

    /// <summary>The paths of the strings in the records at the top of a file, as far as it is JSON.</summary>
    public static List<string> FieldsIn(IEnumerable<string> top) => Probe(top, path: "").OtherFields ?? [];

    public override bool ReadInto(TextBlock block)
    {
        while (_document is not { Records.Count: > 0 })
        {
            // The records before a fault still get their results.
            _failure?.Throw();
            if (!Lines.Read())
            {
                _document?.Finish(Lines.Number);
                return false;
            }

            FindLayout();
            if (_document is null)
            {
                Add(block, Lines.Line, Lines.Number, _path);
                return true;
            }

            Feed(_document);
        }

        var record = _document.Records.Dequeue();
        Add(block, record.Json, record.Line, record.Path);
        return true;
    }

    // Looks for a field in the records of some lines, taken as a document, up to the first fault.
    private static JsonField Probe(IEnumerable<string> lines, string path)
    {
        var splitter = new JsonSplitter("", path);
        var field = new JsonField([]);
        try
        {
            foreach (string line in lines)
            {
                splitter.Feed(line, line: 0, endsLine: true);
                while (field.OtherFields is not null && splitter.Records.TryDequeue(out var record))
                {
                    field.Find(JsonField.WithoutLoneSurrogates(record.Json, out _), record.Path);
                }
            }
        }
        catch (Exception e) when (e is KuzureException or JsonException)
        {
            // It is reported when the line is read in earnest.
        }

        return field;
    }

    private void FindLayout()
    {
        if (!_isLayoutKnown && !Lines.Line.IsWhiteSpace())
        {
            _isLayoutKnown = true;
            Lines.CutsLongLines = StartsDocument(Lines.Line.TrimStart());
            _document = Lines.CutsLongLines ? new JsonSplitter(Lines.Name, _path) : null;
        }
    }

    private bool StartsDocument(ReadOnlySpan<char> first)
    {
        if (first[0] != '{')
        {
            return JsonSplitter.StartsArray(first);
        }

        if (Lines.IsCut || JsonSplitter.IsLeftOpen(first))
        {
            return true;
        }

        // A whole object on a line is a record, unless only an array in it has the field.
        string line = first.ToString();
        try
        {
            return !new JsonField([]).Find(JsonField.WithoutLoneSurrogates(line, out _), _path)
                && Probe([line], _path).OtherFields is null;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private void Feed(JsonSplitter document)
    {
        try
        {
            document.Feed(Lines.Line, Lines.Number, endsLine: !Lines.IsCut);
        }
        catch (KuzureException e)
        {
            _failure = ExceptionDispatchInfo.Capture(e);
        }
    }

    private void Add(TextBlock block, ReadOnlySpan<char> json, long line, string path)
    {
        if (!json.IsWhiteSpace() && Find(ref json, line, path))
        {
            block.Add(RecordKind.Text, line, json, _field.Place, _field.Text, _hasGroup ? _group.Text : default);
        }
        else
        {
            block.Add(RecordKind.Other, line, json);
        }
    }

    // Like the text's, the second path may start with the name of the array of records.
    private string InRecord(string groupPath, string textPathInRecord)
    {
        string list = _path[..^textPathInRecord.Length];
        return groupPath.StartsWith(list, StringComparison.Ordinal) ? groupPath[list.Length..] : groupPath;
    }

    private bool Find(ref ReadOnlySpan<char> json, long line, string path)
    {
        if (json.TrimStart()[0] != '{')
        {
            const string Cause = "--field needs a JSON object on each line, or an array of objects";
            throw new KuzureException(Cause, Lines.Name, line);
        }

        _anyObject = true;
        try
        {
            bool found = _field.Find(json, path);
            _hasGroup = found && _groupPath is not null && _group.Find(json, InRecord(_groupPath, path));
            return _field.Clash is not { } name ? found : throw new KuzureException(
                $"there is already a field '{name}'; choose another name for the result with --into", Lines.Name, line);
        }
        catch (JsonException e)
        {
            string where = _document is null ? $"at byte {e.BytePositionInLine + 1}" : "in the object that starts here";
            throw new KuzureException($"not valid JSON {where}", Lines.Name, line, e);
        }
        catch (InvalidOperationException e)
        {
            json = JsonField.WithoutLoneSurrogates(json.ToString(), out int replaced);
            if (!Lines.ReplacesInvalid || replaced == 0)
            {
                const string Cause = @"a string has half of a surrogate pair (\uD800 to \uDFFF), such as a cut emoji";
                throw new KuzureException($"{Cause}; go on with --replace-invalid", Lines.Name, line, e);
            }

            Lines.CountReplaced(replaced, line);
            return Find(ref json, line, path);
        }
    }
}
