using System.Runtime.InteropServices;
using Kuzure.Lexicon;
using Kuzure.Patterns;

namespace Kuzure.Training.Patterns;

/// <summary>The steps of the patterns that have the same characters.</summary>
/// <param name="Codes">The characters, each as its code.</param>
/// <param name="Uses">How many samples start with them.</param>
/// <param name="Step">The step in any context, or 0.</param>
/// <param name="ByContext">The steps of the contexts that have their own.</param>
internal sealed record Pattern(string Codes, int Uses, int Step, (int Context, int Step)[] ByContext);

/// <summary>
/// Grows patterns a character at a time. The samples that start alike get a pattern if it saves more than it costs,
/// compared with what shorter patterns and the guess make of them.
/// </summary>
internal sealed class PatternLearner(StepCorpus corpus, StepLoss loss)
{
    // In the units of StepLoss, times a sample's weight.
    private const int PatternCost = 60, ContextCost = 100;

    // A guess is slower than a pattern, so a common word gets one even if it would be guessed rightly.
    private const int GuessCost = 3;

    // The commonest steps of some samples are the only ones tried on them.
    private const int MostCandidates = 4;

    private readonly List<Pattern> _patterns = [];
    private readonly int _unsure = corpus.NumberOf(Step.Unsure);

    private ReadOnlySpan<CharInfo> Chars => CollectionsMarshal.AsSpan(corpus.Chars);

    /// <summary>Learns from the corpus, whose samples have their guesses. It leaves them in another order.</summary>
    public List<Pattern> Learn()
    {
        Split(CollectionsMarshal.AsSpan(corpus.Samples), new ushort[corpus.Samples.Count], "");
        return _patterns;
    }

    private static Weighted[] Sum(IEnumerable<Weighted> rights) =>
        [.. rights.GroupBy(right => right.Step).Select(step => new Weighted(step.Key, step.Sum(one => one.Weight)))];

    // Parts samples that start with some codes by the code that follows.
    private void Split(Span<Sample> samples, Span<ushort> keys, string codes)
    {
        var chars = Chars;
        for (int i = 0; i < samples.Length; i++)
        {
            keys[i] = chars[samples[i].At + codes.Length].Code;
        }

        keys.Sort(samples);
        for (int start = 0, end; start < samples.Length; start = end)
        {
            ushort code = keys[start];
            end = keys[start..].IndexOfAnyExcept(code) is > 0 and var run ? start + run : samples.Length;
            if (code == CharInfo.Unseen || !IsWorthAPattern(samples[start..end]))
            {
                continue;
            }

            string longer = codes + (char)code;
            Decide(samples[start..end], longer);
            if (code != CharInfo.Padding.Code && longer.Length < PatternTable.LongestPattern)
            {
                Split(samples[start..end], keys[start..end], longer);
            }
        }
    }

    private long LossOf(in Sample sample) =>
        (sample.Weight * loss.Of(sample.Taken, sample.Right)) + (sample.IsGuessed ? GuessCost : 0);

    private int ContextOf(in Sample sample) => corpus.Steps[sample.Previous].Context;

    private bool IsWorthAPattern(ReadOnlySpan<Sample> samples)
    {
        long total = 0;
        for (int i = 0; i < samples.Length && total <= PatternCost; i++)
        {
            total += LossOf(samples[i]);
        }

        return total > PatternCost;
    }

    // There are two ways: a step for any context with its exceptions, or only exceptions to what is taken now.
    private void Decide(Span<Sample> samples, string codes)
    {
        var contexts = Tally(samples, codes.Length);
        var (common, _) = Best(Sum(contexts.SelectMany(context => context.Rights)), codes.Length);
        if (common == 0)
        {
            return;
        }

        List<(int, int)> besideCommon = [], alone = [];
        long lossWithCommon = PatternCost, lossWithout = 0;
        foreach (var (context, rights, lossNow) in contexts)
        {
            long commonLoss = LossOf(common, rights);
            var (own, ownLoss) = Math.Max(commonLoss, lossNow) > ContextCost ? Best(rights, codes.Length) : default;
            lossWithCommon += Cheaper(commonLoss, besideCommon);
            lossWithout += Cheaper(lossNow, alone);

            long Cheaper(long otherwise, List<(int, int)> exceptions)
            {
                if (own == 0 || ownLoss + ContextCost >= otherwise)
                {
                    return otherwise;
                }

                exceptions.Add((context, own));
                return ownLoss + ContextCost;
            }
        }

        var pattern = lossWithCommon < lossWithout
            ? new Pattern(codes, samples.Length, common, [.. besideCommon])
            : new Pattern(codes, samples.Length, 0, [.. alone]);
        if (pattern.Step != 0 || pattern.ByContext.Length > 0)
        {
            Adopt(pattern, samples);
        }
    }

    // The samples in which a pattern of some length has a say, by context.
    private List<ContextTally> Tally(ReadOnlySpan<Sample> samples, int length)
    {
        Dictionary<(int Context, int Right), int> weights = [];
        Dictionary<int, long> losses = [];
        foreach (ref readonly var sample in samples)
        {
            if (sample.GuessLength <= length)
            {
                int context = ContextOf(sample);
                CollectionsMarshal.GetValueRefOrAddDefault(weights, (context, sample.Right), out _) += sample.Weight;
                CollectionsMarshal.GetValueRefOrAddDefault(losses, context, out _) += LossOf(sample);
            }
        }

        return
        [
            .. weights
                .GroupBy(cell => cell.Key.Context, cell => new Weighted(cell.Key.Right, cell.Value))
                .Select(context => new ContextTally(context.Key, [.. context], losses[context.Key])),
        ];
    }

    // The step with the least loss among those that fit in a pattern; 0 if none does.
    private (int Step, long Loss) Best(Weighted[] rights, int length)
    {
        var candidates = rights
            .Where(right => corpus.Steps[right.Step].Length <= length)
            .OrderByDescending(right => right.Weight)
            .ThenBy(right => right.Step)
            .Take(MostCandidates);
        (int Step, long Loss) best = (0, long.MaxValue);
        foreach (var (step, _) in candidates)
        {
            long total = LossOf(step, rights);
            best = total < best.Loss ? (step, total) : best;
        }

        long lossIfUnsure = LossOf(_unsure, rights);
        return best.Step != 0 && lossIfUnsure < best.Loss ? (_unsure, lossIfUnsure) : best;
    }

    private long LossOf(int step, Weighted[] rights)
    {
        long total = 0;
        foreach (var (right, weight) in rights)
        {
            total += (long)weight * loss.Of(step, right);
        }

        return total;
    }

    private void Adopt(Pattern pattern, Span<Sample> samples)
    {
        _patterns.Add(pattern);
        var steps = pattern.ByContext.ToDictionary();
        foreach (ref var sample in samples)
        {
            int step = steps.GetValueOrDefault(ContextOf(sample), pattern.Step);
            if (step != 0 && sample.GuessLength <= pattern.Codes.Length)
            {
                sample.Taken = step;
                sample.IsGuessed = false;
            }
        }
    }

    private readonly record struct Weighted(int Step, int Weight);

    /// <summary>The right steps in one context, and the loss of those that are taken there now.</summary>
    private sealed record ContextTally(int Context, Weighted[] Rights, long Loss);
}
