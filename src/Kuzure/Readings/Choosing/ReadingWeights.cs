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

    private readonly Table<ushort> _slots = file.Has(Section) ? file.Section<ushort>(Section) : default;

    /// <summary>False while the weights are being learned. Every feature then weighs nothing.</summary>
    public bool AreLearned => _slots.Length > 0;

    public static int SlotOf(uint feature) => (int)(feature >> (32 - SlotBits));

    public static ushort Pack(uint feature, sbyte weight) => (ushort)((feature << 8) | (byte)weight);

    /// <summary>The sum of the weights of some features, each paired with one more hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sum(ReadOnlySpan<uint> features, uint paired = 0)
    {
        var slots = _slots.Span;
        int sum = 0;
        foreach (uint part in slots.IsEmpty ? default : features)
        {
            uint feature = part + paired;
            int slot = slots[SlotOf(feature)];

            // All ones if the bits of the hash agree. A branch here could not be guessed.
            int agrees = (((slot >> 8) ^ (byte)feature) - 1) >> 31;
            sum += (sbyte)slot & agrees;
        }

        return sum;
    }
}
