using System.CommandLine;
using System.Text;
using Kuzure.Cli.Files;
using Microsoft.Win32.SafeHandles;

namespace Kuzure.Cli.Shell;

/// <summary>
/// The standard streams of a run. Commands use these and never <see cref="Console"/>, so that tests can run them in
/// process. <see cref="InvocationConfiguration.Output"/> is a buffered UTF-8 writer over <see cref="Out"/>, flushed
/// when the command ends.
/// </summary>
internal sealed class Terminal : InvocationConfiguration
{
    private const int WriterBufferSize = 16 << 10;

    public Terminal(Stream input, Stream output, TextWriter error)
    {
        In = input;
        Out = output;
        Error = error;
        Output = Writer(output);
        EnableDefaultExceptionHandler = false;
    }

    public Stream In { get; }

    /// <summary>Standard output, with no buffer.</summary>
    public Stream Out { get; }

    public bool OutIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>Whether standard output takes colours.</summary>
    public bool HasColor => OutIsScreen
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static Terminal Of(ParseResult result) => (Terminal)result.InvocationConfiguration;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.InputEncoding = Console.OutputEncoding = new UTF8Encoding(false);
        }

        var input = OperatingSystem.IsWindows()
            ? Console.OpenStandardInput()
            : Open(Descriptors.Input, FileAccess.Read);
        var output = OpenOutput(Descriptors.Output, Console.OpenStandardOutput);
        var error = Writer(OpenOutput(Descriptors.Error, Console.OpenStandardError));
        error.AutoFlush = true;
        return new Terminal(input, output, TextWriter.Synchronized(error))
        {
            OutIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>A writer of UTF-8 with LF line ends, which leaves its stream open.</summary>
    public static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(false), WriterBufferSize, leaveOpen: true) { NewLine = "\n" };

    /// <summary>Prints a one-line message on standard error.</summary>
    public void Say(string message) => Error.WriteLine($"kuzure: {message.ReplaceLineEndings(" ")}");

    // The console's stream hides a closed pipe, so a job would run on after `| head`. A FileStream reports it, but on
    // a file it keeps a position of its own, which the shell's next command would not see.
    private static Stream OpenOutput(int descriptor, Func<Stream> console)
    {
        var direct = OperatingSystem.IsWindows() ? null : Open(descriptor, FileAccess.Write);
        return direct is { CanSeek: false } ? direct : new FileOutput(console());
    }

    private static Stream Open(int descriptor, FileAccess access)
    {
        try
        {
            return new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), access, bufferSize: 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The descriptor is closed, as a service manager may leave it.
            return Stream.Null;
        }
    }
}
