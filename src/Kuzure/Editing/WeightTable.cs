using System.Runtime.CompilerServices;
using Kuzure.Models;

namespace Kuzure.Editing;

/// <summary>Weights by feature key: those of a model, or those being learned.</summary>
internal interface IWeights
{
    float Sum(ReadOnlySpan<uint> keys);
}

/// <summary>
/// A hash table inside a model, a power of two long, with linear probing. An entry holds the upper 22 bits of its key
/// above a signed weight of 10 bits; the key's lower bits choose where probing starts. Zero is an empty entry.
/// </summary>
internal sealed class WeightTable(Table<uint> entries) : IWeights
{
    public const int WeightBits = 10, LongestProbe = 64;
    public const float Step = 1f / 48;
    private const int KeyBits = 32 - WeightBits;

    public float Sum(ReadOnlySpan<uint> keys)
    {
        int sum = 0;
        foreach (uint key in keys)
        {
            sum += Find(key);
        }

        return sum * Step;
    }

    /// <summary>The weight in steps; 0 if the key is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(uint key)
    {
        int mask = entries.Length - 1;
        for (int probe = 0; probe < LongestProbe; probe++)
        {
            uint entry = entries[((int)key + probe) & mask];
            if (entry == 0 || (entry ^ key) >> WeightBits == 0)
            {
                return (int)(entry << KeyBits) >> KeyBits;
            }
        }

        return 0;
    }
}
