using System.CommandLine;
using Kuzure.Cli.Files;

namespace Kuzure.Cli.Shell;

/// <summary>The --output of a command that makes a model. Making one adds it to the command.</summary>
internal sealed class ModelOutputOption
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE",
        Required = true,
        Description = "The model to write; it appears whole or not at all",
    };

    public ModelOutputOption(Command command) => command.Add(_output);

    public string Path(ParseResult result)
    {
        string path = result.GetRequiredValue(_output);
        if (path is "-" or "" || Compression.Named(path) is not null)
        {
            throw new UsageException(
                "--output must name a plain file, such as mine.kzm, because a model is read in place");
        }

        return path;
    }

    /// <summary>Builds the model inside the write, so that a path that cannot be written is found first.</summary>
    public void Write(ParseResult result, Func<byte[]> build, string nextStep = "use it with --model")
    {
        AtomicFile.Write(Path(result), stream => stream.Write(build()));
        Terminal.Of(result).Say($"wrote {Path(result)}; {nextStep}");
    }
}
