using System.Text;
using Kuzure.IO;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Variants;

public sealed class VariantsCommandTests : IDisposable
{
    private const string Text = "サーバーとサーバー。\nそのサーバを見る。\n", Unified = "サーバーとサーバー。\nそのサーバーを見る。\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Compare_adds_a_verdict_and_a_score_to_each_pair()
    {
        string corpus = _folder.Write("a.txt", Text);

        var run = CliRun.WithInput("機関\t期間\n\n子供\t子ども\t1\n", "variants", "compare", "--corpus", corpus);

        Assert.Equal(["機関\t期間\t0\t0.000", "子供\t子ども\t1\t1.000"], run.Lines);
    }

    [Fact]
    public void Compare_names_the_line_that_is_not_a_pair() =>
        CliRun.WithInput("a\tb\nサーバ\n", "variants", "compare").AssertFailed(1, "<stdin>:2: expected two");

    [Fact]
    public void Jsonl_has_a_group_a_line() => Assert.Equal(
        [
            """{"preferred":"サーバー","kind":"katakana","forms":[{"text":"サーバー","count":2,"places":["""
            + """{"file":"a","line":1,"column":1},{"file":"a","line":1,"column":6}]},"""
            + """{"text":"サーバ","count":1,"places":[{"file":"a","line":2,"column":3}]}],"""
            + """
            "edits":[{"file":"a","line":2,"column":3,"from":"サーバ","to":"サーバー","safety":"certain"}]}
            """,
        ],
        CliRun.WithInput(Text, "variants", "find", "--format", "jsonl", "--file-name", "a").Lines);

    [Fact]
    public void The_table_lines_up_the_counts() => Assert.Equal(
        ["サーバー (katakana)", "  サーバー  2  a:1:1 a:1:6", "  サーバ    1  a:2:3"],
        CliRun.WithInput(Text, "variants", "find", "--file-name", "a").Lines);

    [Theory]
    [InlineData(Text, 1, "<stdin>:2:3: サーバ → サーバー\n")]
    [InlineData(Unified, 0, "")]
    public void Check_fails_with_the_places_to_mend(string text, int status, string output)
    {
        var run = CliRun.WithInput(text, "variants", "find", "--check");

        Assert.Equal((status, output), (run.Status, run.Output));
    }

    [Fact]
    public void The_report_keeps_text_and_file_names_as_text()
    {
        string[] find = ["variants", "find", "--format", "html", "--file-name", "\"><img>"];

        string page = CliRun.WithInput($"<script>a</script>{Text}", find).Output;

        Assert.Contains("&lt;/script&gt;<mark>サーバー</mark>", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<script|<img|<link|https?:", page);
    }

    [Fact]
    public void Saved_shards_give_what_the_whole_file_gives()
    {
        string file = _folder.Write("a.txt", Text), merged = _folder.PathOf("all.gz");
        string[] lines = Text.Split('\n'), shards = [_folder.PathOf("0"), _folder.PathOf("1")];
        for (int i = 0; i < shards.Length; i++)
        {
            string[] place = ["--file-name", file, "--first-line", $"{i + 1}"];
            CliRun.WithInput(lines[i], ["variants", "find", .. place, "--save-counts", shards[i]]);
        }

        CliRun.Of("variants", "find", "--counts", shards[1], shards[0], "--save-counts", merged);

        Assert.Equal(
            CliRun.Of("variants", "find", file, "--format", "html").Output,
            CliRun.WithInput(Text, "variants", "find", "--counts", merged, "--format", "html").Output);
    }

    [Fact]
    public void Threads_do_not_change_the_counts()
    {
        string file = _folder.Write("a.txt", string.Concat(Enumerable.Repeat(Text, 2000)));

        Assert.Equal(
            CliRun.Of("variants", "find", file, "--threads", "1", "--save-counts", "-").Bytes,
            CliRun.Of("variants", "find", file, "--threads", "4", "--save-counts", "-").Bytes);
    }

    [Fact]
    public void Unify_prints_and_leaves_the_file_unless_asked()
    {
        string file = _folder.Write("a.txt", Text);

        Assert.Equal(Unified, CliRun.Of("variants", "unify", file).Output);
        Assert.Equal(
            $"--- {file}\n+++ {file}\n@@ -1,2 +1,2 @@\n サーバーとサーバー。\n-そのサーバを見る。\n+そのサーバーを見る。\n",
            CliRun.Of("variants", "unify", file, "--diff").Output);
        Assert.Equal(Text, File.ReadAllText(file));
    }

    [Fact]
    public void Files_are_unified_as_one_text()
    {
        string first = _folder.Write("a.txt", "サーバーとサーバー"), second = _folder.Write("b.md", "サーバ\n\n    サーバ");

        Assert.Equal("", CliRun.Of("variants", "unify", first, second, "--in-place").Output);
        Assert.Equal("サーバー\n\n    サーバ", File.ReadAllText(second));
    }

    // The bytes after the text are a second code for 髙, or are not valid.
    [Theory]
    [InlineData("utf-8", new byte[] { 0xFF, 0xE3, 0x81 })]
    [InlineData("utf-16", new byte[] { 0x3D, 0xD8, 0x00, 0xDE })]
    [InlineData("shift_jis", new byte[] { 0xEE, 0xE0, 0xFB, 0xFC })]
    [InlineData("euc-jp", new byte[] { 0xA1, 0xC1 })]
    public void Every_other_byte_stays(string name, byte[] tail)
    {
        var encoding = TextEncoding.Named(name)!;

        var run = CliRun.WithInput(File(Text), "variants", "unify", "--encoding", name, "--replace-invalid");

        Assert.Equal(File(Unified), run.Bytes);

        byte[] File(string text) =>
            [.. encoding.Bom, .. encoding.Encode(text.TrimEnd().Replace("\n", "\r\n"))!, .. tail];
    }

    [Fact]
    public void A_list_is_a_file_or_the_words_themselves()
    {
        string list = _folder.Write("list.txt", Encoding.UTF8.GetBytes("\uFEFF# style\r\n\r\n サーバ \r\n"));

        Assert.Equal("サーバとサーバ。\nそのサーバを見る。\n", CliRun.WithInput(Text, "variants", "unify", "--prefer", list).Output);
        Assert.Equal(Text, CliRun.WithInput(Text, "variants", "unify", "--ignore", "ユーザ,サーバ").Output);
    }

    [Theory]
    [InlineData("unify --in-place", 2, "named files")]
    [InlineData("unify --prefer 用語.txt", 1, "用語.txt: no such file")]
    [InlineData("find --save-counts - --check", 2, "only counts")]
    [InlineData("find --first-line 0", 2, "a number from 1")]
    [InlineData("find --counts -", 1, "not a Kuzure count file")]
    [InlineData("compare --corpus -", 2, "not both")]
    public void A_mistake_gets_one_line(string arguments, int status, string message) =>
        CliRun.WithInput(Text, ["variants", .. arguments.Split(' ')]).AssertFailed(status, message);
}
