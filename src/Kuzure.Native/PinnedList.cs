using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Kuzure.Native;

/// <summary>A list that the collector never moves, so that C can read it. It moves only when it grows.</summary>
internal sealed unsafe class PinnedList<T>
    where T : unmanaged
{
    private T[] _items = [];

    public int Count { get; private set; }

    public T* Address => (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_items));

    public Span<T> Items => _items.AsSpan(0, Count);

    public void Clear() => Count = 0;

    /// <summary>Adds items whose values the caller must set.</summary>
    public Span<T> Extend(int count)
    {
        int needed = checked(Count + count);
        if (needed > _items.Length)
        {
            var larger = GC.AllocateUninitializedArray<T>((int)Math.Min(2L * needed, Array.MaxLength), pinned: true);
            Items.CopyTo(larger);
            _items = larger;
        }

        Count = needed;
        return _items.AsSpan(needed - count, count);
    }

    public void Add(T item) => Extend(1)[0] = item;
}
