using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal static class CompareCommand
{
    public static Command Create()
    {
        var corpus = new Option<string[]>("--corpus")
        {
            HelpName = "FILE...",
            AllowMultipleArgumentsPerToken = true,
            Description = "Text that shows how the words are used",
        };
        var command = new Command("compare", "Judge pairs: a<TAB>b lines become a<TAB>b<TAB>1|0<TAB>score") { corpus };
        var (finders, inputs, output) =
            (new FinderOptions(command, lists: false), new InputOptions(command, records: false),
            new OutputOption(command));
        command.SetAction(result =>
        {
            var (finder, pairs, texts) = (finders.Load(result), inputs.Open(result), result.GetValue(corpus) ?? []);
            if (texts.Contains(TextInput.StandardInput) && pairs.Files.Contains(TextInput.StandardInput))
            {
                throw new UsageException("standard input can be the pairs or the corpus, but not both");
            }

            var judge =
                finder.CreateJudge(
                texts.Length == 0
                ? null
                : new InputCounter(finder, finders.Threads(result)).Count(inputs.Open(result, texts)));
            output.WriteText(result, writer =>
            {
                foreach (
                    var line in (pairs with { ShowsProgress = false }).Texts()
                    .Where(line => !string.IsNullOrWhiteSpace(line.Text)))
                {
                    var (a, b) = Pair(line);
                    var verdict = judge.Compare(a, b);
                    writer.WriteLine($"{a}\t{b}\t{(verdict.AreVariants ? 1 : 0)}\t{verdict.Score:F3}");
                }
            });
        });
        return command.WithExamples(
            "printf 'サーバ\\tサーバー\\n' | kuzure variants compare",
            "kuzure variants compare pairs.tsv --corpus chat.txt.gz");
    }

    // Further columns, such as a label, are ignored. A spreadsheet may have quoted the cells.
    private static (string A, string B) Pair(InputText line) =>
        Array.ConvertAll(
            line.Text.Split('\t', 3), cell =>
            cell.Trim() is ['"', .. var quoted, '"'] ? quoted : cell.Trim()) is [not "" and var a, not "" and var b, ..]
            ? (a, b)
            : throw new KuzureException("expected two spellings with a tab between them", line.File, line.Line);
}
