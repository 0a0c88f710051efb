using System.Text;
using Kuzure.IO;
using Kuzure.Tests.Cli;
using Kuzure.Training.Corpora;
using Kuzure.Training.Mecab;

namespace Kuzure.Tests.Mecab;

/// <summary>Writes the <see cref="TinyDictionary"/> in the layout of mecab-dict-index.</summary>
internal static class TinyCompiler
{
    // A node has a slot for its leaf and one for each byte.
    private const int NodeSlots = 257;

    public static Dictionary<string, byte[]> Files(string charset)
    {
        using var sources = TinyDictionary.Write();
        var (chars, matrix, words, unknown) = MecabFolder.Open(sources.Root, Assert.Fail);
        return new()
        {
            ["sys.dic"] = Dictionary(words[0].Rows, charset),
            ["unk.dic"] = Dictionary(unknown.Rows, charset),
            ["matrix.bin"] = Bytes(writer => WriteMatrix(writer, matrix)),
            ["char.bin"] = Bytes(writer => WriteChars(writer, chars)),
        };
    }

    public static ScratchFolder Write(Dictionary<string, byte[]> files)
    {
        var folder = new ScratchFolder();
        foreach (var (name, bytes) in files)
        {
            folder.Write(name, bytes);
        }

        return folder;
    }

    private static byte[] Bytes(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }

    private static void WriteMatrix(BinaryWriter writer, MatrixDefinition matrix)
    {
        writer.Write((ushort)matrix.Rights);
        writer.Write((ushort)matrix.Lefts);
        for (int cell = 0; cell < matrix.Rights * matrix.Lefts; cell++)
        {
            writer.Write((short)-matrix[cell % matrix.Rights, cell / matrix.Rights]);
        }
    }

    private static void WriteChars(BinaryWriter writer, CharDefinition chars)
    {
        writer.Write(chars.Categories.Count);
        chars.Categories.ForEach(category => writer.Write(Encoding.ASCII.GetBytes(category.Name.PadRight(32, '\0'))));
        foreach (int row in chars.Rows[..^1].Select(row => (int)row))
        {
            int own = row >> 24;
            var rules = chars.Categories[own].Rules;
            int flags = (rules.Length << 26) | (rules.Group << 30) | (rules.Invoke << 31);
            writer.Write((row & 0x3FFFF) | (own << 18) | flags);
        }
    }

    private static byte[] Dictionary(IEnumerable<MecabRow> rows, string charset)
    {
        var encoding = TextEncoding.Named(charset)!;
        var sorted = rows
            .OrderBy(row => Convert.ToHexString(encoding.Encode(row.Surface)!), StringComparer.Ordinal)
            .ToList();
        byte[] trie = Trie(sorted.ConvertAll(row => encoding.Encode(row.Surface)!));
        List<byte> fields = [];
        byte[] entries = Bytes(writer => sorted.ForEach(row =>
        {
            Array.ForEach([row.Left, row.Right, 0, row.Cost], number => writer.Write((short)number));
            writer.Write((long)fields.Count);
            fields.AddRange([.. encoding.Encode(row.Feature)!, 0]);
        }));
        int magic = (72 + trie.Length + entries.Length + fields.Count) ^ unchecked((int)0xEF718F77);
        return Bytes(writer =>
        {
            int[] header = [magic, 102, 0, sorted.Count, 4, 4, trie.Length, entries.Length, fields.Count, 0];
            Array.ForEach(header, writer.Write);
            writer.Write([.. Encoding.ASCII.GetBytes(charset.PadRight(32, '\0')), .. trie, .. entries, .. fields]);
        });
    }

    private static byte[] Trie(List<byte[]> keys)
    {
        List<(int Base, int Check)> units = [(1, 0), .. new (int, int)[NodeSlots]];
        foreach (var (index, key) in keys.Index())
        {
            int node = 1;
            foreach (byte label in key)
            {
                if (units[node + label + 1].Check != node)
                {
                    units[node + label + 1] = (units.Count, node);
                    units.AddRange(new (int, int)[NodeSlots]);
                }

                node = units[node + label + 1].Base;
            }

            units[node] = (units[node].Check == node ? units[node].Base - 1 : ~((index << 8) | 1), node);
        }

        return [.. units.SelectMany(unit => new[] { unit.Base, unit.Check }).SelectMany(BitConverter.GetBytes)];
    }
}
