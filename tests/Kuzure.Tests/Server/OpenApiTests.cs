using System.Text.Json;
using System.Text.Json.Nodes;
using Kuzure.IO;

namespace Kuzure.Tests.Server;

public class OpenApiTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Theory]
    [InlineData("/v1/analyze")]
    [InlineData("/v1/normalize")]
    [InlineData("/v1/variants")]
    [InlineData("/v1/unify")]
    [InlineData("/v1/lattice")]
    [InlineData("/v1/read")]
    [InlineData("/v1/sentences")]
    [InlineData("/v1/count")]
    [InlineData("/v1/discover")]
    public async Task The_documented_example_gets_an_answer_of_the_documented_shape(string path)
    {
        var document = JsonNode.Parse(await server.Client.GetStringAsync("/openapi.json"))!;
        var operation = document["paths"]![path]!["post"]!;
        var example = operation["requestBody"]!["content"]!["application/json"]!["example"]!;
        var schema = operation["responses"]!["200"]!["content"]!["application/json"]!["schema"]!;
        var answer = await server.PostAsync(path, example.ToJsonString());
        Assert.True(Matches(answer, schema), answer.ToJsonString());
    }

    [Fact]
    public async Task The_documented_choices_are_the_librarys()
    {
        var schemas = JsonNode.Parse(await server.Client.GetStringAsync("/openapi.json"))!["components"]!["schemas"]!;
        Assert.Equal(EnumNames<Level>.All, Choices(Member("Request", "level")));
        Assert.Equal(EnumNames<Method>.All, Choices(Member("Request", "method")));
        Assert.Equal(EnumNames<ReadingFormat>.All, Choices(Member("ReadRequest", "format")));
        Assert.Equal(EnumNames<DiscoveryKinds>.All, Choices(Member("DiscoverRequest", "kinds")));
        Assert.Equal(EnumNames<VariantKind>.All, Choices(Member("VariantsRequest", "off")["items"]!));

        JsonNode Member(string schema, string name) =>
            (schemas[schema]!["allOf"]?[1] ?? schemas[schema]!)["properties"]![name]!;

        static IEnumerable<string> Choices(JsonNode schema) => schema["enum"]!.AsArray().GetValues<string>();
    }

    // Stricter than JSON Schema: a member that the document lacks is a mismatch, and so is an empty array, which would
    // prove nothing.
    private static bool Matches(JsonNode value, JsonNode schema) => schema switch
    {
        _ when (string?)schema["$ref"] is { } target => Matches(value, Resolve(target, schema.Root)),
        _ when schema["oneOf"] is JsonArray choices => choices.Count(choice => Matches(value, choice!)) == 1,
        _ when schema["enum"] is JsonArray values => values.Any(allowed => JsonNode.DeepEquals(allowed, value)),
        _ => MatchesType(value, schema),
    };

    private static bool MatchesType(JsonNode value, JsonNode schema) => (string?)schema["type"] switch
    {
        "object" => value is JsonObject members && MatchesMembers(members, schema["properties"]!.AsObject()),
        "array" => value is JsonArray { Count: > 0 } items && items.All(item => Matches(item!, schema["items"]!)),
        "string" => value.GetValueKind() is JsonValueKind.String,
        "boolean" => value.GetValueKind() is JsonValueKind.True or JsonValueKind.False,
        _ => value.GetValueKind() is JsonValueKind.Number,
    };

    private static bool MatchesMembers(JsonObject members, JsonObject properties) =>
        members.Count == properties.Count
        && members.All(member => properties[member.Key] is { } schema && Matches(member.Value!, schema));

    private static JsonNode Resolve(string reference, JsonNode root) =>
        reference.Split('/').Skip(1).Aggregate(root, (node, name) => node[name]!);
}
