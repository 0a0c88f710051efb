using System.Buffers.Binary;
using System.Text;

namespace Kuzure.Models;

/// <summary>
/// The container of counts that users store and merge. The header is magic (8 bytes), the version of the body's format
/// (4), CRC-32C of all that follows it (4), file length (8) and the kind of counts (16 bytes of ASCII). The kind's
/// owner defines the body.
/// </summary>
internal static class CountFile
{
    // The first three fields lie where a model's do, so that the two share a checksum.
    private const int KindAt = 24, HeaderSize = 40;

    private static ReadOnlySpan<byte> Magic => "KZCOUNT\n"u8;

    public static void Write(Stream stream, string kind, int version, Action<BinaryWriter> writeBody)
    {
        using var memory = new MemoryStream();
        using var writer = new BinaryWriter(memory, Encoding.UTF8);
        writer.Write(new byte[HeaderSize]);
        writeBody(writer);
        var file = memory.GetBuffer().AsSpan(0, (int)memory.Length);
        Magic.CopyTo(file);
        Encoding.ASCII.GetBytes(kind, file[KindAt..HeaderSize]);
        BinaryPrimitives.WriteInt32LittleEndian(file[ModelFile.VersionAt..], version);
        BinaryPrimitives.WriteInt64LittleEndian(file[ModelFile.LengthAt..], file.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(file[ModelFile.ChecksumAt..], ModelFile.Checksum(file));
        stream.Write(file);
    }

    /// <summary>
    /// Checks a file and reads its body with the reader of its version: the first reads version 1, and so on. A reader
    /// throws <see cref="InvalidDataException"/> at a value that cannot be.
    /// </summary>
    public static T Read<T>(Stream stream, string? name, string kind, params Func<BinaryReader, T>[] readers)
    {
        using var memory = new MemoryStream();
        byte[] header = new byte[HeaderSize];
        int read = stream.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false);
        if (read < HeaderSize || !header.AsSpan().StartsWith(Magic))
        {
            throw new KuzureException("not a Kuzure count file; --save-counts makes one", name);
        }

        memory.Write(header);
        stream.CopyTo(memory);
        int version = Check(memory.GetBuffer().AsSpan(0, (int)memory.Length), name, kind, readers.Length);
        memory.Position = HeaderSize;
        using var reader = new BinaryReader(memory, Encoding.UTF8);
        try
        {
            var counts = readers[version - 1](reader);
            return memory.Position == memory.Length ? counts : throw Damaged(name, "it goes on after its end");
        }
        catch (Exception e) when (e is InvalidDataException or IOException or FormatException)
        {
            throw Damaged(name, e is InvalidDataException ? e.Message : "it cannot be decoded");
        }
    }

    /// <summary>Reads a kind that has only had version 1.</summary>
    public static T Read<T>(Stream stream, string? name, string kind, int version, Func<BinaryReader, T> readBody) =>
        version == 1 ? Read(stream, name, kind, readBody) : throw new ArgumentOutOfRangeException(nameof(version));

    /// <summary>Reads a count or a length, of 7 bits a byte.</summary>
    public static long ReadCount(BinaryReader reader)
    {
        long count = reader.Read7BitEncodedInt64();
        return count >= 0 ? count : throw new InvalidDataException("a count is negative");
    }

    /// <returns>The version of the body.</returns>
    private static int Check(ReadOnlySpan<byte> file, string? name, string kind, int newest)
    {
        long length = BinaryPrimitives.ReadInt64LittleEndian(file[ModelFile.LengthAt..]);
        if (length != file.Length)
        {
            throw Damaged(name, $"it has {file.Length} bytes and should have {length}");
        }

        if (ModelFile.Checksum(file) != BinaryPrimitives.ReadUInt32LittleEndian(file[ModelFile.ChecksumAt..]))
        {
            throw Damaged(name, "its checksum does not match");
        }

        string foundKind = Encoding.ASCII.GetString(file[KindAt..HeaderSize].TrimEnd((byte)0));
        if (foundKind != kind)
        {
            throw new KuzureException($"these counts are for `{foundKind}`, not for `{kind}`", name);
        }

        int version = BinaryPrimitives.ReadInt32LittleEndian(file[ModelFile.VersionAt..]);
        if (version < 1 || version > newest)
        {
            string cause = $"the counts have format version {version}, and this Kuzure reads up to {newest}";
            throw new KuzureException($"{cause}; upgrade Kuzure", name);
        }

        return version;
    }

    private static KuzureException Damaged(string? name, string cause) =>
        new($"the count file is damaged: {cause}; copy or count it again", name);
}
