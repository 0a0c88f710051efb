using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Kuzure.Analysis;
using Kuzure.IO;
using Kuzure.Readings;

namespace Kuzure.Output;

/// <summary>
/// Writes what a format prints for a token. It must depend on the token's word and reading alone, not on its place.
/// </summary>
internal delegate void WordPrinter(in TokenView token, Utf8Buffer output);

/// <summary>
/// Keeps the printed bytes of common words, so that most tokens take one copy and touch none of the model's strings.
/// A word is kept from the second time it is met, until the store is full. Tokens are looked up a batch at a time, so
/// that their cache misses overlap. For one thread and one model.
/// </summary>
internal sealed class WordCache(WordPrinter print)
{
    // It starts small, for the sake of short runs, and starts again large if that fills up.
    private const int FewSlots = 1 << 11, ManySlots = 1 << 16, StoreBytesPerSlot = 40;

    // The longest word that is kept: as printed, and as typed or mended.
    private const int MostBytes = 512, MostChars = TokenList.Padding;

    private const int Batch = 64, CacheLine = 64;

    private readonly WordKey[] _keys = new WordKey[Batch];
    private readonly Utf8Buffer _printed = new();
    private Slot[] _slots = [];

    // For each word, its key and then its bytes.
    private byte[] _store = [];
    private int _stored;

    private static int KeySize => Unsafe.SizeOf<WordKey>();

    private bool IsFull => _stored >= _slots.Length * StoreBytesPerSlot;

    /// <summary>Prints all the tokens of a worker.</summary>
    public void AppendAll(Worker worker, Utf8Buffer output)
    {
        for (int first = 0; first < worker.Count; first += Batch)
        {
            var keys = LookAhead(worker, first);
            for (int i = 0; i < keys.Length; i++)
            {
                Append(worker, first + i, keys[i], output);
            }
        }
    }

    /// <summary>Prints one of them. Calls go through a worker's tokens in order, from the first.</summary>
    public void Append(Worker worker, int index, Utf8Buffer output)
    {
        if (index % Batch == 0)
        {
            LookAhead(worker, index);
        }

        Append(worker, index, _keys[index % Batch], output);
    }

    // A prefetch reads nothing, so it does no harm if the collector has just moved the array.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Prefetch<T>(ref T item)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref item));
        }
    }

    // The characters of a short word, and zeros after them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Pack(ReadOnlySpan<short> padded, Stretch word) =>
        Vector128.Create(padded.Slice(word.Start, MostChars))
        & Vector128.LessThan(Vector128<short>.Indices, Vector128.Create((short)(word.End - word.Start)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(Worker worker, int index, in WordKey key, Utf8Buffer output)
    {
        var slot = _slots[key.Hash & (_slots.Length - 1)];
        ReadOnlySpan<byte> kept = _store.AsSpan(slot.Start);
        if (slot.Length > 0 && key.IsSame(MemoryMarshal.AsRef<WordKey>(kept)))
        {
            output.AppendStart(kept[KeySize..], slot.Length);
        }
        else
        {
            Print(worker[index], key, output);
        }
    }

    // Works out the keys of a batch, and fetches what printing it will read.
    private Span<WordKey> LookAhead(Worker worker, int first)
    {
        if (IsFull && _slots.Length < ManySlots)
        {
            _slots = new Slot[_slots.Length == 0 ? FewSlots : ManySlots];
            _store = GC.AllocateUninitializedArray<byte>((_slots.Length * StoreBytesPerSlot) + KeySize + MostBytes);
            _stored = 0;
        }

        var (tokens, slots, store) = (worker.Tokens, _slots, _store);
        var keys = _keys.AsSpan(0, Math.Min(tokens.Count - first, Batch));
        var rows = tokens.Rows.Slice(first, keys.Length);
        var text = MemoryMarshal.Cast<char, short>(tokens.PaddedText);
        var mended = MemoryMarshal.Cast<char, short>(tokens.PaddedMended);
        for (int i = 0; i < keys.Length; i++)
        {
            ref readonly var row = ref rows[i];
            var reading = worker.Details.ReadingRow(first + i);
            keys[i].Set(row, reading, Pack(text, row.Surface), Pack(mended, row.Normal));
            Prefetch(ref slots[keys[i].Hash & (slots.Length - 1)]);
        }

        for (int i = 0; i < keys.Length; i++)
        {
            var slot = slots[keys[i].Hash & (slots.Length - 1)];
            Prefetch(ref store[slot.Start]);
            Prefetch(ref store[slot.Start + CacheLine]);
            Prefetch(ref store[slot.Start + (2 * CacheLine)]);
            tokens.Dictionary.PrefetchRecord(tokens.Dictionary.Entries[slot.Length > 0 ? 0 : rows[i].Entry]);
        }

        return keys;
    }

    private void Print(in TokenView token, in WordKey key, Utf8Buffer output)
    {
        ref var slot = ref _slots[key.Hash & (_slots.Length - 1)];
        bool hasRoom = key.MayBeKept && slot.Length == 0 && !IsFull;
        ushort check = (ushort)(key.Hash >> 16);
        if (!hasRoom || slot.Check != check)
        {
            slot = hasRoom ? new Slot(0, 0, check) : slot;
            print(token, output);
            return;
        }

        _printed.Clear();
        print(token, _printed);
        output.Append(_printed.Written);
        if (_printed.Written.TryCopyTo(_store.AsSpan(_stored + KeySize, MostBytes)))
        {
            MemoryMarshal.Write(_store.AsSpan(_stored), key);
            slot = new Slot(_stored, (ushort)_printed.Written.Length, check);
            _stored += KeySize + ((slot.Length + sizeof(long) - 1) & -sizeof(long));
        }
    }

    // While Length is 0, the slot only remembers some bits of the hash of the word last met there.
    private readonly record struct Slot(int Start, ushort Length, ushort Check);

    /// <summary>All that the printed form of a short word depends on.</summary>
    private struct WordKey
    {
        private Vector128<short> _surface, _normal;

        // The entry and the reading, and the three lengths. A word that may not be kept has no length.
        private int _entry, _reading, _lengths;

        public int Hash { get; private set; }

        public readonly bool MayBeKept => _lengths != 0;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(in TokenRow row, in ReadingRow reading, Vector128<short> surface, Vector128<short> normal)
        {
            const ulong First = 0x9E3779B97F4A7C15UL, Second = 0xD6E8FEB86659FD93UL;
            int typed = row.Surface.End - row.Surface.Start, mended = row.Normal.End - row.Normal.Start;
            bool isShort = ((MostChars - typed) | (MostChars - mended)) >= 0;

            // Otherwise its lemma comes from a word that neither string shows.
            bool isItsWord = (row.Word.Start == row.Normal.Start) & (row.Word.End == row.Normal.End);
            isItsWord &= !row.HasPlainWord;
            bool mayBeKept = isShort & isItsWord & (row.User is null) & (reading.Place != ReadingPlace.Composed);
            (_surface, _normal) = (surface, normal);
            _entry = row.Entry;
            _reading = reading.Start + (int)reading.Place;
            _lengths = (typed | (mended << 8) | (row.StemLength << 16)) & -(mayBeKept ? 1 : 0);
            ulong start = (surface.AsUInt64().ToScalar() + (uint)_reading) * First;
            ulong rest = surface.AsUInt64().GetElement(1) + (uint)_entry;
            Hash = (int)((start ^ (start >> 32) ^ rest) * Second >> 32);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool IsSame(in WordKey other) =>
            ((_surface ^ other._surface) | (_normal ^ other._normal)) == Vector128<short>.Zero
            && ((_entry ^ other._entry) | (_reading ^ other._reading) | (_lengths ^ other._lengths)) == 0;
    }
}
