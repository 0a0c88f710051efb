using System.IO.Compression;
using System.Runtime.InteropServices;
using Kuzure.IO;

namespace Kuzure.Cli.Shell;

/// <summary>Writes a file so that it appears whole or not at all. A name that ends in .gz is packed.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            // Opening it first finds a read-only file or a folder before the work is done.
            using (var existing = Path.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0) : null)
            {
                // A pipe or a device cannot be replaced.
                if (existing is not null && (!existing.CanSeek || Path.GetDirectoryName(existing.Name) is "/dev" or "/dev/fd"))
                {
                    Fill(existing, path, write);
                    return;
                }
            }

            var file = new FileInfo(path);
            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, stream => Fill(stream, path, write));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException || (e is ArgumentException && path.Length == 0))
        {
            throw new KuzureException($"cannot write: {TextFile.Cause(e, path)}", path, inner: e);
        }
    }

    private static void Replace(string path, Action<Stream> write)
    {
        string draft = Path.Join(Path.GetDirectoryName(path), $".kuzure-{Path.GetRandomFileName()}.tmp");
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => File.Delete(draft));
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => File.Delete(draft));
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => File.Delete(draft));
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        try
        {
            using (stream)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void Fill(Stream stream, string path, Action<Stream> write)
    {
        using var packed = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true) : null;
        write(packed ?? stream);
    }
}
