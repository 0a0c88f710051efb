using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal sealed class FindCommand
{
    private const long LastFirstLine = 1L << 60;

    private readonly Option<string> _word = new("--word")
    {
        HelpName = "WORD",
        Description = "List only the variants of this word",
    };
    private readonly Option<Style?> _style =
        Options.Choice<Style>("--format", "How to print the groups [default: table]");
    private readonly Option<bool> _check = new("--check")
    {
        Description = "Print file:line:column for each spelling that is not preferred, and exit with 1 if there is any",
    };
    private readonly Option<bool> _markdown = new("--markdown")
    {
        Description = "Leave out code blocks even if a file's name does not end in .md",
    };
    private readonly Option<string> _save = new("--save-counts")
    {
        HelpName = "FILE",
        Description = "Only count, and write the counts here; - is standard output",
    };
    private readonly Option<string[]> _counts = new("--counts")
    {
        HelpName = "FILE...",
        AllowMultipleArgumentsPerToken = true,
        Description = "Merge in saved counts",
    };
    private readonly Option<string> _fileName = new("--file-name")
    {
        HelpName = "NAME",
        Description = "The file that the input is a shard of, for places",
    };
    private readonly Option<long?> _firstLine = Options.Parsed(
        "--first-line",
        "N",
        "The number of the shard's first line in that file [default: 1]",
        "a number from 1",
        ParseLineNumber);

    private readonly Command _command;
    private readonly InputOptions _input;
    private readonly FinderOptions _finder;
    private readonly OutputOption _output;

    private FindCommand()
    {
        _command = new Command("find", "List the words that are spelled in more than one way")
        {
            _word, _style, _check, _markdown, _save, _counts, _fileName, _firstLine,
        };
        _finder = new FinderOptions(_command);
        _input = new InputOptions(_command);
        _output = new OutputOption(_command);
        _command.SetAction(Run);
    }

    private enum Style { Table, Jsonl, Html }

    public static Command Create() => new FindCommand()._command.WithExamples(
        "kuzure variants find docs/*.md --format html --output report.html",
        "kuzure variants find docs/*.md --check --prefer style.txt",
        "kuzure variants find --file-name log.txt --first-line 5001 --save-counts 2.counts < part2.txt",
        "kuzure variants find --counts 1.counts 2.counts --format jsonl");

    private static long? ParseLineNumber(string word) =>
        long.TryParse(word, CultureInfo.InvariantCulture, out long line) && line is >= 1 and <= LastFirstLine
            ? line
            : null;

    private int Run(ParseResult result)
    {
        string? save = result.GetValue(_save), word = result.GetValue(_word)?.Trim();
        var (style, check) = (result.GetValue(_style), result.GetValue(_check));
        if (save is not null && (check || word is not null || style is not null || _output.Path(result) is not null))
        {
            throw new UsageException(
                "--save-counts only counts; give --check, --word, --format and --output later, with --counts");
        }

        if (word is "")
        {
            throw new UsageException("--word needs a word");
        }

        var finder = _finder.Load(result);
        var counts = Count(result, finder);
        if (save is not null)
        {
            Save(result, counts, save);
            return Invocation.Done;
        }

        var groups = finder.Find(counts, word, _finder.Threads(result));
        Print(result, groups, style, check);
        return check && groups.Any(group => group.Strays.Any()) ? Invocation.BadInput : Invocation.Done;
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

    private VariantCounts Count(ParseResult result, VariantFinder finder)
    {
        var input = _input.Open(result);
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
            Markdown = result.GetValue(_markdown),
        };
        var shards = saved.Select(path => InputCounter.Load(path, input.Terminal));
        return (readsText ? shards.Prepend(counting.Count(input)) : shards).Aggregate((all, shard) =>
        {
            all.Merge(shard);
            return all;
        });
    }

    private void Print(ParseResult result, IReadOnlyList<VariantGroup> groups, Style? style, bool check)
    {
        if (style == Style.Jsonl)
        {
            _output.Write(result, stream => GroupLines.WriteJson(groups, stream));
            return;
        }

        Action<IReadOnlyList<VariantGroup>, TextWriter> write = style switch
        {
            Style.Html => HtmlReport.Write,
            null when check => GroupLines.WritePlaces,
            _ => GroupLines.WriteTable,
        };
        _output.WriteText(result, writer => write(groups, writer));
        if (groups.Count == 0 && style != Style.Html && _output.IsScreen(result))
        {
            Terminal.Of(result).Say("found no variant spellings");
        }
    }
}
