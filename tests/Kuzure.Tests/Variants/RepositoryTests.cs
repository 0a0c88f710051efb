using System.Text.Json.Nodes;
using System.Xml.Linq;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Variants;

/// <summary>The finder in a repository of documents, and in its CI.</summary>
public sealed class RepositoryTests : IDisposable
{
    private const string Text = "サーバーとサーバー。\n😀サーバを1つ、式を1つ、値をひとつ。\n";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_folder_is_unified_by_the_settings_above_it()
    {
        Directory.CreateDirectory(_folder.PathOf("docs/old"));
        _folder.Write(".kuzure.yml", "prefer: [サーバー]\nignore: ユーザ\nrules: terms.txt\noff: [width]\nexclude: docs/old");
        _folder.Write("terms.txt", "返り値 → 戻り値");
        string page = _folder.Write("docs/a.md", "サーバの返り値。ユーザーとユーザーとユーザ。PCとPCとＰＣ。");
        string[] others = [_folder.Write("docs/old/b.md", "サーバ"), _folder.Write("docs/c.js", "サーバ")];

        var run = CliRun.Of("variants", "unify", _folder.PathOf("docs"), "--in-place");

        Assert.Equal("サーバーの戻り値。ユーザーとユーザーとユーザ。PCとPCとＰＣ。", File.ReadAllText(page));
        Assert.Equal(["サーバ", "サーバ"], others.Select(File.ReadAllText));
        Assert.Contains("passed over as not pages: .js", run.Error, StringComparison.Ordinal);
        Assert.Equal(1, CliRun.Of("variants", "find", page, "--check", "--config", "none").Status);
    }

    [Theory]
    [InlineData("prefer: a\nprefers: b", ".kuzure.yml:2: unknown setting `prefers`")]
    [InlineData("off:\n- kana", ".kuzure.yml:2: unknown kind `kana`")]
    [InlineData("- a", ".kuzure.yml:1: expected `name: value` lines")]
    public void A_bad_setting_is_named_with_its_line(string settings, string message)
    {
        _folder.Write(".kuzure.yml", settings);

        CliRun.Of("variants", "find", _folder.Write("a.md", Text)).AssertFailed(1, message);
    }

    [Fact]
    public void A_doubtful_place_fails_the_check_only_with_all()
    {
        string text = Text.Replace("サーバを", "");

        var strict = CliRun.WithInput(text, "variants", "find", "--check", "--all");

        Assert.Equal(0, CliRun.WithInput(text, "variants", "find", "--check").Status);
        Assert.Equal((1, "<stdin>:2:12: ひとつ → 1つ (doubtful)\n"), (strict.Status, strict.Output));
    }

    [Fact]
    public void A_listed_word_may_be_in_any_script_and_is_warned_of_if_absent()
    {
        var run = CliRun.WithInput("Githubを使う。", "variants", "unify", "--prefer", "GitHub,GitLab");

        Assert.Equal(("GitHubを使う。", "kuzure: listed, but not found in the prose: GitLab\n"), (run.Output, run.Error));
    }

    [Fact]
    public void GitHub_gets_a_command_for_each_place() => Assert.Equal(
        """
        ::warning file=a%2C b%25,line=2,col=2,endColumn=4,title=kuzure katakana::サーバ → サーバー
        ::notice file=a%2C b%25,line=2,col=16,endColumn=18,title=kuzure numeral::ひとつ → 1つ (doubtful)

        """,
        Report("github", "./a, b%"));

    [Fact]
    public void Checkstyle_has_an_error_for_each_place()
    {
        var file = Assert.Single(XDocument.Parse(Report("checkstyle", "<a\u0001>")).Root!.Elements("file"));

        Assert.Equal("<a >", file.Attribute("name")!.Value);
        Assert.Equal(
            ["2 2 warning サーバ → サーバー kuzure.katakana", "2 16 info ひとつ → 1つ (doubtful) kuzure.numeral"],
            file.Elements("error").Select(error => string.Join(' ', error.Attributes().Select(value => value.Value))));
    }

    [Fact]
    public void Sarif_has_a_fix_for_each_certain_place()
    {
        var results = JsonNode.Parse(Report("sarif", "文書/a b.txt"))!["runs"]![0]!["results"]!.AsArray();
        var change = results[0]!["fixes"]![0]!["artifactChanges"]![0]!;

        Assert.Equal(["warning", "note"], results.Select(result => (string?)result!["level"]));
        Assert.Equal("%E6%96%87%E6%9B%B8/a%20b.txt", (string?)change["artifactLocation"]!["uri"]);
        Assert.Equal(
            """{"startLine":2,"startColumn":2,"endColumn":5}""",
            change["replacements"]![0]!["deletedRegion"]!.ToJsonString());
        Assert.Null(results[1]!["fixes"]);
    }

    private static string Report(string format, string file) =>
        CliRun.WithInput(Text, "variants", "find", "--format", format, "--file-name", file).Output;
}
