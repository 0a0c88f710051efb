using System.CommandLine;
using Kuzure.Cli.Formats;
using Kuzure.Cli.Printing;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Analyze;

internal static class AnalyzeCommand
{
    private const int MostAnalyses = 100;

    private enum AnalysisStyle { Table, Wakati, Mecab, Juman, Jsonl, Conllu }

    public static Command Create()
    {
        var style = Options.Choice<AnalysisStyle>("--format", "How to print the words [default: table]");
        var nbest = Options.Count(
            "--nbest", "Print up to N analyses of each line, best first [default: 1]", MostAnalyses);
        var sentences = Options.Flag("--sentences", "Print a result for each sentence, not for each line");
        var command = new Command("analyze", "Split each line into words, tag them and give each its normal form")
        {
            style,
            nbest,
            sentences,
        };
        var job = new PrintJob(command);
        command.SetAction(result =>
        {
            var chosen = result.GetValue(style);
            int count = result.GetValue(nbest) ?? 1;
            job.Run(result, (analyzer, color) =>
            {
                Format format = chosen switch
                {
                    AnalysisStyle.Wakati => new WakatiFormat(analyzer) { NBest = count },
                    AnalysisStyle.Mecab => new MecabFormat(analyzer) { NBest = count },
                    AnalysisStyle.Juman => new JumanFormat(analyzer) { NBest = count },
                    AnalysisStyle.Jsonl => new JsonlFormat(analyzer) { NBest = count },
                    AnalysisStyle.Conllu => new ConlluFormat(analyzer) { NBest = count },
                    _ => new TableFormat(analyzer, color) { NBest = count },
                };
                format.SplitsSentences = result.GetValue(sentences);
                return format;
            });
        });
        return command.WithExamples(
            "echo 'きょーがっこーはないよっ。' | kuzure analyze",
            "kuzure analyze chat.log.gz --format jsonl --output chat.jsonl",
            "kuzure analyze survey.csv --column 感想 --format wakati --user-dict words.csv");
    }
}
