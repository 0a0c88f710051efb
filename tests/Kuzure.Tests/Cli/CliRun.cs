using System.Runtime.CompilerServices;
using System.Text;
using Kuzure.Cli;
using Kuzure.Cli.Shell;

namespace Kuzure.Tests.Cli;

/// <summary>What a command line did, run in this process.</summary>
internal sealed record CliRun(int Status, byte[] Bytes, string Error)
{
    /// <summary>Standard output as text; a byte-order mark stays in it.</summary>
    public string Output => Encoding.UTF8.GetString(Bytes);

    public string[] Lines => Output.Split('\n')[..^1];

    public static CliRun Of(params string[] args) => WithInput("", args);

    public static CliRun WithInput(string input, params string[] args) =>
        WithInput(Encoding.UTF8.GetBytes(input), args);

    public static CliRun WithInput(byte[] input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        int status = Program.Run(args, new Terminal(new MemoryStream(input), output, error));
        return new CliRun(status, output.ToArray(), error.ToString());
    }

    /// <summary>Asserts that the run ended with a status and a one-line message that has a fragment.</summary>
    public void AssertFailed(int status, string fragment)
    {
        Assert.Contains(fragment, Assert.Single(Error.Split('\n')[..^1]), StringComparison.Ordinal);
        Assert.Equal(status, Status);
    }

    // The framework reads this switch once, and another test may read a .gz file before the first command runs.
    [ModuleInitializer]
    internal static void ValidateGzipStrictly() =>
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
}
