using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>Reads JSON Lines, of which one string field is the text. Objects that lack it are passed over, unless all do.</summary>
internal sealed partial class JsonLinesReader(LineReader lines, string field, IReadOnlyList<string> added) : RecordReader(lines)
{
    private const int MostFieldsListed = 200;

    private readonly byte[] _path = Encoding.UTF8.GetBytes(field);
    private readonly Utf8Buffer _json = new();

    // The string fields met so far, for the message; null once the chosen one has been met.
    private List<string>? _otherFields = [];
    private bool _anyObject;
    private char[] _text = new char[1024];
    private (int Start, int End, int Length)? _found;

    public override bool ReadInto(TextBlock block)
    {
        if (!Lines.Read())
        {
            return _anyObject && _otherFields is not null
                ? throw new KuzureException($"no line has a text field '{field}'; the text fields are {Listing.Of(_otherFields)}", Lines.Name)
                : false;
        }

        _found = null;
        if (!Lines.Line.IsWhiteSpace())
        {
            Parse();
        }

        if (_found is var (start, end, length))
        {
            var place = Encoding.UTF8.GetCharCount(_json.Written[..start])..^Encoding.UTF8.GetCharCount(_json.Written[end..]);
            block.Add(RecordKind.Text, Lines.Number, Lines.Line, place, _text.AsSpan(0, length));
        }
        else
        {
            block.Add(RecordKind.Other, Lines.Number, Lines.Line);
        }

        return true;
    }

    private void Parse()
    {
        _json.Clear();
        _json.Append(WithoutNonFinite(Lines.Line));
        try
        {
            var reader = new Utf8JsonReader(_json.Written, new JsonReaderOptions { MaxDepth = 256 });
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new KuzureException("--field needs a JSON object on each line; for an array, use jq -c '.[]' first", Lines.Name, Lines.Number);
            }

            _anyObject = true;
            var again = reader;
            Search(ref reader, _path);

            // Reading on finds anything that follows the object.
            reader.Read();
            if (_otherFields is { Count: < MostFieldsListed })
            {
                NoteFields(ref again, null);
            }
        }
        catch (JsonException e)
        {
            throw new KuzureException($"not valid JSON at byte {e.BytePositionInLine + 1}; --field needs one whole object on each line", Lines.Name, Lines.Number, e);
        }
        catch (InvalidOperationException e)
        {
            throw new KuzureException(@"a string has half of a surrogate pair (\uD800 to \uDFFF), which is not a character", Lines.Name, Lines.Number, e);
        }
    }

    // Python writes NaN and Infinity, which JSON lacks. The parser sees digits in their place, and the output has the original.
    private static ReadOnlySpan<char> WithoutNonFinite(ReadOnlySpan<char> json) =>
        json.Contains("NaN", StringComparison.Ordinal) || json.Contains("Infinity", StringComparison.Ordinal)
            ? StringOrNonFinite().Replace(json.ToString(), match => match.ValueSpan[0] == '"' ? match.Value : new string('1', match.Length))
            : json;

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|NaN|Infinity
        """)]
    private static partial Regex StringOrNonFinite();

    // Reads to the end of the object or array at the reader. A name may itself hold dots.
    private void Search(ref Utf8JsonReader reader, ReadOnlySpan<byte> path)
    {
        for (int index = 0; reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray); index++)
        {
            int matched = Match(ref reader, path, index);
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                RefuseAdded(ref reader);
                reader.Read();
            }

            if (matched == path.Length && reader.TokenType == JsonTokenType.String)
            {
                Take(ref reader);
            }
            else if (matched >= 0 && matched < path.Length && reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                Search(ref reader, path[(matched + 1)..]);
            }
            else
            {
                reader.Skip();
            }
        }
    }

    // The length of the path's start that names the member or element at the reader, or -1.
    private static int Match(ref Utf8JsonReader reader, ReadOnlySpan<byte> path, int index)
    {
        foreach (var step in path.Split((byte)'.'))
        {
            var name = path[..step.End];
            if (reader.TokenType == JsonTokenType.PropertyName ? reader.ValueTextEquals(name) : int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int wanted) && wanted == index)
            {
                return name.Length;
            }
        }

        return -1;
    }

    private void RefuseAdded(ref Utf8JsonReader reader)
    {
        for (int i = 0; i < added.Count && reader.CurrentDepth == 1; i++)
        {
            if (reader.ValueTextEquals(added[i]))
            {
                throw new KuzureException($"there is already a field '{added[i]}'; choose another name for the result with --into", Lines.Name, Lines.Number);
            }
        }
    }

    private void Take(ref Utf8JsonReader reader)
    {
        if (_text.Length < reader.ValueSpan.Length)
        {
            _text = new char[2 * reader.ValueSpan.Length];
        }

        _found = ((int)reader.TokenStartIndex, (int)reader.BytesConsumed, reader.CopyString(_text));
        _otherFields = null;
    }

    private void NoteFields(ref Utf8JsonReader reader, string? parent)
    {
        for (int index = 0; reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray); index++)
        {
            bool named = reader.TokenType == JsonTokenType.PropertyName;
            string path = parent + (named ? reader.GetString() : index.ToString(CultureInfo.InvariantCulture));
            if (named)
            {
                reader.Read();
            }

            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                NoteFields(ref reader, path + ".");
            }
            else if (reader.TokenType == JsonTokenType.String && _otherFields is { Count: < MostFieldsListed } && !_otherFields.Contains(path))
            {
                _otherFields.Add(path);
            }
        }
    }
}
