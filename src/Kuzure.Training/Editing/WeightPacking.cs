using System.Numerics;
using Kuzure.Editing;

namespace Kuzure.Training.Editing;

/// <summary>Prunes and quantises weights into the entries of a <see cref="WeightTable"/>.</summary>
internal static class WeightPacking
{
    // At most half full, which keeps the search for an absent key short: 2 MB in all.
    private const int MostWeights = 1 << 18;
    private const int FewestEntries = 1 << WeightTable.WeightBits;
    private const int LargestSteps = (1 << (WeightTable.WeightBits - 1)) - 1;
    private const uint WeightMask = (1 << WeightTable.WeightBits) - 1;

    public static uint[] Pack(IReadOnlyList<(uint Key, float Weight)> weights)
    {
        var kept = weights
            .Select(feature => (feature.Key, Steps: InSteps(feature.Weight)))
            .Where(feature => feature.Steps != 0)
            .OrderByDescending(feature => Math.Abs(feature.Steps))
            .ThenBy(feature => feature.Key)
            .Take(MostWeights)
            .ToList();
        uint[] entries = new uint[BitOperations.RoundUpToPowerOf2((uint)Math.Max(2 * kept.Count, FewestEntries))];
        foreach (var (key, steps) in kept)
        {
            int at = (int)key & (entries.Length - 1);
            while (entries[at] != 0)
            {
                at = (at + 1) & (entries.Length - 1);
            }

            entries[at] = (key & ~WeightMask) | ((uint)steps & WeightMask);
        }

        return entries;
    }

    private static int InSteps(float weight) =>
        Math.Clamp((int)MathF.Round(weight / WeightTable.Step), -LargestSteps, LargestSteps);
}
