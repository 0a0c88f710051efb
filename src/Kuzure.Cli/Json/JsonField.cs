using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Kuzure.IO;

namespace Kuzure.Cli.Json;

/// <summary>Finds a string in one JSON object after another. It is reusable.</summary>
/// <param name="added">Names that the objects must not have.</param>
internal sealed partial class JsonField(IReadOnlyList<string> added)
{
    public const int MaxDepth = 256;

    private const int MostFieldsListed = 200;

    private readonly Utf8Buffer _json = new();
    private (string Text, byte[] Utf8) _path = ("", []);
    private char[] _chars = new char[1024];
    private int _length;
    private Range? _bytes;

    /// <summary>Whether a number, true or false counts as a string, spelled as the object has it.</summary>
    public bool TakesScalars { get; init; }

    /// <summary>The string that was found, without its escapes.</summary>
    public ReadOnlySpan<char> Text => _chars.AsSpan(0, _length);

    /// <summary>Where it lies in its object, with its quotes.</summary>
    public Range Place { get; private set; }

    /// <summary>The first of the added names that the last object has, if any.</summary>
    public string? Clash { get; private set; }

    /// <summary>The paths of the strings in the objects so far; null once the wanted one has been found.</summary>
    public List<string>? OtherFields { get; private set; } = [];

    /// <summary>Puts the escape of U+FFFD for each that is half of a surrogate pair, and counts them.</summary>
    public static string WithoutLoneSurrogates(string json, out int replaced)
    {
        int count = 0;
        string mended = EscapeOrLoneSurrogate().Replace(json, match =>
        {
            bool isLone = match.Groups["lone"].Success;
            count += isLone ? 1 : 0;
            return isLone ? @"\uFFFD" : match.Value;
        });
        replaced = count;
        return mended;
    }

    /// <summary>Whether an object has a string at a path, in which dots lead into objects and arrays.</summary>
    /// <exception cref="JsonException">It is not one valid object.</exception>
    /// <exception cref="InvalidOperationException">A string in it has half of a surrogate pair.</exception>
    public bool Find(ReadOnlySpan<char> json, string path)
    {
        _path = path == _path.Text ? _path : (path, Encoding.UTF8.GetBytes(path));
        _bytes = null;
        Clash = null;
        _json.Clear();
        _json.Append(WithoutNonFinite(json));
        var reader = new Utf8JsonReader(_json.Written, new JsonReaderOptions { MaxDepth = MaxDepth });
        reader.Read();
        var again = reader;
        Search(ref reader, _path.Utf8);

        // Reading on finds anything that follows the object.
        reader.Read();
        if (_bytes is not { } found)
        {
            NoteFields(ref again, parent: null);
            return false;
        }

        OtherFields = null;
        int before = Encoding.UTF8.GetCharCount(_json.Written[..found.Start]);
        int after = Encoding.UTF8.GetCharCount(_json.Written[found.End..]);
        Place = before..^after;
        if (!_json.Written[found].StartsWith((byte)'"'))
        {
            // NaN was hidden from the parser.
            json[Place].CopyTo(_chars);
        }

        return true;
    }

    // Python writes NaN and Infinity, which JSON lacks. The parser sees digits there, and the output the original.
    private static ReadOnlySpan<char> WithoutNonFinite(ReadOnlySpan<char> json)
    {
        if (!json.Contains("NaN", StringComparison.Ordinal) && !json.Contains("Infinity", StringComparison.Ordinal))
        {
            return json;
        }

        return StringOrNonFinite().Replace(
            json.ToString(), match => match.ValueSpan[0] == '"' ? match.Value : new string('1', match.Length));
    }

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|NaN|Infinity
        """)]
    private static partial Regex StringOrNonFinite();

    [GeneratedRegex(@"\\u(?i:d[89ab]..)\\u(?i:d[c-f]..)|(?<lone>\\u(?i:d[89a-f][0-9a-f]{2}))|\\.")]
    private static partial Regex EscapeOrLoneSurrogate();

    private static bool ReadMember(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray);

    private static bool IsContainer(JsonTokenType type) =>
        type is JsonTokenType.StartObject or JsonTokenType.StartArray;

    // The length of the path's start that names the member or element at the reader, or -1.
    private static int Match(ref Utf8JsonReader reader, ReadOnlySpan<byte> path, int index)
    {
        foreach (var step in path.Split((byte)'.'))
        {
            var name = path[..step.End];
            bool matches = reader.TokenType == JsonTokenType.PropertyName
                ? reader.ValueTextEquals(name)
                : int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int n) && n == index;
            if (matches)
            {
                return name.Length;
            }
        }

        return -1;
    }

    // Reads to the end of the object or array at the reader. A name may itself hold dots.
    private void Search(ref Utf8JsonReader reader, ReadOnlySpan<byte> path)
    {
        for (int index = 0; ReadMember(ref reader); index++)
        {
            int matched = Match(ref reader, path, index);
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                NoteClash(ref reader);
                reader.Read();
            }

            if (matched == path.Length && IsWanted(reader.TokenType))
            {
                Take(ref reader);
            }
            else if (matched >= 0 && matched < path.Length && IsContainer(reader.TokenType))
            {
                Search(ref reader, path[(matched + 1)..]);
            }
            else
            {
                reader.Skip();
            }
        }
    }

    private bool IsWanted(JsonTokenType type) => type == JsonTokenType.String
        || (TakesScalars && type is JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False);

    private void NoteClash(ref Utf8JsonReader reader)
    {
        for (int i = 0; i < added.Count && reader.CurrentDepth == 1; i++)
        {
            Clash ??= reader.ValueTextEquals(added[i]) ? added[i] : null;
        }
    }

    private void Take(ref Utf8JsonReader reader)
    {
        if (_chars.Length < reader.ValueSpan.Length)
        {
            _chars = new char[2 * reader.ValueSpan.Length];
        }

        _length = reader.TokenType == JsonTokenType.String
            ? reader.CopyString(_chars)
            : Encoding.UTF8.GetChars(reader.ValueSpan, _chars);
        _bytes = (int)reader.TokenStartIndex..(int)reader.BytesConsumed;
    }

    private void NoteFields(ref Utf8JsonReader reader, string? parent)
    {
        for (int index = 0; OtherFields is { Count: < MostFieldsListed } && ReadMember(ref reader); index++)
        {
            bool isNamed = reader.TokenType == JsonTokenType.PropertyName;
            string path = parent + (isNamed ? reader.GetString() : index.ToString(CultureInfo.InvariantCulture));
            if (isNamed)
            {
                reader.Read();
            }

            if (IsContainer(reader.TokenType))
            {
                NoteFields(ref reader, path + ".");
            }
            else if (IsWanted(reader.TokenType) && !OtherFields.Contains(path))
            {
                OtherFields.Add(path);
            }
        }
    }
}
