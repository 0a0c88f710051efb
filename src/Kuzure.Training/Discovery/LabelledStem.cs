using Kuzure.Discovery;
using Kuzure.Discovery.Katakana;

namespace Kuzure.Training.Discovery;

/// <summary>How often a labelled word occurred, and in which contexts.</summary>
internal sealed record LabelledStem(long Total, ContextTally[] Contexts)
{
    // Each part of the text is this many times smaller than the last.
    private const int Step = 3;

    /// <summary>
    /// The contexts that the word would have in the whole text, and in ever smaller parts of it down to one occurrence.
    /// </summary>
    public IEnumerable<RightContext[]> Thinned(Func<RightContext, bool> isSeen, Random random)
    {
        var contexts = Array.FindAll(Contexts, seen => isSeen(seen.Context));
        for (double share = 1; share * Total * Step > 1; share /= Step)
        {
            RightContext[] kept = [.. contexts.Where(seen => IsInPart(seen, share)).Select(seen => seen.Context)];
            if (kept.Length > 0)
            {
                yield return kept;
            }
        }

        bool IsInPart(ContextTally seen, double share) => random.NextDouble() >= Math.Pow(1 - share, seen.Count);
    }

    /// <summary>The contexts of about this many occurrences, each alone, as a small text would show the word.</summary>
    public IEnumerable<RightContext[]> Lone(Func<RightContext, bool> isSeen, int occurrences, Random random) => Contexts
        .Where(seen => isSeen(seen.Context))
        .Where(seen => random.NextDouble() * Total < (double)occurrences * seen.Count)
        .Select(seen => new[] { seen.Context });
}
