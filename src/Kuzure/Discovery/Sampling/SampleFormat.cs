using System.IO.Compression;
using System.Text;
using Kuzure.Models;

namespace Kuzure.Discovery.Sampling;

/// <summary>
/// A sample at the end of a count file: the size of the text, the highest rank (8 bytes) and the number of lines, and
/// then, deflated, each line with its count in order of rank. Numbers and strings are written as in the stems' counts.
/// </summary>
internal static class SampleFormat
{
    private const int BufferSize = 1 << 16;

    public static void Write(LineSample sample, BinaryWriter writer)
    {
        var lines = sample.Lines();
        writer.Write7BitEncodedInt64(sample.Characters);
        writer.Write(sample.HighestRank);
        writer.Write7BitEncodedInt64(lines.Length);
        var options = new ZLibCompressionOptions { CompressionLevel = 2 };
        var deflated = new DeflateStream(writer.BaseStream, options, leaveOpen: true);
        using var body = new BinaryWriter(new BufferedStream(deflated, BufferSize), Encoding.UTF8);
        foreach (var (text, count) in lines)
        {
            body.Write(text);
            body.Write7BitEncodedInt64(count);
        }
    }

    public static LineSample Read(BinaryReader reader)
    {
        var sample = new LineSample { Characters = CountFile.ReadCount(reader) };
        sample.ThinTo(reader.ReadUInt64());
        long lines = CountFile.ReadCount(reader);
        var inflated = new DeflateStream(reader.BaseStream, CompressionMode.Decompress, leaveOpen: true);
        using var body = new BinaryReader(new BufferedStream(inflated, BufferSize), Encoding.UTF8);
        for (; lines > 0; lines--)
        {
            string line = body.ReadString();
            if (line.Length is 0 or > LineSample.LongestLine || line.AsSpan().ContainsAny('\n', '\r'))
            {
                throw new InvalidDataException("a line is empty, too long or broken");
            }

            sample.Keep(line, CountFile.ReadCount(body));
        }

        return body.BaseStream.ReadByte() < 0 ? sample : throw new InvalidDataException("it has too many lines");
    }
}
