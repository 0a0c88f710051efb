using System.Runtime.CompilerServices;

namespace Kuzure.Lexicon;

/// <summary>
/// Choices made by arithmetic. In a loop the compiler makes a branch of an ordinary condition, and where the text
/// decides the outcome the processor often guesses it wrongly. No difference of the arguments may overflow.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Greater(long first, long second)
    {
        long lead = second - first;
        return first + (lead & ~(lead >> 63));
    }

    /// <summary>All ones if <paramref name="value"/> is below <paramref name="limit"/>, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MaskIfBelow(int value, int limit) => (value - limit) >> 31;

    /// <summary>The first value if the mask is all ones, and the second if it is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Choose(int mask, int first, int second) => (first & mask) | (second & ~mask);
}
