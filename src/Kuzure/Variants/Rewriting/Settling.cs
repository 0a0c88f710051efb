namespace Kuzure.Variants.Rewriting;

/// <summary>Repeats a rewriting until its result is one that the same rewriting would give back.</summary>
internal static class Settling
{
    // A text settles in three or four passes. The limit is for one that would not.
    private const int MostPasses = 32;

    private static readonly Comparer<string[]> Order =
        Comparer<string[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b, StringComparer.Ordinal));

    /// <summary>
    /// Runs passes until the lines repeat. A word may flip for ever, if the analyser takes its two spellings for
    /// different words (頑張れ, がんばれ). So the lines are left at the least state of their cycle, which is the same
    /// wherever the cycle is entered.
    /// </summary>
    public static void Run(Func<string[]> lines, Action pass)
    {
        List<string[]> states = [lines()];
        while (states.Count <= MostPasses)
        {
            pass();
            string[] now = lines();
            int cycleStart = states.FindIndex(state => state.SequenceEqual(now));
            if (cycleStart >= 0)
            {
                int least = states.Skip(cycleStart).Index().MinBy(state => state.Item, Order).Index;
                for (int i = 0; i < least; i++)
                {
                    pass();
                }

                return;
            }

            states.Add(now);
        }
    }
}
