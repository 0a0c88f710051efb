using Kuzure.Models;
using Kuzure.Segmentation;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Segmentation;

/// <summary>Builds the <see cref="Segmenter"/>'s table of n-grams by hash and displace, the fullest buckets first.</summary>
internal static class PerfectHash
{
    private const int KeysPerBucket = 5;

    public static void Write(ModelWriter model, List<(ulong Key, ulong Weights)> ngrams)
    {
        ulong[] slots = new ulong[ngrams.Count + (ngrams.Count / 6) + 1];
        ushort[] displacements = new ushort[(ngrams.Count / KeysPerBucket) + 1];
        bool[] taken = new bool[slots.Length];
        var buckets = ngrams.Select(ngram => (Hash: Segmenter.Hash(ngram.Key), ngram.Weights)).DistinctBy(ngram => (Segmenter.Bucket(ngram.Hash, displacements.Length), (uint)(ngram.Hash >> 8)))
            .GroupBy(ngram => Segmenter.Bucket(ngram.Hash, displacements.Length), (bucket, keys) => (Bucket: bucket, Keys: keys.ToArray()));
        List<int> places = [];
        foreach (var (bucket, keys) in buckets.OrderByDescending(bucket => bucket.Keys.Length))
        {
            for (int displacement = 0; places.Count < keys.Length; displacement++)
            {
                displacements[bucket] = checked((ushort)displacement);
                places.Clear();
                while (places.Count < keys.Length && Segmenter.Slot(keys[places.Count].Hash, displacement, slots.Length) is var slot && !taken[slot] && !places.Contains(slot))
                {
                    places.Add(slot);
                }
            }

            foreach (var (slot, (hash, weights)) in places.Zip(keys))
            {
                (taken[slot], slots[slot]) = (true, weights | ((ulong)Segmenter.Check(hash) << 48));
            }

            places.Clear();
        }

        model.Set<ulong>(Sections.Ngrams, slots);
        model.Set<ushort>(Sections.Displacements, displacements);
    }
}
