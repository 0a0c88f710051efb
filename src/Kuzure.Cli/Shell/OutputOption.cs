using System.CommandLine;
using Kuzure.Cli.Files;

namespace Kuzure.Cli.Shell;

/// <summary>Where results go: <c>--output FILE</c>, or standard output. Making one adds it to a command.</summary>
internal sealed class OutputOption
{
    private readonly Option<string> _path = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "Write here instead of standard output; it appears whole or not at all, and may be the input",
    };

    public OutputOption(Command command) => command.Add(_path);

    /// <summary>The file, or null for standard output.</summary>
    public string? Path(ParseResult result) => result.GetValue(_path) switch
    {
        null or "-" => null,
        var path when Descriptors.Named(path) == Descriptors.Output => null,
        var path when Workbook.IsNamed(path) =>
            throw new UsageException("--output cannot write a workbook; name a .csv file, which Excel opens"),
        var path => path,
    };

    public bool IsScreen(ParseResult result) => Path(result) is null && Terminal.Of(result).OutIsScreen;

    public bool HasColor(ParseResult result) => Path(result) is null && Terminal.Of(result).HasColor;

    /// <summary>Hands <paramref name="write"/> a stream that has no buffer.</summary>
    public void Write(ParseResult result, Action<Stream> write)
    {
        if (Path(result) is { } path)
        {
            AtomicFile.Write(path, write);
        }
        else
        {
            write(Terminal.Of(result).Out);
        }
    }

    /// <summary>Hands <paramref name="write"/> a buffered writer of UTF-8.</summary>
    public void WriteText(ParseResult result, Action<TextWriter> write) => Write(result, stream =>
    {
        using var writer = Terminal.Writer(stream);
        write(writer);
    });
}
