using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Variants.Reports;

namespace Kuzure.Cli.Variants;

internal sealed class FindCommand
{
    private const long LastFirstLine = 1L << 60;

    private readonly Option<string> _word = Options.Text("--word", "WORD", "List only the variants of this word");

    private readonly Option<Report?> _format =
        Options.Choice<Report>("--format", "How to print the groups; prh drafts rules [default: table]");

    private readonly Option<bool> _check = Options.Flag(
        "--check", "Print file:line:column for each place that is certain to need mending, and exit with 1 if any");

    private readonly Option<bool> _all = Options.Flag("--all", "With --check, count the doubtful places too");

    private readonly Option<string> _save = Options.Text(
        "--save-counts", "FILE", "Only count, and write the counts here; - is standard output");

    private readonly Option<string[]> _counts = new("--counts")
    {
        HelpName = "FILE...",
        AllowMultipleArgumentsPerToken = true,
        Description = "Merge in saved counts",
    };

    private readonly Option<string> _fileName = Options.Text(
        "--file-name", "NAME", "The file that the input is a shard of, for places");

    private readonly Option<long?> _firstLine = Options.Parsed(
        "--first-line",
        "N",
        "The number of the shard's first line in that file [default: 1]",
        "a number from 1",
        ParseLineNumber);

    private readonly Command _command;
    private readonly StyleOptions _style;
    private readonly DocumentOptions _documents;
    private readonly FinderOptions _finder;
    private readonly OutputOption _output;

    private FindCommand()
    {
        _command = new Command("find", "List the words that are spelled in more than one way")
        {
            _word, _format, _check, _all, _save, _counts, _fileName, _firstLine,
        };
        _style = new StyleOptions(_command);
        _documents = new DocumentOptions(_command, records: true);
        _finder = new FinderOptions(_command);
        _output = new OutputOption(_command);
        _command.SetAction(Run);
    }

    private enum Report { Table, Jsonl, Html, Sarif, Checkstyle, Github, Prh }

    public static Command Create() => new FindCommand()._command.WithExamples(
        "kuzure variants find docs --format html --output report.html",
        "kuzure variants find docs --format prh --output prh.yml",
        "kuzure variants find docs --check --rules prh.yml --format github",
        "kuzure variants find --file-name log.txt --first-line 5001 --save-counts 2.counts < part2.txt",
        "kuzure variants find --counts 1.counts 2.counts --format jsonl");

    private static long? ParseLineNumber(string word) =>
        long.TryParse(word, CultureInfo.InvariantCulture, out long line) && line is >= 1 and <= LastFirstLine
            ? line
            : null;

    private int Run(ParseResult result)
    {
        string? save = result.GetValue(_save), word = result.GetValue(_word)?.Trim();
        var (format, check) = (result.GetValue(_format), result.GetValue(_check));
        if (save is not null && (check || word is not null || format is not null || _output.Path(result) is not null))
        {
            throw new UsageException(
                "--save-counts only counts; give --check, --word, --format and --output later, with --counts");
        }

        if (word is "")
        {
            throw new UsageException("--word needs a word");
        }

        var settings = _style.Settings(result, _documents.Named(result));
        var (finder, listed) = _style.Apply(result, _finder.Load(result), settings);
        var counts = Count(result, finder, _documents.Open(result, settings));
        if (save is not null)
        {
            Save(result, counts, save);
            return Invocation.Done;
        }

        var groups = finder.Find(counts, word, _finder.Threads(result));
        StyleOptions.WarnOfAbsent(word is null ? finder.Absent(listed, counts, groups) : [], Terminal.Of(result));
        bool checksAll = result.GetValue(_all);
        if (check && format is null)
        {
            PrintPlaces(result, Finding.Of(groups), checksAll);
        }
        else
        {
            Print(result, groups, format ?? Report.Table);
        }

        bool fails = check && groups.Any(group => checksAll ? group.Edits.Count > 0 : group.HasCertainEdit);
        return fails ? Invocation.BadInput : Invocation.Done;
    }

    private static void Save(ParseResult result, VariantCounts counts, string path)
    {
        if (path == "-")
        {
            counts.Save(Terminal.Of(result).Out);
        }
        else
        {
            AtomicFile.Write(path, counts.Save);
        }
    }

    private VariantCounts Count(ParseResult result, VariantFinder finder, TextInput input)
    {
        string[] saved = result.GetValue(_counts) ?? [];
        string? fileName = result.GetValue(_fileName);
        long? firstLine = result.GetValue(_firstLine);
        if (input.Files.Count > 1 && (fileName is not null || firstLine is not null))
        {
            throw new UsageException(
                "--file-name and --first-line describe one shard; give one file, or standard input");
        }

        bool readsText = saved.Length == 0
            || result.CommandResult.Children.OfType<ArgumentResult>().Any(files => files.Tokens.Count > 0);
        var counting = new InputCounter(finder, _finder.Threads(result))
        {
            FileName = fileName,
            FirstLine = firstLine ?? 1,
            Given = _documents.Given(result),
        };
        var shards = saved.Select(path => InputCounter.Load(path, input.Terminal));
        return (readsText ? shards.Prepend(counting.Count(input)) : shards).Aggregate((all, shard) =>
        {
            all.Merge(shard);
            return all;
        });
    }

    private void PrintPlaces(ParseResult result, List<Finding> findings, bool printsAll)
    {
        var shown = findings.FindAll(finding => printsAll || finding.IsCertain);
        _output.WriteText(result, writer => shown.ForEach(writer.WriteLine));
        if (findings.Count > shown.Count)
        {
            Terminal.Of(result).Say($"{findings.Count - shown.Count} more are not certain; --all lists them");
        }
    }

    private void Print(ParseResult result, IReadOnlyList<VariantGroup> groups, Report format)
    {
        Action<Stream> write = format switch
        {
            Report.Jsonl => stream => GroupLines.WriteJson(groups, stream),
            Report.Sarif => stream => LintReports.WriteSarif(Finding.Of(groups), stream),
            Report.Checkstyle => AsText(writer => LintReports.WriteCheckstyle(Finding.Of(groups), writer)),
            Report.Github => AsText(writer => LintReports.WriteGitHub(Finding.Of(groups), writer)),
            Report.Html => AsText(writer => HtmlReport.Write(groups, writer)),
            Report.Prh => AsText(writer => PrhDraft.Write(groups, writer)),
            _ => AsText(writer => GroupLines.WriteTable(groups, writer)),
        };
        _output.Write(result, write);
        if (groups.Count == 0 && format == Report.Table && _output.IsScreen(result))
        {
            Terminal.Of(result).Say("found no variant spellings");
        }

        static Action<Stream> AsText(Action<TextWriter> write) => stream =>
        {
            using var writer = Terminal.Writer(stream);
            write(writer);
        };
    }
}
