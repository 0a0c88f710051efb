using System.Buffers;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using static Kuzure.Server.RequestOptions;

namespace Kuzure.Server;

/// <summary>What a POST asks for: one text or a batch, and how to read it.</summary>
internal sealed class ApiRequest
{
    private Level? _level;
    private Method? _method;
    private List<string>? _words;
    private List<string>? _names;

    /// <summary>The text, unless this is a batch.</summary>
    public string? Text { get; private set; }

    /// <summary>The texts, if this is a batch.</summary>
    public List<string>? Texts { get; private set; }

    /// <summary>The text, or the batch as the lines of one text.</summary>
    public string Document => Text ?? string.Join('\n', Texts!);

    /// <summary>The batch, or the lines of the text.</summary>
    public IReadOnlyList<string> Posts =>
        Texts ?? [.. Text!.Split(["\r\n", "\r", "\n"], StringSplitOptions.None)];

    public RequestOptions Options { get; } = new();

    /// <exception cref="BadHttpRequestException">The body is not such a request.</exception>
    public static ApiRequest Parse(ReadOnlySequence<byte> body)
    {
        var start = new SequenceReader<byte>(body);
        start.IsNext(Encoding.UTF8.Preamble, advancePast: true);
        var json = new Utf8JsonReader(start.UnreadSequence);
        var request = new ApiRequest();
        try
        {
            request.Read(ref json);
        }
        catch (JsonException error)
        {
            string place = $"line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}";
            throw new BadHttpRequestException($"The body is not valid JSON: see {place}.");
        }
        catch (InvalidOperationException)
        {
            throw NotUnicode();
        }

        return (request.Text, request.Texts) switch
        {
            (null, null) => throw new BadHttpRequestException("\"text\" is missing."),
            (not null, not null) => throw new BadHttpRequestException("Send \"text\" or \"texts\", not both."),
            _ => request,
        };
    }

    /// <summary>The server's analyzer with this request's choices, which no other request sees.</summary>
    /// <exception cref="BadHttpRequestException">One of the words is bad.</exception>
    /// <exception cref="KuzureException">One of the names is bad, or the model lacks the method.</exception>
    public Analyzer Configure(Analyzer analyzer)
    {
        analyzer = _level is { } level ? analyzer.WithLevel(level) : analyzer;
        analyzer = _method is { } method ? analyzer.WithMethod(method) : analyzer;
        analyzer = _words is null ? analyzer : analyzer.WithWords(ParseWords(_words));
        return _names is null ? analyzer : analyzer.WithNames(_names);
    }

    private static UserDictionary ParseWords(List<string> lines) => Within("words", () => UserDictionary.Parse(lines));

    private static string ReadString(ref Utf8JsonReader json, string name) =>
        json.TokenType == JsonTokenType.String ? json.GetString()! : throw MustBe(name, "a string");

    private static List<string> ReadStrings(ref Utf8JsonReader json, string name)
    {
        var strings = new List<string>();
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.String)
        {
            strings.Add(json.GetString()!);
        }

        return json.TokenType == JsonTokenType.EndArray ? strings : throw MustBe(name, "an array of strings");
    }

    private void Read(ref Utf8JsonReader json)
    {
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            throw new BadHttpRequestException("The body must be a JSON object, such as {\"text\": \"すごーい\"}.");
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            string name = json.GetString()!;
            if (json.Read() && json.TokenType != JsonTokenType.Null)
            {
                ReadValue(ref json, name);
            }
        }

        // Throws if anything but white space follows the object.
        json.Read();
    }

    private void ReadValue(ref Utf8JsonReader json, string name)
    {
        switch (name)
        {
            case "text" when json.TokenType == JsonTokenType.StartArray:
                throw MustBe(name, "a string; a batch goes in \"texts\"");
            case "text":
                Text = ReadString(ref json, name);
                break;
            case "texts":
                Texts = ReadStrings(ref json, name);
                break;
            case "level":
                _level = Choose<Level>(name, ReadString(ref json, name));
                break;
            case "method":
                _method = Choose<Method>(name, ReadString(ref json, name));
                break;
            case "words":
                _words = ReadStrings(ref json, name);
                break;
            case "names":
                _names = ReadStrings(ref json, name);
                break;
            default:
                Options.Add(name, JsonElement.ParseValue(ref json));
                break;
        }
    }
}
