namespace Kuzure.IO;

/// <summary>Opens the files that users name. Whatever goes wrong is a <see cref="KuzureException"/>.</summary>
internal static class TextFile
{
    /// <summary>The lines of a file, as <see cref="LineReader"/> reads them.</summary>
    public static IEnumerable<string> ReadLines(string path) => Lines(() => LineReader.Open(path));

    /// <summary>The same for a file that is in memory.</summary>
    public static IEnumerable<string> ReadLines(byte[] contents, string name) =>
        Lines(() => new LineReader(new MemoryStream(contents), name));

    /// <summary>Opens a file with no buffer. Others may be writing it: a log, or a table open in Excel.</summary>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0,
                FileOptions.SequentialScan);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new KuzureException(Cause(e, path), path, inner: e);
        }
    }

    /// <summary>Why a file could not be opened, in a few words.</summary>
    public static string Cause(Exception e, string path) => e switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => "permission denied",
        ArgumentException => "not a valid file name",
        _ => e.Message,
    };

    private static IEnumerable<string> Lines(Func<LineReader> open)
    {
        using var reader = open();
        while (reader.Read())
        {
            yield return reader.Line.ToString();
        }
    }
}
