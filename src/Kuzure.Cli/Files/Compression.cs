using System.IO.Compression;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.BZip2;
using Kuzure.IO;
using ZstdSharp;
using ZstdSharp.Unsafe;

namespace Kuzure.Cli.Files;

/// <summary>The compressed formats that are read and written. Every stream made here leaves its own open.</summary>
internal static class Compression
{
    /// <summary>The kind of compression that a file's name shows, if any.</summary>
    public static FileKind? Named(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".GZ" => FileKind.Gzip,
        ".ZST" => FileKind.Zstandard,
        ".BZ2" => FileKind.Bzip2,
        _ => null,
    };

    /// <summary>The ending of a name in lower case, before that of its compression: .csv for a.CSV.gz.</summary>
    public static string InnerExtension(string path) =>
        Path.GetExtension(Named(path) is null ? path : Path.GetFileNameWithoutExtension(path)).ToLowerInvariant();

    public static Stream Compress(FileKind kind, Stream output) => kind switch
    {
        _ when kind == FileKind.Zstandard => new CompressionStream(output, leaveOpen: true),
        _ when kind == FileKind.Bzip2 => new BZip2OutputStream(output) { IsStreamOwner = false },
        _ => new GZipStream(output, CompressionLevel.Optimal, leaveOpen: true),
    };

    /// <summary>The stream that it gives throws <see cref="InvalidDataException"/> if the data is damaged.</summary>
    public static Stream Decompress(FileKind kind, Stream input) => kind switch
    {
        _ when kind == FileKind.Zstandard => new ZstandardReader(input),
        _ when kind == FileKind.Bzip2 => new Bzip2Reader(input),
        _ => new GZipStream(input, CompressionMode.Decompress, leaveOpen: true),
    };

    /// <summary>Reads a file that an output option wrote, and therefore compressed if its name says so.</summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        using var file = TextFile.OpenRead(path);
        if (Named(path) is not { } kind)
        {
            return read(file);
        }

        try
        {
            using var plain = Decompress(kind, file);
            return read(plain);
        }
        catch (InvalidDataException e)
        {
            throw new KuzureException($"the {kind.Name} is damaged or cut short", path, inner: e);
        }
    }

    private sealed class ZstandardReader(Stream input) : OneWayStream(FileAccess.Read)
    {
        private readonly DecompressionStream _frames = new(input, leaveOpen: true);

        public override int Read(Span<byte> buffer)
        {
            try
            {
                return _frames.Read(buffer);
            }
            catch (ZstdException e) when (e.Code == ZSTD_ErrorCode.ZSTD_error_frameParameter_windowTooLarge)
            {
                throw new IOException("its window is past the limit of 128 MiB; use zstd -dc --long=31", e);
            }
            catch (Exception e) when (e is ZstdException or EndOfStreamException)
            {
                throw new InvalidDataException(e.Message, e);
            }
        }

        protected override void Dispose(bool disposing)
        {
            _frames.Dispose();
            base.Dispose(disposing);
        }
    }

    // The library reads one stream and stops, whereas pbzip2 and Wikipedia's dumps put many in a file.
    private sealed class Bzip2Reader(Stream input) : OneWayStream(FileAccess.Read)
    {
        private readonly PeekingStream _input = new(input);
        private readonly byte[] _piece = new byte[16 << 10];
        private BZip2InputStream? _current;

        public override int Read(Span<byte> buffer)
        {
            try
            {
                while (_current is not null || _input.HasMore())
                {
                    _current ??= Open();
                    int count = _current.Read(_piece, 0, Math.Min(_piece.Length, buffer.Length));
                    if (count > 0)
                    {
                        _piece.AsSpan(0, count).CopyTo(buffer);
                        return count;
                    }

                    _current = null;
                }

                return 0;
            }
            catch (Exception e) when (IsDamage(e))
            {
                throw new InvalidDataException(e.Message, e);
            }
        }

        protected override void Dispose(bool disposing)
        {
            _current?.Dispose();
            _input.Dispose();
            base.Dispose(disposing);
        }

        // The library does not check each index that it takes from the data.
        private static bool IsDamage(Exception e) =>
            e is SharpZipBaseException or EndOfStreamException or IndexOutOfRangeException or ArgumentException;

        // The library takes a bad header for an empty stream.
        private BZip2InputStream Open() => FileKind.Of(_input.Peek()) == FileKind.Bzip2
            ? new BZip2InputStream(_input) { IsStreamOwner = false }
            : throw new InvalidDataException("A stream has no header.");
    }

    /// <summary>A buffer for a reader that takes a byte at a time, and must never meet the end.</summary>
    private sealed class PeekingStream(Stream input) : OneWayStream(FileAccess.Read)
    {
        private const int HeaderLength = 10;

        private readonly byte[] _bytes = new byte[64 << 10];
        private int _start, _filled;

        public bool HasMore() => _start < _filled || !Peek().IsEmpty;

        /// <summary>The next bytes: at least a header, unless the input ends first.</summary>
        public ReadOnlySpan<byte> Peek()
        {
            if (_filled - _start < HeaderLength)
            {
                _bytes.AsSpan(_start.._filled).CopyTo(_bytes);
                _filled -= _start;
                _start = 0;
                _filled += input.ReadAtLeast(_bytes.AsSpan(_filled), HeaderLength - _filled, throwOnEndOfStream: false);
            }

            return _bytes.AsSpan(_start.._filled);
        }

        public override int ReadByte() => HasMore() ? _bytes[_start++] : throw new InvalidDataException("Cut short.");
    }
}
