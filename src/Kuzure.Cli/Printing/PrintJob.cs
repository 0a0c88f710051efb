using System.CommandLine;
using Kuzure.Cli.Analyze;
using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Printing;

/// <summary>What <c>analyze</c> and <c>normalize</c> share: their options, and the run from the files through the threads to the output.</summary>
internal sealed class PrintJob
{
    private readonly AnalyzerOptions _analyzer;
    private readonly InputOptions _input;
    private readonly OutputOption _output;
    private readonly Option<string> _into = new("--into") { HelpName = "NAME", Description = "With --column or --field: put the result in a new column or field of this name" };

    public PrintJob(Command command)
    {
        _analyzer = new AnalyzerOptions(command);
        _input = new InputOptions(command);
        command.Add(_into);
        _output = new OutputOption(command);
    }

    /// <summary>Prints the result for all the input.</summary>
    /// <param name="result">The command line.</param>
    /// <param name="createFormat">Makes a thread's format, from the analyzer and whether colours are wanted.</param>
    public void Run(ParseResult result, Func<Analyzer, bool, Format> createFormat)
    {
        bool screen = _output.IsScreen(result), color = _output.HasColor(result);
        var input = _input.Open(result) with { ShowsProgress = !screen };
        var analyzer = _analyzer.Load(result);

        // The first thread takes this one.
        var first = createFormat(analyzer, color);
        string? into = Destination(result.GetValue(_into), input, first);
        input = input with { AddedFields = AddedFields(into, input, first) };
        _output.Write(result, stream =>
        {
            var output = new OrderedOutput(stream);
            input.ForEachBlock(
                _analyzer.Threads(result),
                () => output.CreateLane(CreatePrinter(Interlocked.Exchange(ref first, null) ?? createFormat(analyzer, color), input, into, screen)),
                (print, block) => print(block));
        });
    }

    // The name of the column or field to add, if any. A normal form replaces its text by default, and a list of words does not.
    private static string? Destination(string? into, TextInput input, Format format)
    {
        string? source = input.Column ?? input.Field;
        if (into is not null && (source is null || !(format is LineFormat || (format is JsonlFormat && input.Field is not null))))
        {
            throw new UsageException("--into needs --column with the format text or wakati, or --field with text, wakati or jsonl");
        }

        return into ?? (source is not null && format is WakatiFormat ? $"{source}_wakati" : null);
    }

    private static string[] AddedFields(string? into, TextInput input, Format format) =>
        into is not null ? [into] : format is JsonlFormat jsonl ? jsonl.Members(withText: input.Field != "text") : [];

    private static Printer CreatePrinter(Format format, TextInput input, string? into, bool screen) => format switch
    {
        LineFormat line when input.Column is not null => new RowPrinter(line, into, bom: !screen),
        LineFormat line when input.Field is not null => new FieldPrinter(line, into),
        JsonlFormat jsonl when input.Column is not null => new RowObjectPrinter(jsonl),
        JsonlFormat jsonl when input.Field is not null => new FieldObjectPrinter(jsonl, into, withText: input.Field != "text"),
        _ => new ResultPrinter(format, input.Files.Count > 1),
    };
}
