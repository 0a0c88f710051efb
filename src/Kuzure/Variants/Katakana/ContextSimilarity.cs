using Kuzure.Variants.Counting;

namespace Kuzure.Variants.Katakana;

/// <summary>How alike the contexts of two katakana words are in a counted text.</summary>
internal sealed class ContextSimilarity(VariantCounts counts)
{
    /// <summary>A word with fewer different features has too little context to be evidence either way.</summary>
    public const int EnoughFeatures = 16;

    // Two words that occur once, in the same long line, have all their features in common.
    private const int EnoughUses = 3;

    // As Sekiguchi et al. set it.
    private const double PredicateWeight = 1.4;

    private double[]? _rarity;

    /// <summary>The number of katakana words in the text.</summary>
    public int Words { get; } = counts.Tallies.Count(tally => tally.Context is { Counts.Count: > 0 });

    /// <summary>The context of a word, if it has enough.</summary>
    public ContextVector? Of(string word) =>
        counts.Find(word) is { Places.Count: >= EnoughUses, Context.Counts.Count: >= EnoughFeatures } tally
            ? tally.Context
            : null;

    /// <summary>The cosine of plain counts, with predicates weighted up.</summary>
    public double Plain(ContextVector a, ContextVector b) => ContextVector.Cosine(a, b, (feature, count) =>
        counts.Features[feature][0] == ContextFeatures.Predicate ? PredicateWeight * count : count);

    /// <summary>The cosine of log counts, weighted by how few words have each: する says little, 弾く much.</summary>
    public double Weighted(ContextVector a, ContextVector b)
    {
        _rarity ??= Rarity();
        return ContextVector.Cosine(a, b, (feature, count) => Math.Log(1 + count) * _rarity[feature]);
    }

    private double[] Rarity()
    {
        int[] holders = new int[counts.Features.Count];
        foreach (int feature in counts.Tallies.SelectMany(tally => tally.Context?.Counts.Keys ?? []))
        {
            holders[feature]++;
        }

        return Array.ConvertAll(holders, count => Math.Log(1 + ((double)Words / Math.Max(1, count))));
    }
}
