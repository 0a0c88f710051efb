using static Kuzure.Models.CountFile;

namespace Kuzure.Discovery.Katakana;

/// <summary>
/// The body of a count file: the number of stems, then in ordinal order each stem with its total, its three counts of
/// uses and its contexts, each with a count and an example. Numbers and the lengths of UTF-8 strings take 7 bits a
/// byte.
/// </summary>
internal static class StemCountFormat
{
    public static void Write(PredicateCounts counts, BinaryWriter writer)
    {
        writer.Write7BitEncodedInt64(counts.Stems.Count);
        foreach (var (stem, tally) in counts.Stems.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            writer.Write(stem);
            WriteTally(tally, writer);
        }
    }

    public static PredicateCounts Read(BinaryReader reader)
    {
        var counts = new PredicateCounts();
        for (long stems = ReadCount(reader); stems > 0; stems--)
        {
            string stem = reader.ReadString();
            if (!StemScanner.IsStemLength(stem.Length) || counts.Stems.ContainsKey(stem))
            {
                throw new InvalidDataException("a stem is repeated, or has an impossible length");
            }

            ReadTally(counts.TallyOf(stem), reader);
        }

        return counts;
    }

    private static void WriteTally(StemTally tally, BinaryWriter writer)
    {
        var contexts = tally.Contexts();
        writer.Write7BitEncodedInt64(tally.Total);
        writer.Write7BitEncodedInt64(tally.Uses.Ra);
        writer.Write7BitEncodedInt64(tally.Uses.Vowel);
        writer.Write7BitEncodedInt64(tally.Uses.Adjective);
        writer.Write7BitEncodedInt64(contexts.Length);
        foreach (var (context, count, example) in contexts)
        {
            writer.Write7BitEncodedInt64((long)context.Bits);
            writer.Write7BitEncodedInt64(count);
            writer.Write(example);
        }
    }

    private static void ReadTally(StemTally tally, BinaryReader reader)
    {
        tally.Total = ReadCount(reader);
        tally.Uses = new StemUses(Ra: ReadCount(reader), Vowel: ReadCount(reader), Adjective: ReadCount(reader));
        for (long contexts = ReadCount(reader); contexts > 0; contexts--)
        {
            var context = new RightContext((ulong)ReadCount(reader));
            if (context.Length is 0 or > RightContext.Longest)
            {
                throw new InvalidDataException("a context has an impossible length");
            }

            tally.Keep(context, ReadCount(reader), reader.ReadString());
        }
    }
}
