using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Segmentation;

/// <summary>
/// The pointwise segmenter: the odds that a word ends at each gap, from the n-grams of characters and types around it.
/// An n-gram that ends at character j holds its weights for the gaps j-3 to j+2 in six signed bytes, so it is read
/// once.
/// </summary>
internal sealed class Segmenter(ModelFile file)
{
    public const int Reach = 6, Lag = 3, TypeGrams = 1 << 12;

    // The check of an n-gram lies above its six weights.
    private const int CheckShift = 8 * Reach;

    private readonly Table<ulong> _unigrams = file.Section<ulong>(Sections.Unigrams);
    private readonly Table<ulong> _types = file.Section<ulong>(Sections.Types);
    private readonly Table<ulong> _ngrams = file.Section<ulong>(Sections.Ngrams);
    private readonly Table<ushort> _displacements = file.Section<ushort>(Sections.Displacements);
    private Probe[] _probes = [];

    /// <summary>The last three codes, given those before this one. Its low 32 bits are the bigram.</summary>
    public static ulong Trigram(ulong previous, CharInfo next) => ((previous << 16) | next.Code) & 0xFFFF_FFFF_FFFF;

    /// <summary>The last four types, given those before this one.</summary>
    public static int TypeGram(int previous, CharInfo next) => ((previous << 3) | (int)next.Type) & (TypeGrams - 1);

    public static ulong StartTrigram => Trigram(Trigram(0, CharInfo.Padding), CharInfo.Padding);

    public static int StartTypeGram => TypeGrams - 1;

    /// <summary>A trigram's key differs from every bigram's, even if its first code is 0.</summary>
    public static ulong TrigramKey(ulong trigram) => trigram | (1UL << 48);

    public static ulong BigramKey(ulong trigram) => (uint)trigram;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong key)
    {
        key *= 0x9E3779B97F4A7C15UL;
        return (key ^ (key >> 32)) * 0xD6E8FEB86659FD93UL;
    }

    // The table is a perfect hash: a key's bucket holds the displacement that sends it to a slot of its own. The slot's
    // top 16 bits repeat part of the hash, to tell an n-gram that is there from one that is not.
    public static int Bucket(ulong hash, int buckets) => (int)((hash >> 32) * (uint)buckets >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Slot(ulong hash, int displacement, int slots)
    {
        uint mixed = ((uint)(hash >> 8) ^ (uint)displacement) * 0x9E3779B1U;
        return (int)((ulong)mixed * (uint)slots >> 32);
    }

    public static ushort Check(ulong hash) => (ushort)(hash >> 24);

    /// <summary>Sets <see cref="CodedLine.Odds"/>.</summary>
    public void Score(CodedLine line) => Score(line, Vector128.IsHardwareAccelerated);

    public void Score(CodedLine line, bool vectors)
    {
        var chars = line.Chars[..(line.Length + 1)];
        var probes = Locate(chars);
        var odds = line.Odds.AsSpan(0, chars.Length + Lag);
        if (vectors)
        {
            SumAsVectors(chars, probes, odds);
        }
        else
        {
            SumPlainly(chars, probes, odds);
        }

        odds[0] = odds[line.Length] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Widen(ulong weights) =>
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(weights).AsSByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Weights(Table<ulong> ngrams, Probe probe)
    {
        ulong found = ngrams[probe.Slot] ^ ((ulong)probe.Check << CheckShift);
        long mismatch = (long)(found >> CheckShift);
        long maskIfMatched = (mismatch - 1) >> 63; // with no branch to mispredict
        return found & (ulong)maskIfMatched;
    }

    // The general shuffle is one instruction on Arm, but a loop on the oldest x64.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> DropFirstLane(Vector128<short> sums) => Sse2.IsSupported
        ? Sse2.ShiftRightLogical128BitLane(sums, sizeof(short))
        : Vector128.Shuffle(sums, Vector128.Create((short)1, 2, 3, 4, 5, 7, 7, 7));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Probe Locate(Table<ulong> ngrams, Table<ushort> displacements, ulong key)
    {
        ulong hash = Hash(key);
        int slot = Slot(hash, displacements[Bucket(hash, displacements.Length)], ngrams.Length);
        ngrams.Prefetch(slot);
        return new Probe(slot, Check(hash));
    }

    // A pass of its own, so that the cache misses of a whole line overlap.
    private ReadOnlySpan<Probe> Locate(ReadOnlySpan<CharInfo> chars)
    {
        if (_probes.Length < 2 * chars.Length)
        {
            _probes = new Probe[(2 * chars.Length) + 512];
        }

        var (probes, ngrams, displacements) = (_probes, _ngrams, _displacements);
        ulong trigram = StartTrigram;
        for (int j = 0; j < chars.Length; j++)
        {
            trigram = Trigram(trigram, chars[j]);
            probes[2 * j] = Locate(ngrams, displacements, BigramKey(trigram));
            probes[(2 * j) + 1] = Locate(ngrams, displacements, TrigramKey(trigram));
        }

        return probes;
    }

    private void SumAsVectors(ReadOnlySpan<CharInfo> chars, ReadOnlySpan<Probe> probes, Span<short> odds)
    {
        var (unigrams, typeGrams, ngrams) = (_unigrams, _types, _ngrams);
        var sums = Vector128<short>.Zero;
        int types = StartTypeGram;
        for (int j = 0; j < chars.Length; j++)
        {
            types = TypeGram(types, chars[j]);
            sums += Widen(unigrams[chars[j].Code])
                + Widen(typeGrams[types])
                + Widen(Weights(ngrams, probes[2 * j]))
                + Widen(Weights(ngrams, probes[(2 * j) + 1]));
            odds[Math.Max(j - Lag, 0)] = sums.ToScalar();
            sums = DropFirstLane(sums);
        }

        for (int lane = 0; lane < Lag; lane++)
        {
            odds[Math.Max(chars.Length - Lag + lane, 0)] = sums[lane];
        }
    }

    private void SumPlainly(ReadOnlySpan<CharInfo> chars, ReadOnlySpan<Probe> probes, Span<short> odds)
    {
        odds.Clear();
        int types = StartTypeGram;
        for (int j = 0; j < chars.Length; j++)
        {
            types = TypeGram(types, chars[j]);
            ulong bigram = Weights(_ngrams, probes[2 * j]);
            ulong trigram = Weights(_ngrams, probes[(2 * j) + 1]);
            foreach (ulong weights in (ReadOnlySpan<ulong>)[_unigrams[chars[j].Code], _types[types], bigram, trigram])
            {
                for (int lane = Math.Max(Lag - j, 0); lane < Reach; lane++)
                {
                    odds[j - Lag + lane] += (sbyte)(weights >> (8 * lane));
                }
            }
        }
    }

    private readonly record struct Probe(int Slot, uint Check);
}
