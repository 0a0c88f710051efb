namespace Kuzure.Variants.Counting;

/// <summary>A word as it stands at one place, with the text on each side of it.</summary>
internal sealed record UsageExample(VariantPlace Place, string Before, string Word, string After)
{
    /// <summary>How many examples a spelling keeps: those that come first, so that shards agree.</summary>
    public const int Kept = 3;

    // UTF-16 units on each side.
    private const int Reach = 24;

    public static UsageExample Cut(VariantPlace place, ReadOnlySpan<char> line, int start, int end)
    {
        int from = Math.Max(0, start - Reach);
        if (from < start && char.IsLowSurrogate(line[from]))
        {
            from++;
        }

        int to = Math.Min(line.Length, end + Reach);
        if (to > end && char.IsHighSurrogate(line[to - 1]))
        {
            to--;
        }

        return new UsageExample(
            place,
            string.Concat(from > 0 ? "…" : "", line[from..start]),
            line[start..end].ToString(),
            string.Concat(line[end..to], to < line.Length ? "…" : ""));
    }

    /// <summary>The example of a part of this word. In a compound, units and code points agree.</summary>
    public UsageExample Part(int start, int length) => new(
        Place with { Column = Place.Column + start },
        Before + Word[..start],
        Word.Substring(start, length),
        Word[(start + length)..] + After);
}
