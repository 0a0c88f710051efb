using System.CommandLine;
using Kuzure.Cli.Files;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Variants.Reports;
using Kuzure.Cli.Variants.Rules;
using Kuzure.IO;
using Kuzure.Variants.Markup;

namespace Kuzure.Cli.Variants;

internal sealed class UnifyCommand
{
    // Of the words that are left; `find` lists them all.
    private const int MostReported = 20;

    private readonly Option<bool> _diff = Options.Flag("--diff", "Print the changes as a unified diff");
    private readonly Option<bool> _all = Options.Flag("--all", "Also make the doubtful edits; read the diff");

    private readonly Option<bool> _inPlace =
        Options.Flag("--in-place", "Rewrite the files; each is replaced whole or not at all");

    private readonly Command _command;
    private readonly StyleOptions _style;
    private readonly FinderOptions _finder;
    private readonly DocumentOptions _documents;
    private readonly OutputOption _output;

    private UnifyCommand()
    {
        _inPlace.Aliases.Add("-i");
        _command = new Command("unify", "Rewrite variants in their commonest or preferred spelling, where that is safe")
        {
            _diff, _inPlace, _all,
        };
        _style = new StyleOptions(_command);
        _documents = new DocumentOptions(_command, records: false);
        _finder = new FinderOptions(_command, threaded: false);
        _output = new OutputOption(_command);
        _command.SetAction(Run);
    }

    public static Command Create() => new UnifyCommand()._command.WithExamples(
        "kuzure variants unify docs --diff",
        "kuzure variants unify docs --rules prh.yml --prefer サーバー --in-place");

    private static Syntax SyntaxOf(string file) => Syntaxes.OfName(file) ?? throw new KuzureException(
        $"unify cannot tell prose from code in {Syntaxes.Extension(file)} files; for plain prose, give --syntax text",
        file);

    // A heading's anchor is also used by the pages of the project that are not being unified.
    private static HashSet<string> OutsideTargets(IReadOnlyList<string> files)
    {
        HashSet<string> targets = [];
        if (files.Contains(TextInput.StandardInput) || ProjectSettings.RootOf(files) is not { } root)
        {
            return targets;
        }

        var others = FolderFiles.Under(root).Where(DocumentOptions.IsPage).Except(files.Select(Path.GetFullPath));
        foreach (string page in others)
        {
            try
            {
                targets.UnionWith(Syntaxes.Read(TextFile.ReadLines(page), SyntaxOf(page)).Targets);
            }
            catch (KuzureException)
            {
                // What cannot be read as text has no links.
            }
        }

        return targets;
    }

    private static void Rewrite(SourceFile[] files, Terminal terminal)
    {
        // All are encoded before any is written, so that a spelling which one file cannot hold changes none.
        var changed = files.Where(file => file.ChangedLines.Any()).Select(file => (file, file.ToBytes())).ToList();
        if (changed.Find(pair => pair.file.IsCompressed).file is { } compressed)
        {
            throw new KuzureException("--in-place cannot rewrite a compressed file; unpack it first", compressed.Name);
        }

        foreach (var (file, bytes) in changed)
        {
            AtomicFile.Write(file.Name, stream => stream.Write(bytes));
            int count = file.ChangedLines.Count();
            terminal.Say($"{file.Name}: rewrote {count} line{(count == 1 ? "" : "s")}");
        }
    }

    private static void ReportLeft(List<VariantGroup> groups, Terminal terminal)
    {
        var left = Finding.Of(groups);
        var words = left.GroupBy(finding => finding.Message).OrderByDescending(word => word.Count()).ToList();
        foreach (var word in words.Take(MostReported))
        {
            terminal.Say($"left {word.First()}{(word.Count() > 1 ? $" and {word.Count() - 1} more" : "")}");
        }

        int manual = left.Count(finding => finding.Edit.Safety == EditSafety.Manual);
        if (left.Count > 0)
        {
            terminal.Say(
                $"left {left.Count - manual} doubtful (--all makes them) and {manual} manual (they would break links or"
                + " markup); `variants find --check --all` lists every place");
        }
    }

    private void Run(ParseResult result)
    {
        var settings = _style.Settings(result, _documents.Named(result));
        var input = _documents.Open(result, settings);
        bool showsDiff = result.GetValue(_diff), writes = result.GetValue(_inPlace);
        bool writesElsewhere = !showsDiff && _output.Path(result) is not null;
        if (writes && (input.Files.Contains(TextInput.StandardInput) || writesElsewhere))
        {
            throw new UsageException(
                "--in-place rewrites named files; it goes with neither standard input nor --output");
        }

        var (finder, listed) = _style.Apply(result, _finder.Load(result), settings);
        var given = _documents.Given(result);
        SourceFile[] files = [.. input.Files.Select(file => SourceFile.Read(input, file, given ?? SyntaxOf(file)))];
        var unifier = finder.CreateUnifier(Array.ConvertAll(files, file => file.Manuscript));
        var outside = new Lazy<HashSet<string>>(() => OutsideTargets(input.Files));
        unifier.IsLinkedFromOutside = slug => outside.Value.Contains(slug);
        var left = unifier.Unify(includeDoubtful: result.GetValue(_all));
        if (showsDiff)
        {
            _output.WriteText(result, writer => Array.ForEach(files, file => UnifiedDiff.Write(file, writer)));
        }

        if (writes)
        {
            Rewrite(files, input.Terminal);
        }
        else if (!showsDiff)
        {
            _output.Write(result, stream => Array.ForEach(files, file => stream.Write(file.ToBytes())));
        }

        StyleOptions.WarnOfAbsent(finder.Absent(listed, unifier.Counts, left), input.Terminal);
        ReportLeft(left, input.Terminal);
    }
}
