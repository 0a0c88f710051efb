using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Kuzure.Models;

/// <summary>
/// An array inside a model, read in place: a span that a class can hold. Every access is bounds-checked, because the
/// indexes come from the model too.
/// </summary>
/// <remarks>
/// Nothing outlives the model's memory. That is either part of the assembly or a pinned array, which the table holds,
/// and which the collector keeps for as long as any span or reference points into it.
/// </remarks>
internal readonly unsafe struct Table<T>(byte[]? memory, T* first, int length)
    where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => Slice(0, length);

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)length)
            {
                ThrowDamaged();
            }

            return ref first[(uint)index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice(int start, int count)
    {
        if ((ulong)(uint)start + (uint)count > (uint)length)
        {
            ThrowDamaged();
        }

        var slice = new ReadOnlySpan<T>(first + (uint)start, count);
        GC.KeepAlive(memory);
        return slice;
    }

    /// <summary>Asks the processor for an item that is needed soon. Any index is safe, as nothing is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(first + (uint)index);
        }
    }

    [DoesNotReturn]
    private static void ThrowDamaged() => throw ModelFile.Damaged(null, "an index points outside its table");
}
