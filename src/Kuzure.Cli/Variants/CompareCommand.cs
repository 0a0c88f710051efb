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
        var finders = new FinderOptions(command);
        var inputs = new InputOptions(command, records: false);
        var output = new OutputOption(command);
        command.SetAction(result =>
        {
            var finder = finders.Load(result);
            var pairs = inputs.Open(result) with { ShowsProgress = false };
            string[] texts = result.GetValue(corpus) ?? [];
            if (texts.Contains(TextInput.StandardInput) && pairs.Files.Contains(TextInput.StandardInput))
            {
                throw new UsageException("standard input can be the pairs or the corpus, but not both");
            }

            var counter = new InputCounter(finder, finders.Threads(result));
            var judge = finder.CreateJudge(texts.Length == 0 ? null : counter.Count(inputs.Open(result, texts)));
            output.WriteText(result, writer =>
            {
                foreach (var line in pairs.Texts().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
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

    // Further columns, such as a label, are ignored.
    private static (string A, string B) Pair(InputText line)
    {
        string[] cells = Array.ConvertAll(line.Text.Split('\t', 3), Unquoted);
        return cells is [not "", not "", ..]
            ? (cells[0], cells[1])
            : throw new KuzureException("expected two spellings with a tab between them", line.File, line.Line);
    }

    // A spreadsheet may have quoted the cell.
    private static string Unquoted(string cell) => cell.Trim() is ['"', .. var quoted, '"'] ? quoted : cell.Trim();
}
