using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>One way to read a word or a compound.</summary>
/// <param name="Kana">The reading, less that of the kana at the word's end; empty for a compound read apart.</param>
/// <param name="Id">A hash of the spelling and the reading, which is paired with all of the context.</param>
/// <param name="Sort">A hash of what it has in common with others, which is paired with the context's outline.</param>
/// <param name="Facts">The features that do not depend on the context.</param>
internal sealed record ReadingOption(string Kana, uint Id, uint Sort, uint[] Facts)
{
    /// <summary>Added to an <see cref="Id"/>, this has a weight if training saw the reading be right.</summary>
    public static readonly uint Seen = StableHash.Of("seen");

    /// <summary>Whether it is the reading that the model has for the token.</summary>
    public bool IsStored { get; init; }

    /// <summary>In a compound, where the share of each token ends in <see cref="Kana"/>.</summary>
    public int[] Ends { get; init; } = [];
}

/// <summary>The ways to read a word or a compound, of which the context picks one.</summary>
internal sealed class ReadingChoice
{
    // No context makes up for a prior this far behind. It can do more for a reading that training saw be right.
    private const int HopelessLag = 5 * ReadingWeights.Scale / 2, HopelessLagIfSeen = 5 * ReadingWeights.Scale;

    private const int MostOptions = 15;

    // The words farther off are looked at only if the neighbours leave the best option less than this ahead.
    private const int SafeLead = 5 * ReadingWeights.Scale / 2;

    private readonly uint _word;

    // What scoring needs of the options, in one place.
    private readonly Scored[] _scored;

    /// <param name="options">The options, of which the hopeless ones are dropped.</param>
    /// <param name="word">A hash of what they read.</param>
    /// <param name="stemLength">The <see cref="StemLength"/>.</param>
    /// <param name="ending">The <see cref="Ending"/>.</param>
    /// <param name="weights">The classifier.</param>
    public ReadingChoice(List<ReadingOption> options, uint word, int stemLength, byte[] ending, ReadingWeights weights)
    {
        var scored = options.ConvertAll(option => new Scored(option.Id, option.Sort, weights.Sum(option.Facts)));
        int best = int.MinValue;
        scored.ForEach(option => best = Math.Max(best, option.Prior));
        for (int i = options.Count - 1; i >= 0; i--)
        {
            bool wasSeen = weights[ReadingOption.Seen + options[i].Id] != 0;
            if (i >= MostOptions || scored[i].Prior < best - (wasSeen ? HopelessLagIfSeen : HopelessLag))
            {
                options.RemoveAt(i);
                scored.RemoveAt(i);
            }
        }

        _word = word;
        _scored = [.. scored];
        Options = [.. options];
        Count = options.Count;
        Stored = options.FindIndex(option => option.IsStored);
        StemLength = stemLength;
        Ending = ending;
    }

    public int Count { get; }

    /// <summary>The index of the option that the model has for the token, or -1.</summary>
    public int Stored { get; }

    public ReadingOption[] Options { get; }

    /// <summary>How many characters of the word the options read.</summary>
    public int StemLength { get; }

    /// <summary>What follows each option in the token's reading, in UTF-8.</summary>
    public byte[] Ending { get; }

    /// <summary>The feature of an option in a part of its context.</summary>
    public uint FeatureOf(uint context, int option) => ReadingWeights.Beside(context ^ _word, _scored[option].Id);

    /// <summary>The index of the option that suits a context best.</summary>
    public int Choose(ReadingContext context, ReadingWeights weights)
    {
        Span<int> scores = stackalloc int[MostOptions];
        var near = context.Near();
        for (int i = 0; i < _scored.Length; i++)
        {
            scores[i] = _scored[i].Prior + weights.Sum(near[..ReadingContext.OutlineLength], _scored[i].Sort);
        }

        int best = Add(near, weights, scores, out int lead);
        return lead >= SafeLead ? best : Add(context.Far(), weights, scores, out _);
    }

    /// <returns>The best option so far.</returns>
    private int Add(ReadOnlySpan<uint> context, ReadingWeights weights, Span<int> scores, out int lead)
    {
        int best = 0, first = short.MinValue, second = short.MinValue;
        for (int i = 0; i < _scored.Length; i++)
        {
            int score = scores[i];
            foreach (uint part in context)
            {
                score += weights[FeatureOf(part, i)];
            }

            scores[i] = score;
            best = score > first ? i : best;
            (first, second) = (Math.Max(first, score), Math.Max(second, Math.Min(first, score)));
        }

        lead = first - second;
        return best;
    }

    /// <summary>An option's hashes, and the sum of the weights of its facts.</summary>
    private readonly record struct Scored(uint Id, uint Sort, int Prior);
}
