namespace Kuzure.Discovery;

/// <summary>
/// The body of a count file: the number of stems, then in ordinal order each stem with its total, its three counts of uses
/// and its contexts, each with a count and an example. Numbers and the lengths of UTF-8 strings take 7 bits a byte.
/// </summary>
internal static class StemCountFormat
{
    public static void Write(PredicateCounts counts, BinaryWriter writer)
    {
        writer.Write7BitEncodedInt64(counts.Stems.Count);
        foreach (var (stem, tally) in counts.Stems.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var contexts = tally.Contexts();
            writer.Write(stem);
            Array.ForEach([tally.Total, tally.Uses.Ra, tally.Uses.Vowel, tally.Uses.Adjective, contexts.Length], writer.Write7BitEncodedInt64);
            foreach (var (context, count, example) in contexts)
            {
                writer.Write7BitEncodedInt64((long)context.Bits);
                writer.Write7BitEncodedInt64(count);
                writer.Write(example);
            }
        }
    }

    public static PredicateCounts Read(BinaryReader reader)
    {
        var counts = new PredicateCounts();
        for (long stems = Number(); stems > 0; stems--)
        {
            string stem = reader.ReadString();
            if (stem.Length is < StemScanner.ShortestStem or > StemScanner.LongestStem || counts.Stems.ContainsKey(stem))
            {
                throw new InvalidDataException("a stem is repeated, or has an impossible length");
            }

            var tally = counts.TallyOf(stem);
            (tally.Total, tally.Uses) = (Number(), (Number(), Number(), Number()));
            for (long contexts = Number(); contexts > 0; contexts--)
            {
                var context = new Context((ulong)Number());
                tally.Keep(context.Length is > 0 and <= Context.Longest ? context : throw new InvalidDataException("a context has an impossible length"), Number(), reader.ReadString());
            }
        }

        return counts;

        long Number() => reader.Read7BitEncodedInt64() is >= 0 and var number ? number : throw new InvalidDataException("a count is negative");
    }
}
