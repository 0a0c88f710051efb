using Kuzure.Variants.Counting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Katakana;

/// <summary>Scores pairs of katakana words from 0 to 1; from <see cref="Even"/> up, they are one word.</summary>
/// <param name="measure">The method.</param>
/// <param name="headwords">The dictionary.</param>
/// <param name="contexts">The words' contexts, if there is a text.</param>
internal sealed class KatakanaJudge(Measure measure, Headwords headwords, ContextSimilarity? contexts)
{
    public const double Even = 0.5;

    // The relative distances at which the baselines do best.
    private const double KedLimit = 0.19, PlainLimit = 0.21;

    // As Sekiguchi et al. set them. Words this long are seldom alike by chance, so contexts never count against them.
    private const int LongWord = 7;
    private const double KedCosine = 0.2;

    // Contexts shift the log odds by Gain for each unit of cosine, up to MostShift. Variants are expected to gain
    // CosinePerDoubling whenever the poorer context doubles. No context makes up for a cost above Plausible.
    private const double Gain = 20, MostShift = 4, Plausible = 1, CosinePerDoubling = 0.035;

    // Log odds against pairs that a search turned up: for each doubling of a text's katakana words beyond a few,
    // for two entries of the dictionary (スカート, スカウト), and for words so short that many are alike (バス, バズ).
    private const double DoubtPerDoubling = 0.45, FewWords = 200, ListedDoubt = 2, ShortDoubt = 1;
    private const int ShortWord = 4;

    /// <summary>Whether the pairs come from a search of the text, and so are often alike by chance.</summary>
    public bool IsSearching { get; init; }

    public EditCosts Costs { get; init; } = EditCosts.Default;

    public double Score(string a, string b)
    {
        string wideA = Script.Widen(a), wideB = Script.Widen(b);
        if (wideA == wideB)
        {
            return 1;
        }

        var first = contexts?.Of(a);
        var second = contexts?.Of(b);
        return measure == Measure.Learned
            ? Learned(wideA, wideB, first, second)
            : Baseline(wideA, wideB, first, second);
    }

    // Technical style drops the final ー of all but the shortest words, and the dictionary lists some twice: ドライバ.
    private static bool DiffersInFinalMark(string a, string b)
    {
        var word = a.AsSpan().TrimEnd('ー');
        return word.SequenceEqual(b.AsSpan().TrimEnd('ー')) && (word.Length >= ShortWord || word is [_, _, 'ィ']);
    }

    private double Learned(string a, string b, ContextVector? first, ContextVector? second)
    {
        if (IsSearching && SoundAlignment.AreFarApart(a, b))
        {
            return 0;
        }

        double cost = Costs.Total(KatakanaEdits.Features(a, b, headwords));
        if (contexts is null || cost > Plausible || headwords.AreListedTogether(a, b))
        {
            return EditCosts.Probability(cost);
        }

        var (coreA, coreB) = KatakanaEdits.Cores(a, b, headwords);
        int length = Math.Max(coreA.Length, coreB.Length);
        bool isLong = length >= LongWord;
        bool areListedApart = headwords.IsListed(coreA)
            && headwords.IsListed(coreB)
            && !headwords.AreListedTogether(coreA, coreB);
        if (IsSearching)
        {
            cost += DoubtPerDoubling * Math.Log2(Math.Max(1, contexts.Words / FewWords)) / (isLong ? 2 : 1);
            cost += length switch
            {
                _ when DiffersInFinalMark(coreA, coreB) => 0,
                _ when areListedApart => ListedDoubt,
                <= ShortWord => ShortDoubt,
                _ => 0,
            };
        }

        if (first is not null && second is not null)
        {
            int poorer = Math.Min(first.Counts.Count, second.Counts.Count);
            double expected = CosinePerDoubling * Math.Log2(2.0 * poorer / ContextSimilarity.EnoughFeatures);
            double shift = Gain * (expected - contexts.Weighted(first, second));

            // Words of one kind share contexts (ブリーチーズ, ブルーチーズ), so these cannot join what is listed apart.
            double mostFor = areListedApart || coreA != a ? 0 : MostShift;
            double mostAgainst = isLong ? 0 : MostShift;
            cost += Math.Clamp(shift, -mostFor, mostAgainst);
        }

        return EditCosts.Probability(cost);
    }

    private double Baseline(string a, string b, ContextVector? first, ContextVector? second)
    {
        bool isKed = measure == Measure.Ked;
        double limit = isKed ? KedLimit : PlainLimit;
        double edits = isKed ? KatakanaDistance.Ked(a, b) : KatakanaDistance.Plain(a, b);
        double distance = KatakanaDistance.Relative(edits, a, b);
        bool asksContexts = isKed && distance <= limit && Math.Max(a.Length, b.Length) < LongWord;
        bool areUsedApart = asksContexts
            && first is not null
            && second is not null
            && contexts!.Plain(first, second) < KedCosine;
        return areUsedApart ? 0 : limit / (limit + distance);
    }
}
