using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Kuzure.Models;

namespace Kuzure.Lexicon;

/// <summary>A word's strings in UTF-8, shared by all its forms: three 16-bit lengths, then the three strings.</summary>
internal readonly ref struct WordRecord
{
    public const int HeaderSize = 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordRecord(Table<byte> records, int offset)
    {
        var lengths = MemoryMarshal.Cast<byte, ushort>(records.Slice(offset, HeaderSize));
        Lemma = records.Slice(offset + HeaderSize, lengths[0]);
        ReadingStem = records.Slice(offset + HeaderSize + lengths[0], lengths[1]);
        Note = records.Slice(offset + HeaderSize + lengths[0] + lengths[1], lengths[2]);
    }

    /// <summary>Empty if the lemma is the word's own spelling. In a paradigm's entry it is the ending alone.</summary>
    public ReadOnlySpan<byte> Lemma { get; }

    /// <summary>If this and the form's ending are both empty, the dictionary has no reading.</summary>
    public ReadOnlySpan<byte> ReadingStem { get; }

    /// <summary>What else is kept of the word. Only a <see cref="DictionaryKind"/> knows what it means.</summary>
    public ReadOnlySpan<byte> Note { get; }
}
