using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>The files that a command reads, and how. Making one adds the argument and options to the command.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "Text files, packed as .gz or not; none, or -, is standard input", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<TextEncoding?> _encoding = Options.Parsed("--encoding", "NAME", "utf-8, utf-16, utf-16be, shift_jis or euc-jp [default: detected]",
        "utf-8, utf-16, utf-16be, shift_jis or euc-jp", TextEncoding.Named);

    private readonly Option<bool> _replace = new("--replace-invalid") { Description = "Replace bytes that fit no encoding with U+FFFD, count them and go on" };
    private readonly Option<string> _column = new("--column") { HelpName = "NAME", Description = "Read this column of CSV or TSV: its name, or its number from 1" };
    private readonly Option<string> _field = new("--field") { HelpName = "NAME", Description = "Read this field of JSON Lines; dots lead into objects and arrays" };

    /// <param name="command">The command that takes the options.</param>
    /// <param name="records">False leaves out --column and --field.</param>
    public InputOptions(Command command, bool records = true)
    {
        command.Add(_files);
        command.Add(_encoding);
        command.Add(_replace);
        if (records)
        {
            command.Add(_column);
            command.Add(_field);
        }
    }

    /// <summary>The files named on the command line, or others to be read with the same options.</summary>
    public TextInput Open(ParseResult result, IReadOnlyList<string>? files = null)
    {
        var (column, field) = (result.GetValue(_column), result.GetValue(_field));
        if (column is not null && field is not null)
        {
            throw new UsageException("--column is for CSV and --field is for JSON Lines; give only one");
        }

        files ??= result.GetValue(_files) is { Length: > 0 } named ? named : [TextInput.StandardInput];
        return new TextInput(Terminal.Of(result), files) { Encoding = result.GetValue(_encoding), ReplaceInvalid = result.GetValue(_replace), Column = column, Field = field };
    }
}
