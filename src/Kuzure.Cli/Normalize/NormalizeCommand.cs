using System.CommandLine;
using Kuzure.Cli.Formats;
using Kuzure.Cli.Printing;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Normalize;

internal static class NormalizeCommand
{
    private enum NormalStyle { Text, Jsonl, Diff }

    public static Command Create()
    {
        var style = Options.Choice<NormalStyle>("--format", "How to print each line [default: text]");
        var command = new Command("normalize", "Rewrite each line as a dictionary would spell it") { style };
        var job = new PrintJob(command);
        command.SetAction(result =>
        {
            var chosen = result.GetValue(style);
            job.Run(result, (analyzer, color) => chosen switch
            {
                NormalStyle.Jsonl => new JsonlFormat(analyzer),
                NormalStyle.Diff => new DiffFormat(analyzer, color),
                _ => new TextFormat(analyzer),
            });
        });
        return command.WithExamples(
            "echo 'すげーうまかったっす' | kuzure normalize --format diff",
            "kuzure normalize survey.csv --column 感想 --into 感想（正規化） --output clean.csv",
            "kuzure normalize posts.jsonl.gz --field message.text --level spelling");
    }
}
