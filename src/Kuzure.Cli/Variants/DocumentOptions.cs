using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Variants.Rules;
using Kuzure.Variants.Markup;

namespace Kuzure.Cli.Variants;

/// <summary>Which files a command reads, and in what syntax. Making one adds the options to a command.</summary>
internal sealed class DocumentOptions
{
    private readonly Option<Syntax?> _syntax =
        Options.Choice<Syntax>("--syntax", "The format of every file [default: by its name]");

    private readonly Option<bool> _markdown = Options.Flag("--markdown", "The same as --syntax markdown");
    private readonly InputOptions _input;

    /// <param name="command">The command that takes the options.</param>
    /// <param name="records">False leaves out --column and --field.</param>
    public DocumentOptions(Command command, bool records)
    {
        command.Add(_syntax);
        command.Add(_markdown);
        _input = new InputOptions(command, records, joinsLines: false);
    }

    /// <summary>Whether a file in a folder is a page. JSON there is mostly settings.</summary>
    public static bool IsPage(string file) =>
        Syntaxes.OfName(file) is not (null or Syntax.Text or Syntax.Json) || Syntaxes.Extension(file) == ".txt";

    public IReadOnlyList<string> Named(ParseResult result) => _input.Named(result);

    /// <summary>The syntax that the user gave for all files, if any.</summary>
    public Syntax? Given(ParseResult result) =>
        result.GetValue(_syntax) ?? (result.GetValue(_markdown) ? Syntax.Markdown : null);

    /// <summary>The named files and the pages of the named folders, each once, but none that is excluded.</summary>
    public TextInput Open(ParseResult result, ProjectSettings settings)
    {
        var input = _input.Open(result);
        var named = Named(result).ToHashSet();
        bool takesAll = (input.Column ?? input.Field) is not null;
        var files = input.Files
            .DistinctBy(file => file is TextInput.StandardInput or "" ? file : Path.GetFullPath(file))
            .Where(file => !settings.Excludes(file))
            .ToLookup(file => takesAll || named.Contains(file) || IsPage(file));
        if (files[false].Any())
        {
            var extensions = files[false].Select(Syntaxes.Extension).Select(name => name is "" ? "no extension" : name);
            input.Terminal.Say($"passed over as not pages: {string.Join(", ", extensions.Distinct().Order())}");
        }

        return input with { Files = [.. files[true]] };
    }
}
