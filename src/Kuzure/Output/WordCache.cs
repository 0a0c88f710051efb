using System.Runtime.CompilerServices;
using Kuzure.IO;
using Kuzure.Readings;

namespace Kuzure.Output;

/// <summary>
/// Writes what a format prints for a token. It must depend on the token's word and reading alone, not on its place.
/// </summary>
internal delegate void WordPrinter(in TokenView token, Utf8Buffer output);

/// <summary>
/// Keeps the printed bytes of common words, so that most tokens take one copy and touch none of the model's strings.
/// A word is kept from the second time it is met, until the store is full. For one thread and one model.
/// </summary>
internal sealed class WordCache(WordPrinter print)
{
    // The model needs the processor's cache too, and a larger store would add only rare words.
    private const int SlotBits = 12, StoreSize = 192 << 10;

    // Places in the store are counted in these many bytes, so that one fits 16 bits.
    private const int StoreUnit = 4;

    // The longest word that is kept: as printed, and as typed.
    private const int MostBytes = 512, MostChars = 4;

    // Entries are numbered in 24 bits, and a length takes two more.
    private const int OptionShift = 26;

    private const uint GoldenRatio = 0x9E3779B1;

    private readonly Slot[] _slots = new Slot[1 << SlotBits];
    private readonly byte[] _store = new byte[StoreSize + MostBytes];
    private readonly Utf8Buffer _printed = new();
    private int _stored;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(in TokenView token, Utf8Buffer output)
    {
        var surface = token.Surface;
        var normal = token.Normal;
        if (surface.Length > MostChars || surface.Length != normal.Length)
        {
            print(token, output);
            return;
        }

        ulong chars = Pack(surface);
        var reading = token.ReadingRow;
        if (chars != Pack(normal) || reading.Place == ReadingPlace.Composed)
        {
            print(token, output);
            return;
        }

        int option = reading.Start + (int)reading.Place;
        int word = (option << OptionShift) + (token.EntryId * MostChars) + surface.Length - 1;
        ref var slot = ref _slots[((uint)word * GoldenRatio) >> (32 - SlotBits)];
        bool met = slot.Word == word && slot.Chars == chars;
        if (met && slot.Length > 0)
        {
            output.AppendStart(_store.AsSpan(slot.Start * StoreUnit), slot.Length);
            return;
        }

        print(token, output);
        if (slot.Length == 0 && _stored < StoreSize)
        {
            slot = met ? Keep(token, slot) : new Slot(chars, word, 0, 0);
        }
    }

    // Every character of a word of one to four, with no loop whose end the processor would have to guess.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack(ReadOnlySpan<char> word) =>
        word[0]
        | ((ulong)word[(word.Length - 1) >> 1] << 16)
        | ((ulong)word[word.Length >> 1] << 32)
        | ((ulong)word[^1] << 48);

    private Slot Keep(in TokenView token, Slot slot)
    {
        if (!token.HasOwnEntry)
        {
            return slot;
        }

        _printed.Clear();
        print(token, _printed);
        if (!_printed.Written.TryCopyTo(_store.AsSpan(_stored, MostBytes)))
        {
            return slot;
        }

        slot = slot with { Start = (ushort)(_stored / StoreUnit), Length = (ushort)_printed.Written.Length };
        _stored += (slot.Length + StoreUnit - 1) / StoreUnit * StoreUnit;
        return slot;
    }

    // Word is the reading, the entry and the length of its surface. While Length is 0, the slot only remembers the
    // word last met there.
    private readonly record struct Slot(ulong Chars, int Word, ushort Start, ushort Length);
}
