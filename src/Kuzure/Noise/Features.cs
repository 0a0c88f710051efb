using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Noise;

/// <summary>Receives the features that fire. The analyser adds up their weights; the trainer lists them.</summary>
internal interface IFeatureSink
{
    void Add(int feature);
}

/// <summary>A table that is shorter than <see cref="Features.Count"/> goes by a feature's low bits.</summary>
internal struct WeightSum(Table<short> weights) : IFeatureSink
{
    public int Total;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int feature) => Total += weights[feature & (weights.Length - 1)];
}

/// <summary>
/// Features that depend on the text, and so cannot be folded into an entry's score. They are hashed into one table.
/// </summary>
internal static class Features
{
    public const int Count = 1 << Bits;

    // A model of format 1 has a table for the low bits alone, which are the top of the product.
    private const int Bits = 20, LowBits = 18;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15UL;

    // Greater lengths count as these: of an edit, and of the word that it is in.
    private const int LongestEdit = 4, LongestWord = 6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash(int template, int kind, ulong value)
    {
        ulong key = (value << 16) + (uint)((template << 8) + kind);
        ulong product = key * GoldenRatio;
        return (int)((product >> (64 - LowBits)) | ((product >> (64 - Bits - LowBits)) & (Count - (1 << LowBits))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Join(int first, int second, int third = 0) =>
        ((ulong)(uint)third << 32) | (uint)((second << 16) | first);

    /// <summary>The feature that fires whenever a kind of noise is undone.</summary>
    public static int OfKind(int kind) => Hash(0, kind, 0);

    /// <summary>A kind of noise, with the characters around the place where it is undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfContext<TSink>(ref TSink sink, CodedLine line, int kind, int start, int end)
        where TSink : struct, IFeatureSink
    {
        CharInfo before = line[start - 1], before2 = line[start - 2], after = line[end], after2 = line[end + 1];
        int types = (int)before.Type | ((int)after.Type << 3);
        sink.Add(OfKind(kind));
        sink.Add(Hash(1, kind, before.Code));
        sink.Add(Hash(2, kind, Join(before.Code, before2.Code)));
        sink.Add(Hash(3, kind, after.Code));
        sink.Add(Hash(4, kind, Join(after.Code, after2.Code)));
        sink.Add(Hash(5, kind, Join(before.Code, after.Code)));
        sink.Add(Hash(6, kind, Join(before.Code, before2.Code, line[start - 3].Code)));
        sink.Add(Hash(7, kind, (ulong)after.Type));
        sink.Add(Hash(8, kind, Join(types, (int)before2.Type, (int)after2.Type)));
        sink.Add(Hash(9, kind, Join(line[end - 1].Code, Math.Min(end - start, LongestEdit))));
    }

    /// <summary>All that is known of an edit before any word is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfSite<TSink>(ref TSink sink, CodedLine line, in EditSite site)
        where TSink : struct, IFeatureSink
    {
        OfContext(ref sink, line, site.Kind, site.Start, site.End);
        if (site.Run is { Nativeness: > 0 and var nativeness, Setting: var setting })
        {
            sink.Add(Hash(15, site.Kind, nativeness));
            sink.Add(Hash(16, site.Kind, setting));
            sink.Add(Hash(17, site.Kind, Join(nativeness, setting)));
        }
    }

    /// <summary>A variant's own first and last characters, with each of its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfVariant<TSink>(ref TSink sink, CodedLine line, int kind, int start, int end)
        where TSink : struct, IFeatureSink
    {
        int first = line[start].Code, last = line[end - 1].Code;
        sink.Add(Hash(18, kind, Join(first, last, line[start - 1].Code)));
        sink.Add(Hash(19, kind, Join(first, last, line[end].Code)));
    }

    /// <summary>A kind of noise, with the word in which it is undone, and whether at that word's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfEditedWord<TSink>(
        ref TSink sink,
        int kind,
        bool atEnd,
        in Entry entry,
        int group,
        int length)
        where TSink : struct, IFeatureSink
    {
        int place = atEnd ? 1 : 0;
        sink.Add(Hash(10, kind, Join(place, group)));
        sink.Add(Hash(11, kind, Join(place, entry.Right)));
        sink.Add(Hash(12, kind, Join(place, entry.Frequency, Math.Min(length, LongestWord))));
        sink.Add(Hash(13, 0, Join(place, entry.Frequency, Standing(entry))));
        sink.Add(Hash(14, 0, Join(place, entry.Right)));
    }

    private static int Standing(in Entry entry) => entry switch
    {
        { IsCertain: true } => 0,
        { IsVariant: true } => 1,
        _ => 2,
    };
}
