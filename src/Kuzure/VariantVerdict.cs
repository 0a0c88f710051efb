namespace Kuzure;

/// <summary>The judgement of two spellings.</summary>
/// <param name="AreVariants">Whether they are one word.</param>
/// <param name="Score">How likely that is, from 0 to 1.</param>
public readonly record struct VariantVerdict(bool AreVariants, double Score);
