using System.Text.RegularExpressions;

namespace Kuzure.Tests.Manual;

/// <summary>A command in the manual.</summary>
/// <param name="Command">What is typed.</param>
/// <param name="Line">The line of the page after it, from 0.</param>
/// <param name="Shown">The output that the page shows there, if any.</param>
internal sealed partial record ShellExample(string Command, int Line, string[] Shown)
{
    private const string Prompt = "$ ";
    private const string FromSource = "dotnet run --project src/Kuzure.Cli -c Release --";

    /// <summary>The file, if it is <c>cat FILE</c>, which is how a page shows its input.</summary>
    public string? ShownFile => Command.Split(' ') is ["cat", var name] ? name : null;

    /// <summary>Whether it runs Kuzure and ends. The scripts in .ci/checks build, install and run Spark.</summary>
    public bool IsRun => RunsKuzure().IsMatch(Command);

    /// <summary>The commands of a <c>console</c> block, which follow prompts, or of an <c>sh</c> block.</summary>
    public static IEnumerable<ShellExample> Of(ExampleBlock block)
    {
        string[] lines = block.Lines;
        bool StartsCommand(string line) => block.Language == "sh" || line.StartsWith(Prompt, StringComparison.Ordinal);
        for (int at = 0; at < lines.Length;)
        {
            int start = at;
            while (lines[at++].EndsWith('\\'))
            {
            }

            string command = string.Join('\n', lines[start..at]);
            string[] shown = [.. lines[at..].TakeWhile(line => !StartsCommand(line))];
            command = block.Language == "sh" ? command : command[Prompt.Length..];
            command = command.Replace(FromSource, "kuzure", StringComparison.Ordinal);
            yield return new ShellExample(command, block.Line + at, shown);
            at += shown.Length;
        }
    }

    [GeneratedRegex(@"(^|\| )(kuzure (?!serve)|curl |echo |printf |cat )")]
    private static partial Regex RunsKuzure();
}
