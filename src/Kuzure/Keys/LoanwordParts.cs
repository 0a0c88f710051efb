namespace Kuzure.Keys;

/// <summary>Cuts katakana into common loanwords, by the cheapest path. Costs are in bits.</summary>
internal static class LoanwordParts
{
    /// <summary>Shorter words are found by chance in most long ones.</summary>
    public const int ShortestKnown = 3;

    private const int ShortestUnknown = 2;

    // An unknown stretch costs more than any known word. So a word of three kana is cut from one only if it is very
    // common (スマホ|ゲー), and a longer word more readily.
    private const int UnknownCost = 26, UnknownCostOfKana = 5;

    /// <returns>A bit for the start of each part but the first.</returns>
    public static uint Starts(KeyTable table, ReadOnlySpan<char> word)
    {
        Span<(int Cost, uint Starts)> best = stackalloc (int, uint)[word.Length + 1];
        for (int end = 1; end <= word.Length; end++)
        {
            best[end] = (Cost(table, word[..end]), 0);
            for (int start = ShortestUnknown; start <= end - ShortestUnknown; start++)
            {
                int cost = best[start].Cost + Cost(table, word[start..end]);
                if (cost < best[end].Cost && CanStartWord(word[start]))
                {
                    best[end] = (cost, best[start].Starts | (1u << start));
                }
            }
        }

        return best[^1].Starts;
    }

    private static int Cost(KeyTable table, ReadOnlySpan<char> part) =>
        table.TryGet(KeyHash.Of(Fact.Cost, part.TrimEnd('・')), out uint cost)
            ? (int)cost
            : UnknownCost + (UnknownCostOfKana * part.Length);

    private static bool CanStartWord(char c) => !"ーッンァィゥェォャュョ・".Contains(c, StringComparison.Ordinal);
}
