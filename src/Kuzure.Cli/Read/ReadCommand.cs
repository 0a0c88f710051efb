using System.CommandLine;
using Kuzure.Cli.Printing;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Read;

internal static class ReadCommand
{
    public static Command Create()
    {
        var style = Options.Choice<ReadingFormat>("--format", "How to print each line [default: kana]");
        var command = new Command("read", "Write each line in kana, or with furigana") { style };
        var job = new PrintJob(command);
        command.SetAction(result =>
        {
            var chosen = result.GetValue(style) ?? ReadingFormat.Kana;
            job.Run(result, (analyzer, _) => new ReadFormat(analyzer, chosen));
        });
        return command.WithExamples(
            "echo '明日の9時に3人で行くわー' | kuzure read",
            "kuzure read story.txt --format furigana --level none",
            "kuzure read products.csv --column 品名 --into よみ --output read.csv");
    }
}
