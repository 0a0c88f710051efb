using Kuzure.Models;
using Kuzure.Segmentation;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Segmentation;

/// <summary>Builds the <see cref="Segmenter"/>'s table by hash and displace, fullest buckets first.</summary>
internal static class PerfectHash
{
    private const int KeysPerBucket = 5, KeysPerSpareSlot = 6;
    private const int CheckShift = 48;

    public static void Write(ModelWriter model, List<(ulong Key, ulong Weights)> ngrams)
    {
        ulong[] slots = new ulong[ngrams.Count + (ngrams.Count / KeysPerSpareSlot) + 1];
        ushort[] displacements = new ushort[(ngrams.Count / KeysPerBucket) + 1];
        bool[] taken = new bool[slots.Length];

        // No displacement can part two keys of a bucket that agree in the bits which choose the slot.
        var buckets = ngrams
            .Select(ngram => (Hash: Segmenter.Hash(ngram.Key), ngram.Weights))
            .GroupBy(ngram => Segmenter.Bucket(ngram.Hash, displacements.Length))
            .Select(bucket => (bucket.Key, Ngrams: bucket.DistinctBy(ngram => (uint)(ngram.Hash >> 8)).ToArray()));
        foreach (var (bucket, members) in buckets.OrderByDescending(bucket => bucket.Ngrams.Length))
        {
            displacements[bucket] = Displacement(Array.ConvertAll(members, ngram => ngram.Hash), taken);
            foreach (var (hash, weights) in members)
            {
                int slot = Segmenter.Slot(hash, displacements[bucket], slots.Length);
                taken[slot] = true;
                slots[slot] = weights | ((ulong)Segmenter.Check(hash) << CheckShift);
            }
        }

        model.Set<ulong>(Sections.Ngrams, slots);
        model.Set<ushort>(Sections.Displacements, displacements);
    }

    // The first that sends each hash to a free slot of its own.
    private static ushort Displacement(ulong[] hashes, bool[] taken)
    {
        List<int> places = [];
        for (int displacement = 0; ; displacement++)
        {
            places.Clear();
            foreach (ulong hash in hashes)
            {
                int slot = Segmenter.Slot(hash, displacement, taken.Length);
                if (taken[slot] || places.Contains(slot))
                {
                    break;
                }

                places.Add(slot);
            }

            if (places.Count == hashes.Length)
            {
                return checked((ushort)displacement);
            }
        }
    }
}
