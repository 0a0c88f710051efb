using System.Text.RegularExpressions;
using Kuzure.Tests.Cli;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kuzure.Tests.Manual;

public partial class ReferenceTests
{
    [Fact]
    public void Every_link_leads_to_a_file_and_to_its_heading() => Assert.Empty(
        from page in ManualPage.All
        from link in page.Document.Descendants<LinkInline>()
        where !link.Url!.Contains("://", StringComparison.Ordinal) && !Leads(page, link.Url)
        select $"{page.Name}: {link.Url}");

    [Fact]
    public void The_packages_readme_links_to_no_file_since_none_goes_with_it() => Assert.DoesNotContain(
        new ManualPage("src/PACKAGE.md").Document.Descendants<LinkInline>(),
        link => !link.Url!.StartsWith("https://", StringComparison.Ordinal));

    [Fact]
    public void Every_option_in_the_help_is_in_the_manual()
    {
        var documented = ManualPage.All.SelectMany(page => Option().Matches(page.Text), (_, option) => option.Value);
        var offered = Helps([]).SelectMany(help => Option().Matches(help), (_, option) => option.Value);

        Assert.Empty(offered.Except(documented));
    }

    [Fact]
    public void Every_example_of_a_normal_form_holds_on_its_own()
    {
        var examples = Change().Matches(new ManualPage("docs/normal-form.md").Text);

        Assert.NotEmpty(examples);
        Assert.Equal("", string.Join('\n',
            from example in examples
            let normal = Analyzer.Default.Normalize(example.Groups["typed"].Value)
            where normal != example.Groups["normal"].Value
            select $"{example.Value} gives {normal}"));
    }

    private static bool Leads(ManualPage page, string url)
    {
        string[] parts = Uri.UnescapeDataString(url).Split('#');
        string name = parts[0].Length == 0 ? page.Name : Path.Join(Path.GetDirectoryName(page.Name), parts[0]);
        return Path.Exists(Path.Join(ManualPage.Root, name)) && (parts is not [_, var anchor]
            || new ManualPage(name).Document.Descendants<HeadingBlock>().Any(h => h.GetAttributes().Id == anchor));
    }

    // The help of a command, and of each that it lists.
    private static IEnumerable<string> Helps(string[] command)
    {
        string help = CliRun.Of([.. command, "--help"]).Output;
        string listed = help.Split("Commands:\n").ElementAtOrDefault(1)?.Split("\n\n")[0] ?? "";
        return Subcommand().Matches(listed).SelectMany(name => Helps([.. command, name.Value])).Prepend(help);
    }

    [GeneratedRegex("--[a-z][a-z-]+")]
    private static partial Regex Option();

    [GeneratedRegex("(?<=^  )[a-z-]+", RegexOptions.Multiline)]
    private static partial Regex Subcommand();

    // One that has spaces in it is not taken.
    [GeneratedRegex(@"(?<=[|;:] )(?<typed>[^\s|;]+) → (?<normal>[^\s|;.]+)(?=[;.]| \|)")]
    private static partial Regex Change();
}
