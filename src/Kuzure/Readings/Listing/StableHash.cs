using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kuzure.Readings.Listing;

/// <summary>The hashes by which the readings' file is keyed. To change one is to build that file again.</summary>
internal static class StableHash
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    public static uint Of(ReadOnlySpan<char> text)
    {
        ulong hash = GoldenRatio;
        foreach (char c in text)
        {
            hash = (BitOperations.RotateLeft(hash, 23) ^ c) * GoldenRatio;
        }

        return (uint)(hash >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Of(uint first, uint second)
    {
        ulong hash = ((((ulong)first << 32) | second) + 1) * GoldenRatio;
        return (uint)(((hash ^ (hash >> 32)) * GoldenRatio) >> 32);
    }

    public static uint Of(uint first, uint second, uint third) => Of(Of(first, second), third);
}
