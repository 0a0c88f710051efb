using System.Collections.Concurrent;
using System.CommandLine;
using Kuzure.Cli.Files;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Counting;

namespace Kuzure.Cli.Count;

internal sealed class CountCommand
{
    // A column with more values than this is an identifier or free text, and memory would follow the number of rows.
    private const int MostGroups = 1000;

    // A block's records are numbered in this many bits.
    private const int RecordBits = 20;

    private readonly Option<CountFormat?> _format = Options.Choice<CountFormat>(
        "--format", "How to print the words [default: table]");

    private readonly Option<int?> _top = Options.Count(
        "--top", "List only this many words; with --by, for each group", int.MaxValue);

    private readonly Option<string> _tags = Options.Text(
        "--tags", "LIST", "The words to count, such as noun,adjective or 名詞-人名 or all [default: content words]");

    private readonly Option<string> _by = Options.Text(
        "--by", "COLUMN", "Compare the groups of this column or field, and list what is typical of each");

    private readonly AnalyzerOptions _analyzer;
    private readonly InputOptions _input;
    private readonly OutputOption _output;

    private CountCommand(Command command)
    {
        foreach (var option in (Option[])[_format, _top, _tags, _by])
        {
            command.Add(option);
        }

        _analyzer = new AnalyzerOptions(command);
        _input = new InputOptions(command);
        _output = new OutputOption(command);
        command.SetAction(Run);
    }

    public static Command Create()
    {
        var command = new Command("count", "Count words, with all the spellings and forms of each as one");
        _ = new CountCommand(command);
        return command.WithExamples(
            "kuzure count chat.txt --top 30",
            "kuzure count survey.csv --column 感想 --by 評価 --format html --output report.html",
            "kuzure count posts.jsonl.gz --field text --tags adjective --format tsv");
    }

    private void Run(ParseResult result)
    {
        var input = _input.Open(result) with { GroupBy = result.GetValue(_by) };
        bool hasRecords = (input.Column ?? input.Field) is not null || input.Files.All(Workbook.IsNamed);
        if (input.GroupBy is not null && !hasRecords)
        {
            throw new UsageException("--by needs --column or --field, to say where the text is");
        }

        var format = result.GetValue(_format) ?? CountFormat.Table;
        var analyzer = _analyzer.Load(result);
        var choice = Choice(result, analyzer);
        bool keepsExamples = format is CountFormat.Html or CountFormat.Jsonl;
        ConcurrentDictionary<string, bool> groups = [];
        var counters = input.ForEachBlock(
            _analyzer.Threads(result),
            () => new KeyCounter(analyzer, choice, keepsExamples),
            (counter, block) => Count(counter, block, input.GroupBy, groups));

        var report = new CountReport(counters, compares: input.GroupBy is not null);
        var listing = new CountListing(report, result.GetValue(_top), _output.IsScreen(result));
        _output.Write(result, stream => listing.Write(format, stream));
        if (listing.Remark(format) is { } remark)
        {
            input.Terminal.Say(remark);
        }
    }

    private WordChoice Choice(ParseResult result, Analyzer analyzer)
    {
        try
        {
            return result.GetValue(_tags) is { } tags ? WordChoice.Parse(tags, analyzer) : WordChoice.ContentWords;
        }
        catch (KuzureException e)
        {
            throw new UsageException($"--tags: {e.Message}");
        }
    }

    private static void Count(
        KeyCounter counter, TextBlock block, string? by, ConcurrentDictionary<string, bool> groups)
    {
        for (int i = 0; i < block.Count; i++)
        {
            if (block[i] is not { Kind: RecordKind.Text } record)
            {
                continue;
            }

            bool isNewGroup = by is not null
                && groups.GetAlternateLookup<ReadOnlySpan<char>>().TryAdd(record.Group.Trim(), true);
            if (isNewGroup && groups.Count > MostGroups)
            {
                string cause = $"--by {by} has over {MostGroups} values; choose a column with few, such as a rating";
                throw new KuzureException(cause, block.File, record.Line);
            }

            counter.Add(record.Text, (block.Index << RecordBits) + i, record.Group);
        }
    }
}
