using System.Text.RegularExpressions;
using Kuzure.Tests.Server;

namespace Kuzure.Tests.Manual;

/// <summary>
/// Types each page's commands into bash, in order and in one folder. With KUZURE_UPDATE_MANUAL set, what a command
/// prints is written into the page instead of being compared with it.
/// </summary>
public sealed partial class ShellExampleTests(RunningServer server) : IClassFixture<RunningServer>
{
    private const string ShownServer = "http://127.0.0.1:8080";

    // A last line that stands for the rest of the output.
    private const string AndSoOn = "…";

    private static readonly bool Updates = Environment.GetEnvironmentVariable("KUZURE_UPDATE_MANUAL") is not null;

    public static TheoryData<string> Pages => ManualPage.With("console", "sh");

    [BashTheory]
    [MemberData(nameof(Pages))]
    public async Task Each_command_runs_and_prints_what_its_page_shows(string name)
    {
        var page = new ManualPage(name);
        using var folder = new ReaderFolder();
        List<(ShellExample Example, string[] Printed)> differences = [];
        HashSet<string> named = [];
        foreach (var example in page.Examples("console", "sh").SelectMany(ShellExample.Of).TakeWhile(IsInstalled))
        {
            if (example.ShownFile is { } file && !named.Contains(file))
            {
                folder.Write(file, string.Concat(example.Shown.Select(line => line + "\n")));
            }
            else if (example.IsRun && await RunAsync(example, folder) is { } printed)
            {
                differences.Add((example, printed));
            }

            named.UnionWith(Output().Matches(example.Command).Select(output => output.Groups["file"].Value));
        }

        if (Updates)
        {
            Rewrite(page, differences);
            return;
        }

        Assert.True(differences.Count == 0, string.Concat(differences.Select(difference =>
            $"{name}:{difference.Example.Line}: it prints\n{string.Join('\n', difference.Printed)}\n")));
    }

    // The rest of a page may depend on a command that needs MeCab's dictionaries, curl or jq.
    private static bool IsInstalled(ShellExample example)
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        bool Exists(string need) =>
            need.StartsWith('/') ? Path.Exists(need) : folders.Any(folder => File.Exists(Path.Join(folder, need)));
        return Need().Matches(example.Command).All(need => Exists(need.Value));
    }

    private static void Rewrite(ManualPage page, List<(ShellExample Example, string[] Printed)> differences)
    {
        List<string> lines = [.. page.Text.Split('\n')];
        foreach (var (example, printed) in Enumerable.Reverse(differences))
        {
            lines.RemoveRange(example.Line, example.Shown.Length);
            lines.InsertRange(example.Line, printed);
        }

        File.WriteAllText(page.FullPath, string.Join('\n', lines));
    }

    [GeneratedRegex(@"(?<= )/(usr|var)/\S+|\b(curl|jq)\b")]
    private static partial Regex Need();

    [GeneratedRegex(@" (--output|-o|>) (?<file>\S+)")]
    private static partial Regex Output();

    // What the command prints, if that is not what is shown. Messages count only where the page shows one.
    private async Task<string[]?> RunAsync(ShellExample example, ReaderFolder folder)
    {
        string[] shown = Array.ConvertAll(example.Shown, line => line.TrimEnd());
        bool showsMessages = shown.Any(line => line.StartsWith("kuzure: ", StringComparison.Ordinal));
        string ownServer = $"--noproxy '*' {server.Server.Address}";
        string command = example.Command.Replace(ShownServer, ownServer, StringComparison.Ordinal);

        var run = await folder.TypeAsync(showsMessages ? $"exec 2>&1\n{command}" : command);

        // A check that finds something fails with no message.
        bool isShownFailure = shown.Length > 0 && run.Error.Length == 0;
        Assert.True(run.Status == 0 || isShownFailure, $"{example.Command}\n{run.Error}");
        string[] printed = [.. run.Output.TrimStart('\uFEFF').TrimEnd().Split('\n').Select(line => line.TrimEnd())];
        printed = shown is [.., AndSoOn] ? [.. printed.Take(shown.Length - 1), AndSoOn] : printed;
        bool agrees = string.Join('\n', printed) == string.Join('\n', shown).TrimEnd();
        return shown.Length == 0 || agrees ? null : printed;
    }
}
