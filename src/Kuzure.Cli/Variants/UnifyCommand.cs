using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal static class UnifyCommand
{
    public static Command Create()
    {
        var diff = Options.Flag("--diff", "Print the changes as a unified diff");
        var inPlace = Options.Flag("--in-place", "Rewrite the files; each is replaced whole or not at all");
        inPlace.Aliases.Add("-i");
        var markdown = Options.Flag("--markdown", "Leave code blocks alone even if a file's name does not end in .md");
        const string Description = "Rewrite each word in its commonest or preferred spelling, and print the text";
        var command = new Command("unify", Description) { diff, inPlace, markdown };
        var finder = new FinderOptions(command, threaded: false);
        var inputs = new InputOptions(command, records: false);
        var output = new OutputOption(command);
        command.SetAction(result =>
        {
            var input = inputs.Open(result);
            bool showsDiff = result.GetValue(diff), writes = result.GetValue(inPlace);
            bool writesElsewhere = !showsDiff && output.Path(result) is not null;
            if (writes && (input.Files.Contains(TextInput.StandardInput) || writesElsewhere))
            {
                throw new UsageException(
                    "--in-place rewrites named files; it goes with neither standard input nor --output");
            }

            var unifier = finder.Load(result);
            SourceFile[] files =
                [.. input.Files.Distinct().Select(file => SourceFile.Read(input, file, result.GetValue(markdown)))];
            unifier.Unify([.. files.Select(file => file.Manuscript)]);
            if (showsDiff)
            {
                output.WriteText(result, writer => Array.ForEach(files, file => UnifiedDiff.Write(file, writer)));
            }

            if (writes)
            {
                Rewrite(files, input.Terminal);
            }
            else if (!showsDiff)
            {
                output.Write(result, stream => Array.ForEach(files, file => stream.Write(file.ToBytes())));
            }
        });
        return command.WithExamples(
            "kuzure variants unify docs/*.md --diff",
            "kuzure variants unify docs/*.md --prefer style.txt --in-place");
    }

    private static void Rewrite(SourceFile[] files, Terminal terminal)
    {
        // All are encoded before any is written, so that a spelling which one file cannot hold changes none.
        var changed = files.Where(file => file.ChangedLines.Any()).Select(file => (file, file.ToBytes())).ToList();
        foreach (var (file, bytes) in changed)
        {
            AtomicFile.Write(file.Name, stream => stream.Write(bytes));
            int count = file.ChangedLines.Count();
            terminal.Say($"{file.Name}: rewrote {count} line{(count == 1 ? "" : "s")}");
        }
    }
}
