namespace Kuzure.Variants.Katakana;

/// <summary>How katakana words are compared. The last two are baselines.</summary>
internal enum Measure
{
    /// <summary>Learned edit costs, with the dictionary and contexts as further evidence.</summary>
    Learned,

    /// <summary>Sekiguchi, Ohtake and Sakamoto's: kED, and the cosine of contexts for short words.</summary>
    Ked,

    /// <summary>Plain edit distance on romaji.</summary>
    Plain,
}
