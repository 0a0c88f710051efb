using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>
/// The body of a file of variant counts: the names of the files, the names of the features, and the words, each with
/// its places, examples and context. Every list starts with its length and is sorted. Numbers take seven bits a byte.
/// Version 2 adds the use of each word and the cautions of each place.
/// </summary>
internal static class VariantCountFormat
{
    public static void Write(VariantCounts counts, BinaryWriter writer)
    {
        int[] files = WriteNames(writer, counts.Files.Count, number => counts.Files[number]);
        int[] features = WriteNames(writer, counts.Features.Count, number => counts.Features[number]);
        WriteList(writer, counts.Tallies.OrderBy(tally => tally.Word, WrittenWord.Order), tally =>
        {
            writer.Write(tally.Word.Text);
            writer.Write(tally.Word.Conjugation);
            writer.Write(tally.Word.Use);
            WritePlaces(writer, tally.Places, files);
            WriteList(writer, tally.Examples, example =>
                WriteExample(writer, example, files[counts.FileNumber(example.Place.File)]));
            WriteContext(writer, tally.Context, features);
        });
    }

    public static VariantCounts ReadVersion1(BinaryReader reader) => Read(reader, hasUses: false);

    public static VariantCounts ReadVersion2(BinaryReader reader) => Read(reader, hasUses: true);

    private static VariantCounts Read(BinaryReader reader, bool hasUses)
    {
        var counts = new VariantCounts();
        ReadList(reader, () => counts.FileNumber(reader.ReadString()));
        ReadList(reader, () => counts.Features.Number(ReadText(reader, 1, int.MaxValue)));
        ReadList(reader, () =>
        {
            string text = ReadText(reader, 1, int.MaxValue);
            string conjugation = ReadText(reader, 0, WrittenWord.Longest);
            string use = hasUses ? reader.ReadString() : "";
            if (text.Length > WrittenWord.Longest && !Uses.IsRule(use))
            {
                throw new InvalidDataException("a word has an impossible length");
            }

            var tally = counts.TallyOf(text, conjugation, use);
            ReadPlaces(reader, tally.Places, counts.Files.Count, hasCautions: hasUses);
            ReadList(reader, () => tally.Offer(ReadExample(reader, tally.Word, counts.Files)));
            ReadList(reader, () =>
            {
                int feature = ReadNumber(reader, counts.Features.Count);
                (tally.Context ??= new()).Add(feature, count: ReadNumber(reader, int.MaxValue));
            });
        });
        return counts;
    }

    // Within a file, a line is given as its distance from the one before.
    private static void WritePlaces(BinaryWriter writer, PlaceList places, int[] files)
    {
        long lastLine = 0;
        int lastFile = 0;
        var renumbered = places.Read().Select(place => place with { File = files[place.File] });
        WriteList(writer, renumbered.Order(), place =>
        {
            WritePlace(writer, place.File, place.Line - (place.File == lastFile ? lastLine : 0), place.Column);
            writer.Write((byte)place.Caution);
            (lastFile, lastLine) = (place.File, place.Line);
        });
    }

    private static void ReadPlaces(BinaryReader reader, PlaceList places, int files, bool hasCautions)
    {
        long line = 0;
        int lastFile = 0;
        ReadList(reader, () =>
        {
            int file = ReadNumber(reader, files);
            line = (file == lastFile ? line : 0) + reader.Read7BitEncodedInt64();
            int column = ReadNumber(reader, int.MaxValue);
            var caution = hasCautions ? (Caution)ReadNumber(reader, 1 << PlaceList.CautionBits) : Caution.None;
            places.Add(file, line, column, caution);
            lastFile = file;
        });
    }

    private static void WriteExample(BinaryWriter writer, UsageExample example, int file)
    {
        WritePlace(writer, file, example.Place.Line, example.Place.Column);
        writer.Write(example.Before);
        writer.Write(example.Word);
        writer.Write(example.After);
    }

    private static UsageExample ReadExample(BinaryReader reader, WrittenWord word, IReadOnlyList<string> files)
    {
        var place = new VariantPlace(
            File: files[ReadNumber(reader, files.Count)],
            Line: reader.Read7BitEncodedInt64(),
            Column: ReadNumber(reader, int.MaxValue));
        return new UsageExample(
            place,
            Before: reader.ReadString(),
            Word: ReadText(reader, word.Conjugates ? 0 : word.Text.Length, int.MaxValue),
            After: reader.ReadString());
    }

    private static void WriteContext(BinaryWriter writer, ContextVector? context, int[] features)
    {
        var pairs = context?.Counts.Select(pair => (Feature: features[pair.Key], Count: pair.Value)) ?? [];
        WriteList(writer, pairs.Order(), pair =>
        {
            writer.Write7BitEncodedInt(pair.Feature);
            writer.Write7BitEncodedInt(pair.Count);
        });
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
