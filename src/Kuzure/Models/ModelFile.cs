using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Kuzure.Models;

/// <summary>
/// The container of a model: named sections of little-endian data, used where they lie. The header is magic (8 bytes),
/// format version (4), CRC-32C of all that follows it (4), file length (8), section count (4) and padding (4). Each row
/// of the section table is a name (24 bytes of ASCII), an offset (4) and a length (4).
/// </summary>
/// <remarks>
/// A file is read into a pinned array and not mapped. The collector cannot see spans into a mapping, so it could unmap
/// one that is in use, and a process dies if a file that it has mapped is overwritten.
/// </remarks>
internal sealed unsafe class ModelFile
{
    /// <summary>The format that is written. Every earlier one is read too.</summary>
    public const int FormatVersion = 2;

    public const int HeaderSize = 32, RowSize = 32, NameSize = 24;
    public const int VersionAt = 8, ChecksumAt = 12, LengthAt = 16, CountAt = 24;

    private const int CacheLine = 64;

    // Null for the built-in model, which is part of the assembly.
    private readonly byte[]? _memory;
    private readonly byte* _start;
    private readonly Dictionary<string, (int Offset, int Length)> _sections = [];

    private ModelFile(string name, byte[]? memory, ReadOnlySpan<byte> bytes, bool verify)
    {
        Name = name;
        IsForeign = verify;
        _memory = memory;
        _start = AddressOf(bytes);
        Version = CheckHeader(bytes, bytes.Length, name);
        if (verify && Checksum(bytes) != BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumAt..]))
        {
            throw Damaged(name, "its checksum does not match");
        }

        StatedChecksum = BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumAt..]);
        ReadSectionTable(bytes);
    }

    public static ReadOnlySpan<byte> Magic => "KUZURE\r\n"u8;

    /// <summary>What to call the model in a message.</summary>
    public string Name { get; }

    /// <summary>The format that it was written in.</summary>
    public int Version { get; }

    /// <summary>The checksum in its header, which tells it from any other model.</summary>
    public uint StatedChecksum { get; }

    /// <summary>Whether it came from outside, so that a fault in its tables is the file's and not ours.</summary>
    public bool IsForeign { get; }

    public IEnumerable<string> SectionNames => _sections.Keys;

    /// <summary>The model inside the library. It is as sound as the code, so its checksum is left to a test.</summary>
    public static ModelFile Embedded(bool verify = false) => Embedded("default.kzm", verify);

    /// <summary>Another file of this format inside the library, by its path under <c>model/</c>.</summary>
    public static ModelFile Embedded(string resource, bool verify = false)
    {
        using var stream = (UnmanagedMemoryStream?)typeof(ModelFile).Assembly.GetManifestResourceStream(resource)
            ?? throw new InvalidOperationException($"The library was built without model/{resource}.");
        var bytes = new ReadOnlySpan<byte>(stream.PositionPointer, (int)stream.Length);
        return new ModelFile("the built-in model", null, bytes, verify);
    }

    public static ModelFile Open(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            return file.CanSeek ? Read(file, path) : throw NotAModel(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string cause = e switch
            {
                FileNotFoundException or DirectoryNotFoundException => "no such file",
                _ when Directory.Exists(path) => "it is a folder",
                _ => e.Message,
            };
            throw new KuzureException($"cannot open the model: {cause}", path, inner: e);
        }
    }

    public static ModelFile FromBytes(ReadOnlySpan<byte> bytes, string name)
    {
        var copy = Allocate(bytes.Length, out byte[] memory);
        bytes.CopyTo(copy);
        return new ModelFile(name, memory, copy, verify: true);
    }

    public static KuzureException Damaged(string? name, string cause) =>
        new($"the model is damaged: {cause}; copy or train it again", name);

    public static uint Checksum(ReadOnlySpan<byte> file)
    {
        var covered = file[LengthAt..];
        var words = MemoryMarshal.Cast<byte, ulong>(covered);
        uint crc = uint.MaxValue;
        foreach (ulong word in words)
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        foreach (byte last in covered[(words.Length * sizeof(ulong))..])
        {
            crc = BitOperations.Crc32C(crc, last);
        }

        return ~crc;
    }

    public bool Has(string section) => _sections.ContainsKey(section);

    public Table<T> Section<T>(string section)
        where T : unmanaged
    {
        if (!_sections.TryGetValue(section, out var place) || place.Length % sizeof(T) != 0)
        {
            throw Damaged(Name, $"its section '{section}' is missing or cut short");
        }

        return new Table<T>(_memory, (T*)(_start + place.Offset), place.Length / sizeof(T));
    }

    // The header comes first, so that a large file that is no model is not read.
    private static ModelFile Read(FileStream file, string path)
    {
        long length = file.Length;
        Span<byte> header = stackalloc byte[HeaderSize];
        CheckHeader(header[..file.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false)], length, path);

        var bytes = Allocate((int)length, out byte[] memory);
        header.CopyTo(bytes);
        file.ReadExactly(bytes[HeaderSize..]);
        return new ModelFile(path, memory, bytes, verify: true);
    }

    // The sections of a file start on cache lines, and so they do here.
    private static Span<byte> Allocate(int length, out byte[] memory)
    {
        memory = GC.AllocateUninitializedArray<byte>(length + CacheLine, pinned: true);
        int pastLine = (int)((nuint)AddressOf(memory) % CacheLine);
        return memory.AsSpan(CacheLine - pastLine, length);
    }

    private static byte* AddressOf(ReadOnlySpan<byte> pinned) =>
        (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(pinned));

    /// <returns>The format version.</returns>
    private static int CheckHeader(ReadOnlySpan<byte> header, long fileLength, string name)
    {
        if (header.Length < HeaderSize || !header.StartsWith(Magic))
        {
            throw NotAModel(name);
        }

        int version = BinaryPrimitives.ReadInt32LittleEndian(header[VersionAt..]);
        if (version is < 1 or > FormatVersion)
        {
            string cause = $"the model has format version {version}, and this Kuzure reads up to {FormatVersion}";
            throw new KuzureException($"{cause}; upgrade Kuzure", name);
        }

        long stated = BinaryPrimitives.ReadInt64LittleEndian(header[LengthAt..]);
        if (stated != fileLength || fileLength > Array.MaxLength - CacheLine)
        {
            throw Damaged(name, $"it has {fileLength} bytes and should have {stated}");
        }

        return version;
    }

    private static KuzureException NotAModel(string name) =>
        new("not a Kuzure model; `kuzure train` and `kuzure import-mecab` make one", name);

    private void ReadSectionTable(ReadOnlySpan<byte> bytes)
    {
        uint count = BinaryPrimitives.ReadUInt32LittleEndian(bytes[CountAt..]);
        if (count > (bytes.Length - HeaderSize) / RowSize)
        {
            throw Damaged(Name, "its section table is longer than the file");
        }

        for (int i = 0; i < count; i++)
        {
            var row = bytes.Slice(HeaderSize + (i * RowSize), RowSize);
            uint offset = BinaryPrimitives.ReadUInt32LittleEndian(row[NameSize..]);
            uint length = BinaryPrimitives.ReadUInt32LittleEndian(row[(NameSize + sizeof(uint))..]);
            if ((long)offset + length > bytes.Length)
            {
                throw Damaged(Name, "a section lies outside the file");
            }

            _sections[Encoding.ASCII.GetString(row[..NameSize].TrimEnd((byte)0))] = ((int)offset, (int)length);
        }
    }
}
