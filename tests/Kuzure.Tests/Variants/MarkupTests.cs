using Kuzure.Tests.Cli;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kuzure.Tests.Variants;

/// <summary>In each page, ◯ is a サーバ that must be rewritten and ● one that must stay.</summary>
public sealed class MarkupTests : IDisposable
{
    private static readonly MarkdownPipeline Judge = new MarkdownPipelineBuilder()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .UsePipeTables()
        .UseFootnotes()
        .UseMathematics()
        .UseYamlFrontMatter()
        .Build();

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.md", "# ●\n\n[上へ](#●) [[●]] docs/●.md ◯\n\n## ◯の設定")]
    [InlineData("a.md", "●の`a`\n---\n\n[◯](#%E3%82%B5%E3%83%BC%E3%83%90%E3%81%AEa-1)")]
    [InlineData("a.md", "# ◯ {#top}\n\n[a](#●)")]
    [InlineData("a.md", "[●] と [◯の話][●] と ◯[^●]\n\n[●]: /a\n[^●]: ◯")]
    [InlineData("a.md", "『●入門』の◯。C:\\●\\a と ./●/ と ●の設定.txt と ●_名 と #● と クライアント/◯")]
    [InlineData("a.md", "◯はTCP/IPで、◯はNode.jsで動く。")]
    [InlineData("a.md", "●\nーと**●**ーと●\u200Bーと<b>●</b>ーと●&#12540;。**◯**を見る。")]
    [InlineData("a.md", "<script>\nlet a = '●';\n\nb('●')\n</script>\n\n<img\n  alt=\"a > ●\"\n  src='●'>◯ <!-- ● -->")]
    [InlineData("a.mdx", "import A from '●'\n\n<A b={'●'}>◯ {●}</A> $●$ {{ ● }}\n\n{% raw %}\n●\n{% endraw %}")]
    [InlineData("a.md", "◯\n<!-- kuzure-disable -->\n●\n\n●\n<!-- kuzure-enable -->\n◯")]
    [InlineData("a.md", "<!-- kuzure-disable-next-line -->\n●。\n◯。\n●。<!-- kuzure-disable-line -->")]
    [InlineData("a.md", "`<!-- kuzure-disable -->` ◯")]
    [InlineData("a.html", "<h1 id=\"●\">◯</h1>\n<style>\n.● {}\n</style><a href=\"●\">◯</a><pre>●</pre>")]
    [InlineData("a.rst", "●\n======\n\n◯::\n\n  ●\n\n◯ ``●`` :ref:`●` `●`_ ●_ |●|\n\n.. _●:\n\n◯")]
    [InlineData("a.rst", ".. code-block:: sh\n   :caption: ●\n\n   ●\n\n.. note::\n\n   ◯\n\n>>> ●\n●\n\n◯")]
    [InlineData("a.rst", "+--------+\n| ● |\n+--------+\n\n====== ===\n● a\n====== ===\n\n◯")]
    [InlineData("a.rst", "◯\n\n.. kuzure-disable\n\n●")]
    [InlineData("a.adoc", ":a: ●\n\n== ●\n\n[[●]]\n◯ <<●,◯>> +●+ link:●[◯]\n\n----\n●\n----\n\n ●\n\n// ●\n◯")]
    [InlineData("a.adoc", "[source,sh]\n----\n●\n\n●\n----\n\n[source]\n●\n\nimage::●[]\n\n◯")]
    [InlineData("a.re", "= ●\n\n//list[●][●]{\n●\n//}\n\n//note{\n◯\n//}\n#@# ●\n@<code>{●} @<hd>{●} @<b>{◯}")]
    [InlineData("a.json", "{\"●\": \"◯を\\n見る\", \"a\": [\"●\", \"●\\u30fc\", \"/●/a\"], \"b\\\"●\"\n: \"{●}の◯\"}")]
    [InlineData("a.txt", "{\"●\": \"◯の話\"}")]
    [InlineData("a.txt", "これは●\nーです。◯\n◯")]
    public void Only_prose_is_rewritten(string name, string page)
    {
        string stays = page.Replace("●", "サーバ");
        string file = _folder.Write(name, stays.Replace("◯", "サーバ"));

        var run = CliRun.Of("variants", "unify", file, "--prefer", "サーバー", "--all");

        Assert.Equal(stays.Replace("◯", "サーバー"), run.Output);
    }

    [Fact]
    public void A_word_that_goes_on_past_a_line_break_is_one_word() =>
        Assert.Empty(CliRun.Of("variants", "find", _folder.Write("a.md", "サーバーとサーバーとサーバ\nーを使う。")).Lines);

    [Fact]
    public void A_heading_stays_for_a_link_in_another_page_of_the_project()
    {
        _folder.Write(".kuzure.yml", "prefer: サーバー");
        _folder.Write("b.md", "[設定](a.md#サーバの設定)");
        string page = _folder.Write("a.md", "# サーバの設定\n\n# サーバの起動\n");

        var run = CliRun.Of("variants", "unify", page);

        Assert.Equal("# サーバの設定\n\n# サーバーの起動\n", run.Output);
        Assert.Contains($"{page}:1:3: サーバ → サーバー (manual)", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_format_that_is_not_understood_is_refused()
    {
        string code = _folder.Write("a.py", "サーバ = 1");

        CliRun.Of("variants", "unify", code).AssertFailed(1, "a.py: unify cannot tell prose from code in .py files");
        Assert.Equal("サーバー = 1", CliRun.Of("variants", "unify", code, "--syntax", "text", "--prefer", "サーバー").Output);
    }

    [Fact]
    public void Any_page_keeps_its_structure_its_code_and_its_links()
    {
        string[] starts = ["", "", "", "# ", "## ", "> ", "- ", "1. ", "    ", "  ", "\t", "> - ", "| "];
        string[] lines = ["", "", "", "---", "===", "|-|-|", "[サーバ]: /サーバ", "<pre>サーバ</pre>"];
        string[] fences = ["```", "~~~", "$$"];
        string[] pieces =
        [
            "サーバ", "サーバ", "サーバを見る。", "の", " ", "`サーバ`", "``サーバ``", "**", "*", "[サーバ]", "[a](#サーバ)", "[a](#サーバを見る)",
            "[サーバ](サーバ.md)", "![サーバ](<a サーバ>)", "<a href='サーバ'>", "<http://a/サーバ>", " | ", "[^サーバ]", "[a][サーバ]",
        ];
        var finder = VariantFinder.Default.WithPreferred(["サーバー"]);
        var random = new Random(16);

        string[][] pages = [.. Enumerable.Range(0, 1000).Select(_ => Enumerable.Range(0, 8).Select(Line).ToArray())];

        string[] broken = [.. pages.Where(Breaks).Take(20).Select(page => string.Join('⏎', Shrunk(page)))];
        Assert.True(broken.Length == 0, string.Join('\n', broken));
        Assert.InRange(pages.Select(Page).Count(page => Unify(page) != page), 500, 1000);

        // Dialects differ on a fence that is indented as far as code is, so there is none.
        string Line(int _) => random.Next(8) switch
        {
            0 => starts[random.Next(7)] + fences[random.Next(fences.Length)],
            1 or 2 => starts[random.Next(starts.Length)] + lines[random.Next(lines.Length)],
            _ => starts[random.Next(starts.Length)] + string.Concat(random.GetItems(pieces, 2)),
        };

        string Unify(string page) => finder.Unify(page, includeDoubtful: true);

        bool Breaks(string[] page) => !Skeleton(Page(page)).SequenceEqual(Skeleton(Unify(Page(page))));

        string[] Shrunk(string[] page) => page
            .Select(string[] (_, i) => [.. page[..i], .. page[(i + 1)..]])
            .FirstOrDefault(Breaks) is { } shorter ? Shrunk(shorter) : page;

        // The first fence marks the text as Markdown.
        static string Page(string[] lines) => $"```\n```\n\n{string.Join('\n', lines)}\n";
    }

    // Every node by its type, with its code or its address, and for a link within the page whether it leads anywhere.
    private static IEnumerable<string> Skeleton(string page)
    {
        var document = Markdown.Parse(page, Judge);
        var anchors = document.Descendants<HeadingBlock>().Select(heading => $"#{heading.GetAttributes().Id}").ToList();
        return document.Descendants().Where(node => node is not LiteralInline).Select(node => node switch
        {
            CodeBlock block => $"code {block.Lines}",
            CodeInline span => $"code {span.Content}",
            HtmlInline tag => tag.Tag,
            AutolinkInline link => link.Url,
            LinkInline link => $"{link.Url} {anchors.IndexOf(link.Url!)}",
            _ => node.GetType().Name,
        });
    }
}
