using System.Globalization;

namespace Kuzure.Cli.Files;

/// <summary>The names, such as /dev/stdout, of files that the process already has open.</summary>
internal static class Descriptors
{
    public const int Input = 0, Output = 1, Error = 2;

    // As in Linux, past which a chain of links is taken for a loop.
    private const int MostLinks = 40;

    /// <summary>The descriptor that a path names, itself or through links, if any.</summary>
    public static int? Named(string path)
    {
        var file = path.Length > 0 && !OperatingSystem.IsWindows() ? new FileInfo(path) : null;
        for (int links = 0; file is not null && links < MostLinks; links++)
        {
            if (Number(file) is { } descriptor)
            {
                return descriptor;
            }

            file = file.LinkTarget is null ? null : new FileInfo(file.ResolveLinkTarget(false)!.FullName);
        }

        return null;
    }

    private static int? Number(FileInfo file) => (file.DirectoryName, file.Name) switch
    {
        ("/dev", "stdout") => Output,
        ("/dev", "stderr") => Error,
        ("/dev/fd" or "/proc/self/fd", var name) when int.TryParse(name, CultureInfo.InvariantCulture, out int n) => n,
        _ => null,
    };
}
