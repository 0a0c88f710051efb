using System.Text.RegularExpressions;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests;

public partial class ReadmeTests
{
    private static readonly string Root = FindRoot();

    public static TheoryData<string> Readmes => ["README.md", "README.ja.md"];

    [Theory]
    [MemberData(nameof(Readmes))]
    public void Each_command_prints_what_the_readme_shows(string readme)
    {
        var sessions = Session().Matches(Read(readme));
        Assert.Equal(Read(readme).Split("\n$ ").Length - 1, sessions.Count);
        Assert.All(sessions, session => Assert.Equal(
            session.Groups["output"].Value.TrimEnd(),
            CliRun.WithInput(session.Groups["input"].Value + "\n", session.Groups["arguments"].Value.Split(' ')).Output.TrimEnd()));
    }

    [Theory]
    [MemberData(nameof(Readmes))]
    public void Each_command_with_files_runs(string readme)
    {
        using var folder = new ScratchFolder();
        folder.Write("survey.csv", "id,感想\n007,すげー\n");
        folder.Write("words.csv", "ぬこ\n");
        Assert.Equal(0, CliRun.WithInput("これはバズる。\n", "normalize", "--output", folder.PathOf("chat.log.gz")).Status);
        var commands = FileCommand().Matches(Read(readme));
        Assert.NotEmpty(commands);
        Assert.All(commands, command => Assert.Equal(
            0, CliRun.Of([.. command.Groups[1].Value.Trim().Split(' ').Select(word => word.Contains('.', StringComparison.Ordinal) ? folder.PathOf(word) : word)]).Status));
        Assert.EndsWith("007,すごい", File.ReadAllText(folder.PathOf("mended.csv")).TrimEnd(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Readmes))]
    public void The_code_in_the_readme_is_this_code(string readme)
    {
        var analyzer = Analyzer.Default;
        string normal = analyzer.Normalize("きょーがっこーはないよっ。");
        Token word = analyzer.Analyze("すげー速い")[0];
        Assert.Equal(("きょうがっこうはないよ。", "すごい"), (normal, word.Lemma));

        string code = Read(readme).Split("```csharp\n")[1].Split("\n```")[0], source = Read("tests/Kuzure.Tests/ReadmeTests.cs");
        Assert.All(code.Split('\n'), line => Assert.Contains(line.Split("//")[0].Trim(), source, StringComparison.Ordinal));
    }

    [Fact]
    public void Every_link_in_the_manual_leads_to_a_file() => Assert.DoesNotContain(
        Directory.GetFiles(Path.Join(Root, "docs"), "*.md").Concat(Directory.GetFiles(Root, "*.md"))
            .SelectMany(page => Link().Matches(File.ReadAllText(page)), (page, link) => Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value)),
        target => !Path.Exists(target));

    private static string Read(string path) => File.ReadAllText(Path.Join(Root, path));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "Kuzure.slnx")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }

    [GeneratedRegex(@"^\$ echo '(?<input>.*)' \| (?:kuzure|dotnet run .* --) (?<arguments>.*)\n(?<output>(?:(?!\$ |```).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Session();

    [GeneratedRegex(@"^kuzure ((?!serve)[^#\n]*)", RegexOptions.Multiline)]
    private static partial Regex FileCommand();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
