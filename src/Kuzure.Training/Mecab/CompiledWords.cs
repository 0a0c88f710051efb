using System.Collections;
using System.Runtime.InteropServices;
using System.Text;
using Kuzure.IO;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Mecab;

/// <summary>
/// sys.dic or unk.dic: a header, a double array over the bytes of the surfaces, the entries, and their fields as text.
/// </summary>
internal sealed class CompiledWords
{
    private const uint Magic = 0xEF718F77, Version = 102;
    private const int CharsetBytes = 32, HeaderBytes = 40 + CharsetBytes;

    // Far more than any real surface has, and few enough that a damaged trie cannot fill the memory.
    private const int LongestSurface = 1024;

    // A leaf's value is the number of its first entry, and below that how many it has.
    private const int CountBits = 8;

    private readonly string _path;
    private readonly byte[] _bytes;
    private readonly Header _header;
    private readonly TextEncoding _encoding;

    // In a whole file no two entries share their fields, so that reading them all takes no more than they hold.
    private long _fieldBytesRead;

    public CompiledWords(string path)
    {
        _path = path;
        _bytes = CompiledFile.Read(path);
        _header = _bytes.Length < HeaderBytes ? default : MemoryMarshal.Read<Header>(_bytes);
        long parts = (long)HeaderBytes + _header.TrieBytes + _header.EntryBytes + _header.FieldBytes;
        if ((_header.Magic ^ Magic) != _bytes.Length || parts != _bytes.Length)
        {
            throw Damaged("its size is not the one in its header");
        }

        if (_header.Version != Version)
        {
            throw Damaged($"its version is {_header.Version}, not {Version}");
        }

        if (Units.IsEmpty || Entries.Length != _header.EntryCount)
        {
            throw Damaged("its entries are not as many as its header says");
        }

        var charset = CompiledFile.UpToZero(_bytes.AsSpan(HeaderBytes - CharsetBytes, CharsetBytes));
        _encoding = TextEncoding.Named(Encoding.ASCII.GetString(charset)) is { UnitSize: 1 } encoding
            ? encoding
            : throw Damaged("its encoding is none of UTF-8, EUC-JP and Shift_JIS");
    }

    private ReadOnlySpan<Unit> Units =>
        MemoryMarshal.Cast<byte, Unit>(_bytes.AsSpan(HeaderBytes, (int)_header.TrieBytes));

    private ReadOnlySpan<Entry> Entries =>
        MemoryMarshal.Cast<byte, Entry>(_bytes.AsSpan(HeaderBytes + (int)_header.TrieBytes, (int)_header.EntryBytes));

    private ReadOnlySpan<byte> Fields => _bytes.AsSpan(_bytes.Length - (int)_header.FieldBytes);

    /// <summary>The entries, those of one surface in MeCab's order. They have no line numbers.</summary>
    public IEnumerable<MecabRow> Rows(MatrixDefinition matrix, Action<string> warn)
    {
        if (_header.Rights != matrix.Rights || _header.Lefts != matrix.Lefts)
        {
            throw Damaged("it was compiled with another matrix.bin");
        }

        int next = 0;
        foreach (var (surface, value) in Leaves())
        {
            // The entries are stored in the order of the trie, so that a damaged trie shows as a gap or an overlap.
            int count = value & ((1 << CountBits) - 1);
            if (value >> CountBits != next || count > _header.EntryCount - next)
            {
                throw Damaged("its index does not agree with its entries");
            }

            for (int end = next + count; next < end; next++)
            {
                if (Row(surface, Entries[next]) is { } row)
                {
                    yield return row;
                }
                else
                {
                    warn($"{_path}: entry {next + 1} is skipped, because it is not valid {_encoding.Name}");
                }
            }
        }

        if (next != _header.EntryCount)
        {
            throw Damaged("its index lacks some of its entries");
        }
    }

    // A node's children lie at its base, plus one, plus their byte, and its leaf at the base. Each names that base.
    private IEnumerable<(byte[] Surface, int Value)> Leaves()
    {
        var seen = new BitArray(Units.Length);
        Stack<(int Base, byte[] Surface)> nodes = new([(Units[0].Base, [])]);
        while (nodes.TryPop(out var node))
        {
            if ((uint)node.Base >= seen.Length || seen[node.Base] || node.Surface.Length > LongestSurface)
            {
                throw Damaged("its index is not a tree");
            }

            seen[node.Base] = true;
            PushChildren(nodes, node.Base, node.Surface);
            if (Units[node.Base] is { Base: < 0 } leaf && leaf.Check == node.Base && node.Surface.Length > 0)
            {
                yield return (node.Surface, ~leaf.Base);
            }
        }
    }

    private void PushChildren(Stack<(int Base, byte[] Surface)> nodes, int parent, byte[] surface)
    {
        var slots = Units[(parent + 1)..];
        for (int label = Math.Min(byte.MaxValue, slots.Length - 1); label >= 0; label--)
        {
            if (slots[label].Check == parent)
            {
                nodes.Push((slots[label].Base, [.. surface, (byte)label]));
            }
        }
    }

    private MecabRow? Row(byte[] surface, Entry entry)
    {
        var fields = entry.Fields < Fields.Length ? CompiledFile.UpToZero(Fields[(int)entry.Fields..]) : default;
        _fieldBytesRead += fields.Length + 1;
        if (entry.Fields >= Fields.Length || _fieldBytesRead > Fields.Length)
        {
            throw Damaged("its entries do not agree with their fields");
        }

        return Decode(surface) is { } key && Decode(fields) is { } feature
            ? MecabRow.Of(0, key, entry.Left, entry.Right, entry.Cost, feature)
            : null;
    }

    private string? Decode(ReadOnlySpan<byte> bytes)
    {
        char[] chars = new char[bytes.Length];
        _encoding.Decode(bytes, chars, out int read, out int written);
        return read == bytes.Length ? new string(chars, 0, written) : null;
    }

    private KuzureException Damaged(string cause) => CompiledFile.Damaged(_path, cause);

    private readonly record struct Header(
        uint Magic,
        uint Version,
        uint Type,
        uint EntryCount,
        uint Rights,
        uint Lefts,
        uint TrieBytes,
        uint EntryBytes,
        uint FieldBytes);

    private readonly record struct Unit(int Base, int Check);

    private readonly record struct Entry(ushort Left, ushort Right, ushort Tag, short Cost, uint Fields, uint Unused);
}
