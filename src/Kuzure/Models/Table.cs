using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Kuzure.Models;

/// <summary>
/// An array inside a model, read in place: a span that a class can hold. Every access is bounds-checked, because the
/// indexes come from the model too. Whoever holds a table must also hold its <see cref="ModelFile"/>.
/// </summary>
internal readonly unsafe struct Table<T>(T* first, int length)
    where T : unmanaged
{
    public int Length => length;

    public ReadOnlySpan<T> Span => new(first, length);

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

        return new ReadOnlySpan<T>(first + (uint)start, count);
    }

    /// <summary>Asks the processor to fetch an item that will be read soon. Any index is safe, since nothing is read.</summary>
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
