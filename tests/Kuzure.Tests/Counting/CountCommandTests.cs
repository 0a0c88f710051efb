using System.Text.Json;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Counting;

public class CountCommandTests
{
    private const string Chat = "うちの猫と隣の猫が好きだ\nネコが走った\n\nねこが好き\n犬が走る\n";

    private static readonly string Survey = "評価,感想\n" + string.Concat(Enumerable.Repeat(
        "10,料理がおいしい\n１０,\"料理が\n美味しかった\"\n2,料理が遅い\n2,\n,料理は普通\n", 10));

    [Fact]
    public void Tsv_has_each_content_word_once_with_its_lines_and_spellings() => Assert.Equal(
        ["猫\t名詞\t4\t3\t猫 ねこ ネコ", "好き\t形容詞\t2\t2\t好き", "走る\t動詞\t2\t2\t走る"],
        Tsv(Chat, "--top", "3"));

    [Theory]
    [InlineData(null, "猫 勉強")]
    [InlineData("動詞", "する")]
    [InlineData("verb,助詞-格助詞", "が する を")]
    [InlineData("number", "3")]
    [InlineData("all", "3 。 が する を 勉強 匹 猫")]
    public void Tags_choose_the_words(string? tags, string expected)
    {
        string[] rows = Tsv("猫が三匹 勉強をした。", tags is null ? [] : ["--tags", tags]);
        Assert.Equal(expected.Split(' ').Order(), rows.Select(row => row.Split('\t')[0]).Order());
    }

    [Fact]
    public void Noise_is_a_spelling_and_conjugation_is_not() =>
        Assert.Equal(["すごい\t形容詞\t4\t4\t凄い すげぇ すごい"], Tsv("凄い\n凄かった\nすごかった\nすげぇ\n"));

    [Fact]
    public void Groups_are_in_order_of_size_and_each_starts_with_its_typical_word()
    {
        string[] rows = Tsv(Survey, "--column", "感想", "--by", "評価", "--top", "1");

        // A word in all 10 lines of a group and none of the other 30 scores 2 (10 ln 4 + 30 ln 4/3).
        Assert.Equal(
            [
                "遅い\t形容詞\t10\t10\t遅い\t2\t44.99",
                "美味しい\t形容詞\t20\t20\tおいしい 美味しい\t10\t55.45",
            ],
            rows[..2]);
        Assert.Matches("^普通\t.*\t\t44.99$", rows[2]);
    }

    [Fact]
    public void The_table_leaves_out_what_all_groups_share_and_marks_weak_evidence()
    {
        string table = CliRun.WithInput(Survey + "2,料理は冷たい\n", "count", "--column", "感想", "--by", "評価").Output;

        Assert.DoesNotContain("料理", table, StringComparison.Ordinal);
        Assert.Matches(@"== 2: 11 lines\n.*\n遅い .* 90\.9% +0\.0% +\d+\.\d .*\n冷たい .* \(\d\.\d\)", table);
    }

    [Fact]
    public void Jsonl_has_the_first_examples_and_groups_by_a_field()
    {
        string posts = string.Concat(Enumerable.Range(1, 5).Select(i => $$"""{"by":"a","text":"{{i}}、ネコだ"}""" + "\n"));
        var run = CliRun.WithInput(posts, "count", "--field", "text", "--by", "by", "--format", "jsonl");
        var word = JsonElement.Parse(Assert.Single(run.Lines));

        Assert.Equal(("猫", "a"), (word.GetProperty("key").GetString(), word.GetProperty("group").GetString()));
        Assert.Equal(
            ["1、[ネコ]だ", "2、[ネコ]だ", "3、[ネコ]だ"],
            word.GetProperty("examples").EnumerateArray().Select(example =>
                $"{example.GetProperty("before")}[{example.GetProperty("word")}]{example.GetProperty("after")}"));
        Assert.Contains("nothing to compare", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tsv")]
    [InlineData("jsonl")]
    [InlineData("html")]
    public void The_result_is_the_same_on_any_number_of_threads(string format)
    {
        string[] lines = Chat.Split('\n');
        string table = "g,t\n" + string.Concat(Enumerable.Range(0, 9000).Select(i => $"{i % 3},{i}、{lines[i % 5]}\n"));
        string[] args = ["count", "--column", "t", "--by", "g", "--format", format, "--threads"];

        Assert.Equal(CliRun.WithInput(table, [.. args, "1"]).Output, CliRun.WithInput(table, [.. args, "4"]).Output);
    }

    [Fact]
    public void The_counts_are_those_of_the_tokens_keys()
    {
        string[] lines = ["空港までいって", "先生がそういっていた", "お勧めの勧め", "ＰＣとPCとpc", "すごーい、すごい"];
        string text = string.Join('\n', Enumerable.Repeat(lines, 4).SelectMany(line => line));
        var expected = Analyzer.Default.Analyze(text).CountBy(token => token.Key).Where(word => word.Key != "\n");

        Assert.Equal(
            expected.Select(word => $"{word.Key} {word.Value}").Order(),
            Tsv(text, "--tags", "all").Select(row => row.Split('\t')).Select(row => $"{row[0]} {row[2]}").Order());
    }

    [Fact]
    public void A_users_text_stays_text_in_a_page_and_a_spreadsheet()
    {
        const string Table = "g,t\n<i>x,<script>猫</script>\n=1+1,@taro\n";
        string[] by = ["--column", "t", "--by", "g"];
        string page = CliRun.WithInput(Table, ["count", .. by, "--format", "html"]).Output;

        Assert.Contains("&lt;script&gt;<mark>猫</mark>", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<script|<i>x|https?:", page);
        Assert.Contains("'@taro\t名詞\t1\t1\t'@taro\t'=1+1\t2.77", Tsv(Table, by));
    }

    [Fact]
    public void Empty_input_is_said_to_have_no_words()
    {
        var run = CliRun.Of("count");
        Assert.Equal((0, "", "kuzure: found no words to count\n"), (run.Status, run.Output, run.Error));
    }

    [Theory]
    [InlineData(2, "'名' is not a tag; give some of content, noun", "--tags", "名")]
    [InlineData(2, "--by needs --column or --field", "--by", "id")]
    [InlineData(1, "'評価'", "--column", "t", "--by", "評価")]
    [InlineData(1, "--by id has over 1000 values", "--column", "t", "--by", "id")]
    public void A_mistake_is_named(int status, string message, params string[] args)
    {
        string table = "id,t\n" + string.Concat(Enumerable.Range(0, 1001).Select(id => $"{id},猫\n"));
        CliRun.WithInput(table, ["count", .. args]).AssertFailed(status, message);
    }

    private static string[] Tsv(string input, params string[] args) =>
        CliRun.WithInput(input, ["count", "--format", "tsv", .. args]).Lines;
}
