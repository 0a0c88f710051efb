using System.Net;
using System.Text.Json.Nodes;

namespace Kuzure.Tests.Server;

/// <summary>The endpoints that take members of their own.</summary>
public class OptionTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Theory]
    [InlineData("", "ねこをみている")]
    [InlineData(""", "level": "none" """, "ねこをみてる")]
    [InlineData(""", "format": "furigana" """, "猫《ねこ》を見《み》ている")]
    [InlineData(""", "words": ["猫,名詞,にゃんこ"]""", "にゃんこをみている")]
    public async Task A_text_is_read(string options, string reading) =>
        Assert.Equal(reading, (string?)(await Post("read", "猫を見てる", options))["reading"]);

    [Fact]
    public async Task Pieces_have_furigana_for_kanji_alone_and_no_markup()
    {
        var pieces = (await Post("read", "<b>《PCで食べる", """, "format": "html" """))["pieces"]!;
        Assert.Equal(["<b>《PCで", "食", "べる"], Each(pieces, "text"));
        Assert.Equal(["", "た", ""], Each(pieces, "furigana"));
    }

    [Fact]
    public async Task Sentences_have_offsets_in_code_points()
    {
        var results = (await server.PostAsync("/v1/sentences", """{"texts": ["着いた😊今どこ？", ""]}"""))["results"]!;
        Assert.Equal(["着いた😊", "今どこ？"], Each(results[0]!["sentences"]!, "text"));
        Assert.Equal(["4", "8"], Each(results[0]!["sentences"]!, "end"));
        Assert.Empty(results[1]!["sentences"]!.AsArray());
    }

    [Theory]
    [InlineData("", "猫 走る 犬")]
    [InlineData(""", "top": 1""", "猫")]
    [InlineData(""", "tags": ["verb"]""", "走る")]
    [InlineData(""", "by": ["a", "a", "", "b"], "tags": ["noun"], "top": 1""", "猫 犬")]
    public async Task Words_are_counted_by_key(string options, string keys)
    {
        var answer = await Post("count", @"猫とネコが走る\r\nネコが走った\n\n犬だ", options);
        Assert.Equal(keys.Split(' '), Each(answer["words"]!, "key"));
        Assert.Equal(3, (int)answer["lines"]!);
    }

    [Theory]
    [InlineData("", "ヌポる")]
    [InlineData(""", "kinds": "nouns" """)]
    [InlineData(""", "words": ["ヌポる,動詞"]""")]
    public async Task New_words_are_found(string options, params string[] lemmas)
    {
        var answer = await Post("discover", @"昨日ヌポった\nまだヌポらない\nすぐヌポればいい\n毎日ヌポります", options);
        Assert.Equal(lemmas, Each(answer["words"]!, "lemma"));
    }

    [Theory]
    [InlineData("", "サーバーとサーバーとサーバーの設定")]
    [InlineData(""", "prefer": ["サーバ"]""", "サーバとサーバとサーバの設定")]
    [InlineData(""", "ignore": ["サーバ"]""", "サーバーとサーバーとサーバの設定")]
    [InlineData(""", "off": ["katakana"], "rules": ["", "設定 → 構成"], "all": true""", "サーバーとサーバーとサーバの構成")]
    public async Task A_text_is_unified(string options, string unified) =>
        Assert.Equal(unified, (string?)(await Post("unify", "サーバーとサーバーとサーバの設定", options))["unified"]);

    [Theory]
    [InlineData("read", """ "format": "romaji" """, "kana, furigana or html")]
    [InlineData("read", """ "format": "\ud800" """, "not valid Unicode")]
    [InlineData("count", """ "top": 0""", "from 1")]
    [InlineData("count", """ "top": "3" """, "from 1")]
    [InlineData("count", """ "tags": "noun" """, "an array of strings")]
    [InlineData("count", """ "tags": ["nuon"]""", "'nuon' is not a tag")]
    [InlineData("count", """ "by": ["a", "b"]""", "one for each text")]
    [InlineData("discover", """ "kinds": 1""", "a string")]
    [InlineData("variants", """ "off": ["colour"]""", "katakana, okurigana")]
    [InlineData("variants", """ "rules": ["a → b", "c"]""", "line 2: expected")]
    [InlineData("unify", """ "all": "yes" """, "true or false")]
    public async Task A_bad_member_is_refused_only_where_it_means_something(string path, string member, string cause)
    {
        string body = $$"""{"text": "猫", {{member}}}""";
        using var response = await server.SendAsync($"/v1/{path}", body);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Equal("猫", (string?)(await server.PostAsync("/v1/analyze", body))["normalized"]);
    }

    private static IEnumerable<string> Each(JsonNode array, string member) =>
        array.AsArray().Select(item => item![member]!.ToString());

    private Task<JsonNode> Post(string path, string text, string options) =>
        server.PostAsync($"/v1/{path}", $$"""{"text": "{{text}}"{{options}}}""");
}
