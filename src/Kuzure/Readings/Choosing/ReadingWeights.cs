using System.Runtime.CompilerServices;
using Kuzure.Models;

namespace Kuzure.Readings.Choosing;

/// <summary>
/// The weights of the classifier that chooses among readings. A feature's hash picks a slot, which holds eight more
/// bits of that hash and the weight, so that a feature that training never saw seldom takes another's.
/// </summary>
internal sealed class ReadingWeights(ModelFile file)
{
    public const string Section = "readings.weights";
    public const int Slots = 1 << SlotBits;

    /// <summary>A weight of 1 in the logistic regression is stored as this.</summary>
    public const int Scale = 20;

    private const int SlotBits = 19;

    // The bits of a feature below those that pick the cache line of its slot.
    private const int BitsWithinLine = 32 - SlotBits + 5;

    // While the weights are being learned, every feature weighs nothing.
    private readonly Table<ushort> _slots = file.Has(Section) ? file.Section<ushort>(Section) : default;

    public int this[uint feature]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int at = SlotOf(feature);
            int slot = (uint)at < (uint)_slots.Length ? _slots[at] : 0;

            // All ones if the bits of the hash agree. A branch here could not be guessed.
            int agrees = (((slot >> 8) ^ (byte)feature) - 1) >> 31;
            return (sbyte)slot & agrees;
        }
    }

    public static int SlotOf(uint feature) => (int)(feature >> (32 - SlotBits));

    public static ushort Pack(uint feature, sbyte weight) => (ushort)((feature << 8) | (byte)weight);

    /// <summary>A feature of each option, such that those of one word in one context share a cache line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Beside(uint shared, uint option) => shared ^ ((shared * (option | 1)) >> (32 - BitsWithinLine));

    /// <summary>The sum of the weights of some features, each added to one more hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sum(ReadOnlySpan<uint> features, uint added = 0)
    {
        int sum = 0;
        foreach (uint feature in features)
        {
            sum += this[feature + added];
        }

        return sum;
    }
}
