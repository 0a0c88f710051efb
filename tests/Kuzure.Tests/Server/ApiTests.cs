using System.Text;
using System.Text.Json.Nodes;
using Kuzure.Server;

namespace Kuzure.Tests.Server;

public class ApiTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Theory]
    [InlineData("/v1/analyze")]
    [InlineData("/v1/normalize")]
    public async Task A_text_gets_the_jsonl_object(string path)
    {
        var answer = await server.PostAsync(path, """{"text": "😀すげー"}""");
        Assert.Equal(("😀すげー", "😀すごい"), ((string?)answer["text"], (string?)answer["normalized"]));
        var token = answer["tokens"]![1]!;
        Assert.Equal(("すげー", "すごい"), ((string?)token["surface"], (string?)token["lemma"]));
        Assert.Equal((1, 4), ((int)token["start"]!, (int)token["end"]!));
    }

    [Theory]
    [InlineData("""{"text": "すごーい、見てる"}""", "すごい、見ている")]
    [InlineData("""{"text": "すごーい、見てる", "level": "spelling"}""", "すごい、見てる")]
    [InlineData("""{"text": "すごーい、見てる", "level": "none"}""", "すごーい、見てる")]
    [InlineData("""{"text": "すごーい", "method": "joint", "level": null, "id": {"text": [1]}}""", "すごい")]
    [InlineData("""{"text": "\u732b\r\n\"\u0000\\"}""", "猫\r\n\"\0\\")]
    [InlineData("""{"text": "", "words": [""], "names": [""]}""", "")]
    [InlineData("\uFEFF{\"text\": \"猫\"}\r\n", "猫")]
    public async Task A_request_is_read_as_its_sender_meant(string body, string normalized) =>
        Assert.Equal(normalized, (string?)(await server.PostAsync("/v1/normalize", body))["normalized"]);

    [Theory]
    [InlineData("""{"texts": []}""")]
    [InlineData("""{"texts": ["すげー", "", "見てる"], "level": "spelling"}""", "すごい", "", "見てる")]
    public async Task A_batch_is_answered_in_order(string body, params string[] normalized) =>
        Assert.Equal(normalized, Each(await server.PostAsync("/v1/normalize", body), "results", "normalized"));

    [Fact]
    public async Task Words_and_names_hold_for_their_own_request_only()
    {
        (string Options, string Normalized)[] cases =
        [
            ("", "きょうことぽよぽ"),
            (""", "words": ["ぽよぽ,名詞,ぽよぽ,ポヨポ"]""", "きょうことポヨポ"),
            (""", "names": ["きょーこ"]""", "きょーことぽよぽ"),
        ];
        await Parallel.ForAsync(0, 90, async (i, _) =>
        {
            var (options, normalized) = cases[i % cases.Length];
            var answer = await server.PostAsync("/v1/normalize", $$"""{"text": "きょーことぽよぽ"{{options}}}""");
            Assert.Equal(normalized, (string?)answer["normalized"]);
        });
    }

    [Fact]
    public async Task Japanese_is_sent_as_itself_whatever_the_content_type_of_the_request()
    {
        using var form = new StringContent("""{"text": "猫"}""", Encoding.UTF8, "application/x-www-form-urlencoded");
        using var response = await server.Client.PostAsync("/v1/analyze", form);
        Assert.StartsWith("""{"text":"猫",""", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_body_of_exactly_the_limit_is_answered()
    {
        string text = string.Concat(Enumerable.Repeat("猫が走った。", 2000));
        string body = $$"""{"text": "{{text}}"}""";
        string padding = new(' ', RequestBody.MaxBytes - Encoding.UTF8.GetByteCount(body));
        var answer = await server.PostAsync("/v1/analyze", padding + body);
        Assert.Equal(text, string.Concat(Each(answer, "tokens", "surface")));
    }

    [Theory]
    [InlineData("""{"text": "サーバーとサーバー\n😀のサーバ"}""")]
    [InlineData("""{"texts": ["サーバーとサーバー", "😀のサーバ"]}""")]
    public async Task Variants_come_in_groups_with_places(string body)
    {
        var group = Assert.Single((await server.PostAsync("/v1/variants", body))["groups"]!.AsArray())!;
        Assert.Equal("サーバー", (string?)group["preferred"]);
        Assert.Equal(["サーバー", "サーバ"], Each(group, "forms", "text"));
        var place = group["forms"]![1]!["places"]![0]!;
        Assert.Equal((2, 3), ((int)place["line"]!, (int)place["column"]!));
    }

    [Fact]
    public async Task The_lattice_holds_the_analysis_and_its_rivals_in_code_points()
    {
        const string Body = """{"text": "😀きょーがっこーはないよっ。"}""";
        var analysis = await server.PostAsync("/v1/analyze", Body);
        var lattice = await server.PostAsync("/v1/lattice", Body);
        var edges = lattice["edges"]!.AsArray().ToLookup(edge => (bool)edge!["chosen"]!);
        Assert.Equal(analysis["tokens"]!.AsArray().Select(Word), edges[true].Select(Word));
        Assert.Contains(edges[false], edge => (double)edge!["margin"]! > 0);
    }

    private static (int Start, int End, string? Normal) Word(JsonNode? word) =>
        ((int)word!["start"]!, (int)word["end"]!, (string?)word["normal"]);

    private static IEnumerable<string?> Each(JsonNode node, string array, string member) =>
        node[array]!.AsArray().Select(item => (string?)item![member]);
}
