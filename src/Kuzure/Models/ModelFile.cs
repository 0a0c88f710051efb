using System.Buffers.Binary;
using System.IO.MemoryMappedFiles;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Kuzure.Models;

/// <summary>
/// The container of a model: named sections of little-endian data, used where they lie.
/// The header is magic (8 bytes), format version (4), CRC-32C of all that follows it (4), file length (8), section
/// count (4) and padding (4). Each row of the section table is a name (24 bytes of ASCII), an offset (4) and a length (4).
/// </summary>
internal sealed unsafe class ModelFile
{
    public const int FormatVersion = 1;
    public const int HeaderSize = 32, RowSize = 32, NameSize = 24;
    public const int VersionAt = 8, ChecksumAt = 12, LengthAt = 16, CountAt = 24;

    private readonly object _owner;
    private readonly byte* _start;
    private readonly Dictionary<string, (int Offset, int Length)> _sections = [];

    private ModelFile(string name, object owner, byte* start, long length, bool verify)
    {
        (Name, IsForeign) = (name, verify);
        _owner = owner;
        _start = start;
        var bytes = new ReadOnlySpan<byte>(start, (int)Math.Min(length, int.MaxValue));
        if (length < HeaderSize || !bytes.StartsWith(Magic))
        {
            throw NotAModel(name);
        }

        int version = BinaryPrimitives.ReadInt32LittleEndian(bytes[VersionAt..]);
        if (version != FormatVersion)
        {
            throw new KuzureException($"the model has format version {version}, and this Kuzure reads version {FormatVersion}; upgrade Kuzure", name);
        }

        long stated = BinaryPrimitives.ReadInt64LittleEndian(bytes[LengthAt..]);
        if (stated != length || length > int.MaxValue)
        {
            throw Damaged(name, $"it has {length} bytes and should have {stated}");
        }

        if (verify && Checksum(bytes) != BinaryPrimitives.ReadUInt32LittleEndian(bytes[ChecksumAt..]))
        {
            throw Damaged(name, "its checksum does not match");
        }

        ReadSectionTable(bytes);
    }

    public static ReadOnlySpan<byte> Magic => "KUZURE\r\n"u8;

    /// <summary>What to call the model in a message.</summary>
    public string Name { get; }

    /// <summary>Whether it came from outside, so that a fault in its tables is the file's and not ours.</summary>
    public bool IsForeign { get; }

    public IEnumerable<string> SectionNames => _sections.Keys;

    /// <summary>The model inside the library. It is as sound as the code around it, so its checksum is left to a test.</summary>
    public static ModelFile Embedded(bool verify = false)
    {
        var stream = (UnmanagedMemoryStream)typeof(ModelFile).Assembly.GetManifestResourceStream("default.kzm")!;
        return new ModelFile("the built-in model", stream, stream.PositionPointer, stream.Length, verify);
    }

    public static ModelFile Open(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            if (!file.CanSeek || file.Length < HeaderSize)
            {
                throw NotAModel(path);
            }

            using var map = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
            var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
            return new ModelFile(path, view, (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle(), file.Length, verify: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            string cause = e is FileNotFoundException or DirectoryNotFoundException ? "no such file" : Directory.Exists(path) ? "it is a folder" : e.Message;
            throw new KuzureException($"cannot open the model: {cause}", path, inner: e);
        }
    }

    public static ModelFile FromBytes(ReadOnlySpan<byte> bytes, string name)
    {
        byte[] pinned = GC.AllocateUninitializedArray<byte>(bytes.Length, pinned: true);
        bytes.CopyTo(pinned);
        return new ModelFile(name, pinned, (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(pinned)), pinned.Length, verify: true);
    }

    public static KuzureException Damaged(string? name, string cause) => new($"the model is damaged: {cause}; copy or train it again", name);

    public static uint Checksum(ReadOnlySpan<byte> file)
    {
        var rest = file[LengthAt..];
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(rest))
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        foreach (byte last in rest[(rest.Length & ~7)..])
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

        GC.KeepAlive(_owner);
        return new Table<T>((T*)(_start + place.Offset), place.Length / sizeof(T));
    }

    private static KuzureException NotAModel(string name) => new("not a Kuzure model; `kuzure train` and `kuzure import-mecab` make one", name);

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
            uint length = BinaryPrimitives.ReadUInt32LittleEndian(row[(NameSize + 4)..]);
            if ((long)offset + length > bytes.Length)
            {
                throw Damaged(Name, "a section lies outside the file");
            }

            _sections[Encoding.ASCII.GetString(row[..NameSize].TrimEnd((byte)0))] = ((int)offset, (int)length);
        }
    }
}
