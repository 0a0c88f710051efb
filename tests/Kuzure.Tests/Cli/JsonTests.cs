using System.Text;
using System.Text.Json;
using Kuzure.IO;

namespace Kuzure.Tests.Cli;

public class JsonTests
{
    private const string Export = """
        {
          "guild": {"name": "猫の会", "roles": [{"text": "役"}]},
          "messages": [
            {"id": 1, "text": "ｶﾞﾑ [,]"},
            {"id": 2, "text": null}
          ],
          "count": 2
        }
        """;

    [Theory]
    [InlineData("""{"a":{"b":"\u732b"},"b":"犬"}""", "a.b")]
    [InlineData("""{"x":NaN,"t":"NaN\"\u732b","y":[-Infinity]}""", "t")]
    [InlineData("""{"a.b":"\u732b"}""", "a.b")]
    [InlineData("""{"a":[{"b":"\u72ac"},{"b":"\u732b\n"}]}""", "a.1.b")]
    [InlineData("""{ "名": 12345678901234567890123, "\u672c文" : "\u732b", "p": 1.50 }""", "本文")]
    [InlineData("{\"t\":null}\n\n{}\n{\"t\":\"\\u732b\"}", "t")]
    [InlineData("""{"messages":[{"t":"犬"}],"t":"\u732b"}""", "t")]
    public void Only_the_chosen_field_is_rewritten(string json, string field) =>
        Assert.Equal(json.Replace(@"\u732b", "猫") + "\n", Normalize(json, field).Output);

    [Theory]
    [InlineData("[\n {\"t\": \"ｶﾞﾑ\", \"n\": 1.50},\n {\"n\": 2}\n]", "t", """{"t":"ガム","n":1.50}""", """{"n":2}""")]
    [InlineData("""[{"t":"ｶﾞﾑ\"}],"},{"t":"\\"}]""", "t", """{"t":"ガム\"}],"}""", """{"t":"\\"}""")]
    [InlineData("window.YTD.tweets.part0 = [ {\n\"a\" : {\"t\" : \"ｶﾞﾑ\"}\n} ];", "a.t", """{"a":{"t":"ガム"}}""")]
    [InlineData("{\n \"t\": \"ｶﾞﾑ\"\n}\n{\n \"t\": \"猫\"\n}", "t", """{"t":"ガム"}""", """{"t":"猫"}""")]
    [InlineData("""{"n":1,"data":{"posts":[{"t":"ｶﾞﾑ"}]}}""", "data.posts.t", """{"t":"ガム"}""")]
    [InlineData(Export, "text", """{"id":1,"text":"ガム [,]"}""", """{"id":2,"text":null}""")]
    [InlineData(Export, "messages.text", """{"id":1,"text":"ガム [,]"}""", """{"id":2,"text":null}""")]
    [InlineData("[]", "t")]
    public void A_document_gives_a_line_for_each_record(string json, string field, params string[] lines)
    {
        var run = Normalize(json, field);

        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal(lines, run.Lines);
    }

    [Fact]
    public void An_array_on_one_line_may_be_longer_than_a_line_may()
    {
        const int Count = 170;
        string record = $$"""{"t":"猫","pad":"{{new string(',', LineReader.MaxLineBytes / 160)}}"}""";

        var run = CliRun.WithInput(
            $"[{string.Join(',', Enumerable.Repeat(record, Count))}]", "normalize", "--field", "t", "--format", "diff");

        Assert.Equal(Enumerable.Repeat("猫", Count), run.Lines);
    }

    [Theory]
    [InlineData("""{"id":1,"text":"猫"}""", "id text normalized tokens", "--field", "text")]
    [InlineData("""{"body":"猫"}""", "body text normalized tokens", "--field", "body")]
    [InlineData("""[{"body":"猫"}]""", "body text normalized tokens", "--field", "body")]
    [InlineData("""{"text":"猫","tokens":3}""", "text tokens k", "--field", "text", "--into", "k")]
    public void Jsonl_adds_its_members_to_the_object(string json, string members, params string[] options)
    {
        var run = CliRun.WithInput(json, ["analyze", "--format", "jsonl", .. options]);

        Assert.Equal(members.Split(' '), JsonElement.Parse(run.Output).EnumerateObject().Select(each => each.Name));
    }

    [Fact]
    public void Wakati_adds_a_field() => Assert.Equal(
        """{"t":"猫が","t_wakati":"猫 が"}""" + "\n",
        CliRun.WithInput("""{"t":"猫が"}""", "analyze", "--format", "wakati", "--field", "t").Output);

    [Theory]
    [InlineData("""{"t":"猫\ud83d"}""", "猫\uFFFD", 1)]
    [InlineData("""{"t":"\uDE00\ud83d\ude00\\ud83d\ud83d"}""", "\uFFFD😀\\ud83d\uFFFD", 2)]
    public void Half_of_an_emoji_is_refused_or_replaced_and_counted(string json, string text, int count)
    {
        string lines = $"{{\"t\":\"犬\"}}\n{json}\n{{\"t\":\"鳥\"}}";
        var run = Normalize(lines, "t", "--replace-invalid", "--level", "none");

        Normalize(lines, "t").AssertFailed(1, "<stdin>:2: a string has half of a surrogate pair");
        Assert.Equal(["犬", text, "鳥"], run.Lines.Select(line => JsonElement.Parse(line).GetProperty("t").GetString()));
        Assert.Matches($"replaced {count} .* first on line 2", run.Error);
    }

    [Theory]
    [InlineData("""{"n":1,"a":{"b":"猫"}}""", "no line has a text field 't'; the text fields are 'a.b'")]
    [InlineData(Export, "no line has a text field 't'; the text fields are 'text'")]
    [InlineData("{\"t\":\"猫\"}\n{\"t\":", "<stdin>:2: not valid JSON")]
    [InlineData("{\"t\":\n{\"t\":\"猫\"}", "<stdin>:1: not valid JSON")]
    [InlineData("""{"t":"猫"}{}""", "<stdin>:1: not valid JSON")]
    [InlineData("[\n{\"t\":\"猫\"},\n{\"t\":\"犬\"", "<stdin>:3: not valid JSON: a bracket is never closed")]
    [InlineData("[\n{\"t\":\"猫\"},\n{\"t\" 1}]", "<stdin>:3: not valid JSON")]
    [InlineData("""["猫"]""", "<stdin>:1: --field needs a JSON object on each line, or an array of objects")]
    [InlineData("""{"t":"猫","u":1}""", "<stdin>:1: there is already a field 'u'")]
    public void Bad_json_is_reported_with_its_cause(string json, string message) =>
        Normalize(json, "t", "--into", "u").AssertFailed(1, message);

    private static CliRun Normalize(string json, string field, params string[] options) =>
        CliRun.WithInput(Encoding.UTF8.GetBytes(json), ["normalize", "--field", field, .. options]);
}
