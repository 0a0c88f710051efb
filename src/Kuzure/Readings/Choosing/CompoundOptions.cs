using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>
/// The readings of tokens that together spell a word of the lexicon: 世界 and 中. The first option is to read them
/// apart, since they may stand together by chance.
/// </summary>
internal static class CompoundOptions
{
    private const int CostStep = 20;

    private enum Trait : uint { Word = 100, Use, UseAndTags, Rank, FirstShare, LastShare, Lengths }

    /// <param name="parts">The words of the tokens.</param>
    /// <param name="tags">A hash of the tags of the first and the last.</param>
    /// <param name="model">The lexicon and the weights.</param>
    public static ReadingChoice Of(string[] parts, uint tags, ReadingModel model)
    {
        string spelling = string.Concat(parts);
        uint word = StableHash.Of(spelling);
        var apart = new ReadingOption("", StableHash.Of(word, 0), Sort: 0, [StableHash.Of((uint)Trait.Word, word)]);
        List<ReadingOption> options = [apart];
        foreach (var reading in model.Lexicon.Find(spelling))
        {
            string kana = reading.ToString();
            if (IsRarePerson(reading) || options.Exists(option => option.Kana == kana)
                || EndsOf(reading, parts) is not { } ends)
            {
                continue;
            }

            uint id = StableHash.Of(word, StableHash.Of(kana));
            uint use = (uint)reading.Use, sort = StableHash.Of((uint)Trait.Use, use);
            uint lengths = StableHash.Of((uint)parts.Length, (uint)ReadScripts.Of(spelling[^1]), (uint)spelling.Length);
            uint[] facts =
            [
                StableHash.Of((uint)Trait.Word, id),
                StableHash.Of(sort, (uint)reading.Frequency),
                StableHash.Of((uint)Trait.UseAndTags, use, tags),
                StableHash.Of((uint)Trait.Rank, (uint)options.Count, (uint)(reading.Cost / CostStep)),
                StableHash.Of((uint)Trait.FirstShare, StableHash.Of(parts[0]), StableHash.Of(kana.AsSpan(..ends[0]))),
                StableHash.Of((uint)Trait.LastShare, StableHash.Of(parts[^1]), StableHash.Of(kana.AsSpan(ends[^2]))),
                StableHash.Of((uint)Trait.Lengths, use, lengths),
            ];
            options.Add(new ReadingOption(kana, id, sort, facts) { Ends = ends });
        }

        return new ReadingChoice(options, word, spelling.Length, [], model.Weights);
    }

    // Two words that spell such a name stand together by chance.
    private static bool IsRarePerson(ListedReading reading) =>
        reading is { Frequency: 0, Use: ReadingUse.Surname or ReadingUse.GivenName };

    // Null if a token would have no kana: 百舌鳥 is もず.
    private static int[]? EndsOf(ListedReading reading, string[] parts)
    {
        int[] ends = new int[parts.Length];
        for (int i = 0, characters = 0; i < parts.Length; i++)
        {
            characters += parts[i].Length;
            ends[i] = i + 1 < parts.Length ? reading.ShareOf(characters) : reading.Length;
        }

        return ends.Contains(-1) ? null : ends;
    }
}
