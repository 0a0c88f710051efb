using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Models;

namespace Kuzure.Training.Writing;

/// <summary>Gathers sections and lays them out as a <see cref="ModelFile"/>.</summary>
internal sealed class ModelWriter
{
    private const int Alignment = 64;

    private readonly SortedDictionary<string, byte[]> _sections = new(StringComparer.Ordinal);

    /// <summary>A writer that starts with every section of an existing model.</summary>
    public static ModelWriter CopyOf(ModelFile model)
    {
        var writer = new ModelWriter();
        foreach (string name in model.SectionNames)
        {
            writer.Set(name, model.Section<byte>(name).Span);
        }

        GC.KeepAlive(model);
        return writer;
    }

    public void Set<T>(string name, ReadOnlySpan<T> items)
        where T : unmanaged => _sections[name] = MemoryMarshal.AsBytes(items).ToArray();

    public byte[] ToBytes()
    {
        int at = Align(ModelFile.HeaderSize + (_sections.Count * ModelFile.RowSize));
        byte[] file = new byte[at + _sections.Values.Sum(section => Align(section.Length))];
        var row = file.AsSpan(ModelFile.HeaderSize);
        foreach (var (name, section) in _sections)
        {
            Encoding.ASCII.GetBytes(name, row[..ModelFile.NameSize]);
            BinaryPrimitives.WriteInt32LittleEndian(row[ModelFile.NameSize..], at);
            BinaryPrimitives.WriteInt32LittleEndian(row[(ModelFile.NameSize + sizeof(int))..], section.Length);
            section.CopyTo(file, at);
            at += Align(section.Length);
            row = row[ModelFile.RowSize..];
        }

        ModelFile.Magic.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(ModelFile.VersionAt), ModelFile.FormatVersion);
        BinaryPrimitives.WriteInt64LittleEndian(file.AsSpan(ModelFile.LengthAt), file.Length);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(ModelFile.CountAt), _sections.Count);
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(ModelFile.ChecksumAt), ModelFile.Checksum(file));
        return file;
    }

    /// <summary>The model as it stands, in memory.</summary>
    public ModelFile ToModelFile() => ModelFile.FromBytes(ToBytes(), "the model being built");

    private static int Align(int size) => (size + Alignment - 1) / Alignment * Alignment;
}
