using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>One way to read a word or a compound.</summary>
/// <param name="Kana">The reading, less that of the kana at the word's end; empty for a compound read apart.</param>
/// <param name="Id">A hash of the spelling and the reading, which is paired with all of the context.</param>
/// <param name="Sort">A hash of what it has in common with others, which is paired with the context's outline.</param>
/// <param name="Facts">The features that do not depend on the context.</param>
internal sealed record ReadingOption(string Kana, uint Id, uint Sort, uint[] Facts)
{
    /// <summary>Paired with an <see cref="Id"/>, this has a weight if training saw the reading be right.</summary>
    public static readonly uint[] Seen = [StableHash.Of("seen")];

    /// <summary>The sum of the weights of <see cref="Facts"/>.</summary>
    public int Prior { get; set; }

    /// <summary>Whether it is the reading that the model has for the token.</summary>
    public bool IsStored { get; init; }

    /// <summary>In a compound, where the share of each token ends in <see cref="Kana"/>.</summary>
    public int[] Ends { get; init; } = [];
}

/// <summary>The ways to read a word or a compound, of which the context picks one.</summary>
internal sealed class ReadingChoice
{
    // No context makes up for a prior this far behind, unless training saw the reading be right somewhere.
    private const int HopelessLag = 4 * ReadingWeights.Scale;

    private const int MostOptions = 15;

    public ReadingChoice(List<ReadingOption> options, int stemLength, byte[] ending, ReadingWeights weights)
    {
        int best = int.MinValue;
        foreach (var option in options)
        {
            option.Prior = weights.Sum(option.Facts);
            best = Math.Max(best, option.Prior);
        }

        options.RemoveAll(option => option.Prior < best - HopelessLag && !WasSeen(option));
        Options = [.. options.Take(MostOptions)];
        StemLength = stemLength;
        Ending = ending;

        bool WasSeen(ReadingOption option) => weights.Sum(ReadingOption.Seen, option.Id) != 0;
    }

    public ReadingOption[] Options { get; }

    /// <summary>How many characters of the word the options read.</summary>
    public int StemLength { get; }

    /// <summary>What follows each option in the token's reading, in UTF-8.</summary>
    public byte[] Ending { get; }

    /// <summary>The index of the option that suits a <see cref="ReadingContext"/> best.</summary>
    public int Choose(ReadOnlySpan<uint> context, ReadingWeights weights)
    {
        var outline = context[..ReadingContext.OutlineLength];
        int best = 0, bestScore = int.MinValue;
        for (int i = 0; i < Options.Length; i++)
        {
            var option = Options[i];
            int score = option.Prior + weights.Sum(context, option.Id) + weights.Sum(outline, option.Sort);
            if (score > bestScore)
            {
                (best, bestScore) = (i, score);
            }
        }

        return best;
    }
}
