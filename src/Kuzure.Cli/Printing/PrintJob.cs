using System.CommandLine;
using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Printing;

/// <summary>
/// What the commands that print a result for each line share: their options, and the run from the files through the
/// threads to the output.
/// </summary>
internal sealed class PrintJob
{
    private readonly AnalyzerOptions _analyzer;
    private readonly InputOptions _input;
    private readonly OutputOption _output;

    private readonly Option<string> _into = Options.Text(
        "--into", "NAME", "With --column or --field: put the result in a new column or field of this name");

    private readonly Option<bool> _noGuard = Options.Flag(
        FormulaGuard.Switch, "With --column: put no ' before a result that a spreadsheet would run as a formula");

    public PrintJob(Command command)
    {
        _analyzer = new AnalyzerOptions(command);
        _input = new InputOptions(command);
        command.Add(_into);
        command.Add(_noGuard);
        _output = new OutputOption(command);
    }

    /// <summary>Prints the result for all the input.</summary>
    /// <param name="result">The command line.</param>
    /// <param name="createFormat">Makes a thread's format, from the analyzer and whether colours are wanted.</param>
    public void Run(ParseResult result, Func<Analyzer, bool, Format> createFormat)
    {
        bool screen = _output.IsScreen(result);
        bool color = _output.HasColor(result);
        var input = _input.Open(result) with { ShowsProgress = !screen };
        var analyzer = _analyzer.Load(result);

        // The first thread takes this one.
        var first = createFormat(analyzer, color);
        string? into = Destination(result.GetValue(_into), input, first);
        input = input with { AddedFields = AddedFields(into, input, first) };
        var guard = result.GetValue(_noGuard) ? null : new FormulaGuard();
        _output.Write(result, stream =>
        {
            var output = new OrderedOutput(stream);
            input.ForEachBlock(_analyzer.Threads(result), CreateLane, (print, block) => print(block));

            Action<TextBlock> CreateLane()
            {
                var format = Interlocked.Exchange(ref first, null) ?? createFormat(analyzer, color);
                return output.CreateLane(CreatePrinter(format));
            }
        });
        guard?.Report(input.Terminal);

        Printer CreatePrinter(Format format) => format switch
        {
            LineFormat line when input.Column is not null => new RowPrinter(line, into, bom: !screen, guard),
            LineFormat line when input.Field is not null => new FieldPrinter(line, into),
            JsonlFormat jsonl when input.Column is not null => new RowObjectPrinter(jsonl),
            JsonlFormat jsonl when input.Field is not null => new FieldObjectPrinter(jsonl, into, AddsText(input)),
            _ => new ResultPrinter(format, input.Files.Count > 1),
        };
    }

    // The name of the column or field to add, if any.
    private static string? Destination(string? into, TextInput input, Format format)
    {
        string? source = input.Column ?? input.Field;
        bool fitsInRecord = format is LineFormat || (format is JsonlFormat && input.Field is not null);
        if (into is not null && (source is null || !fitsInRecord))
        {
            throw new UsageException(
                "--into needs --column with a format of one line, or --field with such a format or jsonl");
        }

        return into ?? (source is not null && format is LineFormat { AddedSuffix: { } end } ? source + end : null);
    }

    private static string[] AddedFields(string? into, TextInput input, Format format) => format switch
    {
        _ when into is not null => [into],
        JsonlFormat jsonl => jsonl.Members(AddsText(input)),
        _ => [],
    };

    // An object whose own field is called text needs no copy of it.
    private static bool AddsText(TextInput input) => input.Field != "text";
}
