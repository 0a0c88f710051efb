using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal static class UnifyCommand
{
    public static Command Create()
    {
        var diff = new Option<bool>("--diff") { Description = "Print the changes as a unified diff" };
        var inPlace = new Option<bool>("--in-place", "-i") { Description = "Rewrite the files; each is replaced whole or not at all" };
        var markdown = new Option<bool>("--markdown") { Description = "Leave code blocks alone even if a file's name does not end in .md" };
        var command = new Command("unify", "Rewrite each word in its commonest or preferred spelling, and print the text") { diff, inPlace, markdown };
        var (finder, inputs, output) = (new FinderOptions(command, threaded: false), new InputOptions(command, records: false), new OutputOption(command));
        command.SetAction(result =>
        {
            var input = inputs.Open(result);
            bool showsDiff = result.GetValue(diff), writes = result.GetValue(inPlace);
            if (writes && (input.Files.Contains(TextInput.StandardInput) || (!showsDiff && output.Path(result) is not null)))
            {
                throw new UsageException("--in-place rewrites named files; it goes with neither standard input nor --output");
            }

            var unifier = finder.Load(result);
            SourceFile[] files = [.. input.Files.Distinct().Select(file => SourceFile.Read(input, file, result.GetValue(markdown)))];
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
        return command.WithExamples("kuzure variants unify docs/*.md --diff", "kuzure variants unify docs/*.md --prefer style.txt --in-place");
    }

    private static void Rewrite(SourceFile[] files, Terminal terminal)
    {
        // All are encoded before any is written, so that a spelling which one file cannot hold changes none.
        foreach (var (file, bytes) in files.Where(file => file.ChangedLines.Any()).Select(file => (file, file.ToBytes())).ToList())
        {
            AtomicFile.Write(file.Name, stream => stream.Write(bytes));
            int count = file.ChangedLines.Count();
            terminal.Say($"{file.Name}: rewrote {count} line{(count == 1 ? "" : "s")}");
        }
    }
}
