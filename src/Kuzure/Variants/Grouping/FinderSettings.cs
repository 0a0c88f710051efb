using Kuzure.Variants.Counting;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>All that a <see cref="VariantFinder"/> was given.</summary>
internal sealed record FinderSettings(Analyzer Analyzer)
{
    public Measure Measure { get; init; } = Measure.Learned;

    public string[] Preferred { get; init; } = [];

    public string[] Ignored { get; init; } = [];

    public SpellingRule[] Rules { get; init; } = [];

    public VariantKind[] KindsOff { get; init; } = [];

    // An ignored word is left out when groups are made. A phrase must go sooner, as only its words are counted.
    public WordCounter CreateCounter() =>
        new(Analyzer, [.. Ignored.Where(IsPhrase)], KindsOff.Contains(VariantKind.Rule) ? [] : Rules);

    public bool IsPhrase(string text) =>
        !Script.IsKatakana(text) && Analyzer.WithLevel(Level.None).Analyze(text).Count > 1;
}
