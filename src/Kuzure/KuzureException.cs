namespace Kuzure;

/// <summary>
/// Input that Kuzure cannot use: a text file, a dictionary or a model. The message is one line, fit to show.
/// </summary>
public sealed class KuzureException : Exception
{
    internal KuzureException(string cause, string? file = null, long line = 0, Exception? inner = null)
        : base(Describe(cause, file, line), inner)
    {
        File = file;
        Line = line;
    }

    /// <summary>The file at fault, if there is one.</summary>
    public string? File { get; }

    /// <summary>The line at fault, counted from 1, or 0 if the fault is not in one line.</summary>
    public long Line { get; }

    private static string Describe(string cause, string? file, long line) => (file, line) switch
    {
        (null, _) => cause,
        (_, > 0) => $"{file}:{line}: {cause}",
        _ => $"{file}: {cause}",
    };
}
