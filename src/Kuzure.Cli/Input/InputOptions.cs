using System.CommandLine;
using Kuzure.Cli.Files;
using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>The files that a command reads, and how. Making one adds the argument and options to the command.</summary>
internal sealed class InputOptions
{
    private const string Encodings = "utf-8, utf-16, utf-16be, shift_jis or euc-jp";

    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files, plain or as .gz, .zst or .bz2, or folders of them; none, or -, is standard input",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<TextEncoding?> _encoding = Options.Parsed(
        "--encoding", "NAME", $"{Encodings} [default: detected]", Encodings, TextEncoding.Named);

    private readonly Option<bool> _replace = Options.Flag(
        "--replace-invalid", "Replace bytes that fit no encoding with U+FFFD, count them and go on");

    private readonly Option<string> _column = Options.Text(
        "--column", "NAME", "Read this column of CSV, TSV or an Excel workbook: its name, or its number from 1");

    private readonly Option<string> _sheet = Options.Text(
        "--sheet", "NAME", "Read this sheet of a workbook: its name, or its number from 1 [default: the first]");

    private readonly Option<string> _field = Options.Text(
        "--field", "NAME", "Read this field of JSON Lines or a JSON array; dots lead into objects and arrays");

    private readonly Option<bool> _join = Options.Flag(
        "--join-lines", "Join the lines of text that was wrapped at a fixed width, as in mail or from a PDF");

    private readonly bool _offersRecords;

    /// <param name="command">The command that takes the options.</param>
    /// <param name="records">False leaves out --column, --sheet, --field and --join-lines.</param>
    /// <param name="joinsLines">False leaves out --join-lines, for a command that gives places in its files.</param>
    public InputOptions(Command command, bool records = true, bool joinsLines = true)
    {
        _offersRecords = records;
        command.Add(_files);
        Option[] ofRecords = records ? [_column, _sheet, _field] : [];
        Option[] ofWrapping = records && joinsLines ? [_join] : [];
        foreach (var option in (Option[])[_encoding, _replace, .. ofRecords, .. ofWrapping])
        {
            command.Add(option);
        }
    }

    /// <summary>Whether a file that was found in a folder is wanted. A file that is named always is.</summary>
    public Func<string, bool> FolderFilter { get; init; } = _ => true;

    /// <summary>The files and folders as the command line names them.</summary>
    public IReadOnlyList<string> Named(ParseResult result) =>
        result.GetValue(_files) is { Length: > 0 } named ? named : [TextInput.StandardInput];

    /// <summary>The files named on the command line, or others to be read with the same options.</summary>
    public TextInput Open(ParseResult result, IReadOnlyList<string>? files = null)
    {
        files ??= Named(result);
        var input = new TextInput(Terminal.Of(result), files)
        {
            Encoding = result.GetValue(_encoding),
            ReplaceInvalid = result.GetValue(_replace),
            Column = result.GetValue(_column),
            Sheet = result.GetValue(_sheet),
            Field = result.GetValue(_field),
            JoinsLines = result.GetValue(_join),
            OffersRecords = _offersRecords,
            HasFolder = files.Any(IsFolder),
        };
        if (Conflict(input) is { } conflict)
        {
            throw new UsageException(conflict);
        }

        var found = files.SelectMany(file => IsFolder(file) ? Find(file, input, result) : [file]);
        return input with { Files = [.. found] };
    }

    private static bool IsFolder(string path) => path != TextInput.StandardInput && Directory.Exists(path);

    private static string? Conflict(TextInput input) => input switch
    {
        { Column: not null, Field: not null } => "--column is for tables and --field is for JSON; give only one",
        { JoinsLines: true } when (input.Column ?? input.Field) is not null =>
            "--join-lines is for plain text, and cannot be given with --column or --field",
        _ => null,
    };

    private static (string Name, Func<string, bool> Fits) KindOfFiles(TextInput input) => input switch
    {
        { Column: not null } => ("tables", path => RecordHint.IsTable(path) || Workbook.IsNamed(path)),
        { Field: not null } => ("JSON", path => RecordHint.IsJson(path) || Compression.InnerExtension(path) == ".js"),
        _ => ("text", FolderFiles.IsText),
    };

    // The output of an earlier run is not input.
    private static string? OutputPath(ParseResult result)
    {
        var options = result.CommandResult.Command.Options.OfType<Option<string>>();
        var output = options.FirstOrDefault(option => option.Name == "--output");
        return output is not null && result.GetValue(output) is { Length: > 0 } path ? Path.GetFullPath(path) : null;
    }

    private List<string> Find(string folder, TextInput input, ParseResult result)
    {
        string? output = OutputPath(result);
        var (kind, fits) = KindOfFiles(input);
        var found = FolderFiles.Under(folder)
            .Where(path => FolderFilter(path) && Path.GetFullPath(path) != output)
            .ToLookup(fits);
        if (!found[true].Any())
        {
            throw new KuzureException($"the folder has no files to read as {kind}", folder);
        }

        if (found[false].FirstOrDefault() is { } first)
        {
            int others = found[false].Count() - 1;
            input.Terminal.Say($"passed over as not {kind}: {first}{(others > 0 ? $" and {others} more" : "")}");
        }

        return [.. found[true]];
    }
}
