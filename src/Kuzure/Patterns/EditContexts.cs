using Kuzure.Lexicon;

namespace Kuzure.Patterns;

/// <summary>
/// The surroundings in which training saw each edit, as a Bloom filter. A short pattern such as ねえ → ない is nearly
/// always right in familiar text and often wrong elsewhere, so elsewhere the lattice is asked. The hashes are part of
/// the model's format.
/// </summary>
internal static class EditContexts
{
    // With two bits to a key, one unseen context in a thousand passes.
    private const int BytesPerKey = 8;

    /// <summary>An edit, with the tag before it and the hiragana, or else the script, after it.</summary>
    /// <param name="previous">The word before it.</param>
    /// <param name="step">The edit, with its length in the line.</param>
    /// <param name="ahead">The padded line from the edit on.</param>
    public static ulong KeyOf(in Step previous, in Step step, ReadOnlySpan<CharInfo> ahead)
    {
        ulong edit = step.Kind == StepKind.Lengthening
            ? Mix(Mix(1, (uint)previous.Entry), ahead[0].Code)
            : Mix(Mix(2, (uint)step.Entry), step.Spelling.Bits);
        var next = ahead[step.Length];
        uint after = next.Type == CharType.Hiragana ? next.Code : ((uint)next.Type + 1) << 16;
        return Mix(Mix(edit, previous.Context), after);
    }

    public static byte[] FilterOf(IReadOnlyCollection<ulong> keys)
    {
        byte[] filter = new byte[(BytesPerKey * keys.Count) + 1];
        foreach (int bit in keys.SelectMany(key => (int[])[Bit(key, filter.Length), Bit(key >> 32, filter.Length)]))
        {
            filter[bit >> 3] |= (byte)(1 << (bit & 7));
        }

        return filter;
    }

    public static bool Contains(ReadOnlySpan<byte> filter, ulong key)
    {
        int first = Bit(key, filter.Length), second = Bit(key >> 32, filter.Length);
        return ((filter[first >> 3] >> (first & 7)) & (filter[second >> 3] >> (second & 7)) & 1) != 0;
    }

    private static int Bit(ulong hash, int bytes) => (int)((uint)hash * (8UL * (uint)bytes) >> 32);

    private static ulong Mix(ulong hash, uint value)
    {
        hash = (hash ^ ((ulong)value << 8)) * 0x9E3779B97F4A7C15UL;
        return (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93UL;
    }
}
