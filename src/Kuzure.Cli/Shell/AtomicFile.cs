using System.Runtime.InteropServices;
using Kuzure.Cli.Files;
using Kuzure.IO;

namespace Kuzure.Cli.Shell;

/// <summary>Writes a file so that it appears whole or not at all, and compressed if its name says so.</summary>
internal static class AtomicFile
{
    // SIGXFSZ on Linux and macOS. Unless it is handled, a write past `ulimit -f` ends the process on the spot.
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private static PosixSignalRegistration? _sizeSignal;

    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            if (!TryAppend(path, write))
            {
                Replace(Target(path), stream => Fill(stream, path, write));
            }
        }
        catch (Exception e) when (IsFaultOfFile(e, path))
        {
            throw new KuzureException($"cannot write: {TextFile.Cause(e, path)}", path, inner: e);
        }
    }

    // A pipe, a device or a file that the shell has opened cannot be replaced.
    private static bool TryAppend(string path, Action<Stream> write)
    {
        if (!Path.Exists(path))
        {
            return false;
        }

        // Opening it also finds a read-only file or a folder before the work is done.
        using var existing = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        bool isOpenFile = existing.CanSeek && Descriptors.Named(path) is not null;
        if (isOpenFile)
        {
            existing.Seek(0, SeekOrigin.End);
        }
        else if (existing.CanSeek && Path.GetDirectoryName(Target(path)) != "/dev")
        {
            return false;
        }

        Fill(existing, path, write);
        return true;
    }

    private static bool IsFaultOfFile(Exception e, string path) =>
        e is IOException or UnauthorizedAccessException || (e is ArgumentException && path.Length == 0);

    private static string Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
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
                    // A change of owner clears some bits of the mode.
                    FileOwner.Copy(path, stream.SafeFileHandle);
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

    private static void Fill(Stream file, string path, Action<Stream> write)
    {
        // It stays for good, since the signal is handled on another thread, after the write has failed.
        if (!OperatingSystem.IsWindows())
        {
            LazyInitializer.EnsureInitialized(
                ref _sizeSignal, () => PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
        }

        using var plain = new FileOutput(file);
        using var compressed = Compression.Named(path) is { } kind ? Compression.Compress(kind, plain) : null;
        write(compressed ?? plain);
    }
}
