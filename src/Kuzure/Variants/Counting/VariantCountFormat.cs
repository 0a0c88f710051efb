using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>
/// The body of a file of variant counts: the names of the files, the names of the features, and the words, each with
/// its
/// places, examples and context. Every list starts with its length and is sorted. Numbers take seven bits a byte.
/// </summary>
internal static class VariantCountFormat
{
    public static void Write(VariantCounts counts, BinaryWriter writer)
    {
        int[] files = WriteNames(writer, counts.Files.Count, number => counts.Files[number]);
        int[] features = WriteNames(writer, counts.Features.Count, number => counts.Features[number]);
        WriteList(
            writer, counts.Tallies.OrderBy(tally => tally.Word, Comparer<WrittenWord>.Create(WrittenWord.Compare)),
            tally =>
        {
            writer.Write(tally.Word.Text);
            writer.Write(tally.Word.Conjugation);
            long lastLine = 0;
            int lastFile = 0;
            WriteList(
                writer, tally.Places.Read().Select(place => (File: files[place.File], place.Line, place.Column))
                .Order(), place =>
            {
                WritePlace(writer, place.File, place.Line - (place.File == lastFile ? lastLine : 0), place.Column);
                (lastFile, lastLine) = (place.File, place.Line);
            });
            WriteList(writer, tally.Examples, example =>
            {
                WritePlace(
                    writer, files[counts.FileNumber(example.Place.File)], example.Place.Line, example.Place.Column);
                writer.Write(example.Before);
                writer.Write(example.Word);
                writer.Write(example.After);
            });
            WriteList(
                writer, tally.Context?.Counts.Select(pair => (Feature: features[pair.Key], Count: pair.Value)).Order()
                .AsEnumerable() ?? [], pair =>
            {
                writer.Write7BitEncodedInt(pair.Feature);
                writer.Write7BitEncodedInt(pair.Count);
            });
        });
    }

    public static VariantCounts Read(BinaryReader reader)
    {
        var counts = new VariantCounts();
        ReadList(reader, () => counts.FileNumber(reader.ReadString()));
        ReadList(reader, () => counts.Features.Number(ReadText(reader, 1, int.MaxValue)));
        ReadList(reader, () =>
        {
            var tally =
                counts.TallyOf(ReadText(reader, 1, WrittenWord.Longest), ReadText(reader, 0, WrittenWord.Longest));
            long line = 0;
            int lastFile = 0;
            ReadList(reader, () =>
            {
                int file = ReadNumber(reader, counts.Files.Count);
                line = (file == lastFile ? line : 0) + reader.Read7BitEncodedInt64();
                tally.Places.Add(lastFile = file, line, ReadNumber(reader, int.MaxValue));
            });
            ReadList(reader, () =>
            {
                var place =
                    new VariantPlace(
                    counts.Files[ReadNumber(reader, counts.Files.Count)], reader.Read7BitEncodedInt64(),
                    ReadNumber(reader, int.MaxValue));
                tally.Offer(
                    new UsageExample(
                    place, reader.ReadString(),
                    ReadText(reader, tally.Word.Conjugates ? 0 : tally.Word.Text.Length, int.MaxValue),
                    reader.ReadString()));
            });
            ReadList(
                reader, () =>
                (tally.Context ??= new())
                .Add(ReadNumber(reader, counts.Features.Count), ReadNumber(reader, int.MaxValue)));
        });
        return counts;
    }

    // Returns the rank of each name, which is its number in the file.
    private static int[] WriteNames(BinaryWriter writer, int count, Func<int, string> name)
    {
        int[] ranks = new int[count];
        int rank = 0;
        WriteList(writer, Enumerable.Range(0, count).OrderBy(name, StringComparer.Ordinal), number =>
        {
            writer.Write(name(number));
            ranks[number] = rank++;
        });
        return ranks;
    }

    private static void WritePlace(BinaryWriter writer, int file, long line, int column)
    {
        writer.Write7BitEncodedInt(file);
        writer.Write7BitEncodedInt64(line);
        writer.Write7BitEncodedInt(column);
    }

    private static void WriteList<T>(BinaryWriter writer, IEnumerable<T> items, Action<T> write)
    {
        List<T> list = [.. items];
        writer.Write7BitEncodedInt(list.Count);
        list.ForEach(write);
    }

    private static void ReadList(BinaryReader reader, Action read)
    {
        for (int left = ReadNumber(reader, int.MaxValue); left > 0; left--)
        {
            read();
        }
    }

    private static int ReadNumber(BinaryReader reader, int limit) =>
        reader.Read7BitEncodedInt() is >= 0 and int number && number < limit
            ? number
            : throw new InvalidDataException("a number is out of range");

    private static string ReadText(BinaryReader reader, int shortest, int longest) =>
        reader.ReadString() is var text && text.Length >= shortest && text.Length <= longest
            ? text
            : throw new InvalidDataException("a word has an impossible length");
}
