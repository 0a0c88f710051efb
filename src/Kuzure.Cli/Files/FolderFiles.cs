using Kuzure.IO;

namespace Kuzure.Cli.Files;

/// <summary>Finds the files in a folder that a person who names it means.</summary>
internal static class FolderFiles
{
    /// <summary>
    /// The files under a folder, in the order of their names. Hidden entries and links to folders are left out. So are
    /// empty files, among which are pipes and the file that the shell has just made for the output.
    /// </summary>
    public static IEnumerable<string> Under(string folder)
    {
        foreach (var entry in Entries(folder))
        {
            string path = Path.Join(folder, entry.Name);
            if (entry is DirectoryInfo { LinkTarget: null, Name: not "node_modules" })
            {
                foreach (string file in Under(path))
                {
                    yield return file;
                }
            }
            else if (entry is FileInfo file && Length(file) > 0)
            {
                yield return path;
            }
        }
    }

    /// <summary>The length of a file, or of what it links to; 0 for a pipe or a link that leads nowhere.</summary>
    public static long Length(FileInfo file)
    {
        var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true);
        return target is FileInfo { Exists: true } found ? found.Length : 0;
    }

    /// <summary>Whether a file is text, compressed or not, by its first bytes.</summary>
    public static bool IsText(string path)
    {
        using var file = TextFile.OpenRead(path);
        Span<byte> start = stackalloc byte[FileKind.SignatureLength];
        start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        return FileKind.Of(start) is { } kind
            ? kind.IsCompressed && Compression.InnerExtension(path) is not (".tar" or ".tgz")
            : !FileKind.IsBinary(start);
    }

    private static List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            // Excel keeps ~$name.xlsx beside a workbook that is open.
            var entries = new DirectoryInfo(folder).EnumerateFileSystemInfos()
                .Where(entry => entry.Name is not (['.', ..] or ['~', '$', ..]))
                .Where(entry => !entry.Attributes.HasFlag(FileAttributes.Hidden));
            return [.. entries.OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (UnauthorizedAccessException e)
        {
            throw new KuzureException("permission denied", folder, inner: e);
        }
    }
}
