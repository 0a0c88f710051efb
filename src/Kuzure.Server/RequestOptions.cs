using System.Text.Json;
using Kuzure.IO;
using Microsoft.AspNetCore.Http;

namespace Kuzure.Server;

/// <summary>
/// The members of a request that only some endpoints take. Each is checked when it is asked for, so that the other
/// endpoints go on ignoring it.
/// </summary>
internal sealed class RequestOptions
{
    private Dictionary<string, JsonElement>? _members;

    public static BadHttpRequestException MustBe(string name, string expected) =>
        new($"\"{name}\" must be {expected}.");

    public static BadHttpRequestException NotUnicode() =>
        new("A string in the body is not valid Unicode; send JSON as UTF-8.");

    /// <summary>The member of an enum that a value names in lower case, as on the command line.</summary>
    public static T Choose<T>(string name, string value)
        where T : struct, Enum =>
        EnumNames<T>.Find(value)
        ?? throw MustBe(name, $"{string.Join(", ", EnumNames<T>.All[..^1])} or {EnumNames<T>.All[^1]}");

    /// <summary>Reads the lines that a member has, and names it in the error for a bad one.</summary>
    public static T Within<T>(string name, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (KuzureException error)
        {
            // A parser of files starts its message with "name:2:".
            string cause = error.File == name ? $"line {error.Message[(name.Length + 1)..]}" : error.Message;
            throw new BadHttpRequestException($"In \"{name}\", {cause}");
        }
    }

    public void Add(string name, JsonElement value) => (_members ??= [])[name] = value;

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Find(name) is { } value ? Choose<T>(name, Text(value, name, "a string")) : null;

    public bool Flag(string name) => Find(name)?.ValueKind switch
    {
        null or JsonValueKind.False => false,
        JsonValueKind.True => true,
        _ => throw MustBe(name, "true or false"),
    };

    public int? Count(string name) => Find(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Number } number when number.TryGetInt32(out int count) && count > 0 => count,
        _ => throw MustBe(name, "a whole number from 1"),
    };

    public string[] Strings(string name)
    {
        const string Expected = "an array of strings";
        return Find(name) switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } array =>
                [.. array.EnumerateArray().Select(item => Text(item, name, Expected))],
            _ => throw MustBe(name, Expected),
        };
    }

    private static string Text(JsonElement value, string name, string expected)
    {
        try
        {
            return value.ValueKind == JsonValueKind.String ? value.GetString()! : throw MustBe(name, expected);
        }
        catch (InvalidOperationException)
        {
            throw NotUnicode();
        }
    }

    private JsonElement? Find(string name) => _members?.TryGetValue(name, out var value) == true ? value : null;
}
