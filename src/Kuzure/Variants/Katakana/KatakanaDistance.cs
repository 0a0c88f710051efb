using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Variants.Katakana;

/// <summary>Edit distances on romaji: the plain one, and kED, whose edits cost more or less by rule.</summary>
internal static class KatakanaDistance
{
    private static readonly KedRule[] Rules = [.. EmbeddedTable.Rows("variants/ked-rules.tsv").Select(KedRule.Parse)];

    public static double Plain(string a, string b) => Distance(Romaji.Of(a), Romaji.Of(b), []);

    public static double Ked(string a, string b) => Distance(Romaji.Of(a), Romaji.Of(b), Rules);

    /// <summary>A distance as a share of the mean length of the two words; 0 for words that sound alike.</summary>
    public static double Relative(double distance, string a, string b) =>
        2 * distance / Math.Max(1, Romaji.Of(a).Length + Romaji.Of(b).Length);

    private static double Distance(string a, string b, KedRule[] rules)
    {
        a = $"#{a}#";
        b = $"#{b}#";

        // cost[i, j] turns a[..i] into b[..j]; the marks at the ends are context only.
        double[,] cost = new double[a.Length, b.Length];
        for (int i = 1; i < a.Length; i++)
        {
            for (int j = i == 1 ? 2 : 1; j < b.Length; j++)
            {
                double best = double.MaxValue;
                for (int m = 0; m <= Math.Min(KedRule.Longest, i - 1); m++)
                {
                    for (int n = m == 0 ? 1 : 0; n <= Math.Min(KedRule.Longest, j - 1); n++)
                    {
                        double edit = EditCost(rules, new RomajiSpan(a, i - m, m), new RomajiSpan(b, j - n, n));
                        best = Math.Min(best, cost[i - m, j - n] + edit);
                    }
                }

                cost[i, j] = best;
            }
        }

        return cost[a.Length - 1, b.Length - 1];
    }

    private static double EditCost(KedRule[] rules, RomajiSpan a, RomajiSpan b)
    {
        if (a.Length == 1 && b.Length == 1 && a.Word[a.Start] == b.Word[b.Start])
        {
            return 0;
        }

        foreach (var rule in rules)
        {
            if (rule.Fits(a, b) || rule.Fits(b, a))
            {
                return rule.Cost;
            }
        }

        return a.Length <= 1 && b.Length <= 1 ? 1 : double.PositiveInfinity;
    }

    private readonly record struct RomajiSpan(string Word, int Start, int Length)
    {
        // Whether the word has a pattern so far from the span's start.
        public bool Has(string pattern, int offset)
        {
            int at = Start + offset;
            bool has = at >= 0 && at + pattern.Length <= Word.Length;
            for (int k = 0; has && k < pattern.Length; k++)
            {
                char c = Word[at + k];
                has = pattern[k] switch
                {
                    'C' => Romaji.IsConsonant(c),
                    'V' => Romaji.IsVowel(c),
                    _ => pattern[k] == c,
                };
            }

            return has;
        }
    }

    private sealed record KedRule(string From, string To, string Before, string After, double Cost)
    {
        public const int Longest = 4;

        public static KedRule Parse(string[] row) => new(
            From: row[0],
            To: row[1].Trim('-'),
            Before: row[2].Trim('*'),
            After: row[3].Trim('*'),
            Cost: double.Parse(row[4], CultureInfo.InvariantCulture));

        public bool Fits(RomajiSpan from, RomajiSpan to) => From.Length == from.Length
            && To.Length == to.Length
            && from.Has(From, 0)
            && to.Has(To, 0)
            && from.Has(Before, -Before.Length)
            && from.Has(After, from.Length);
    }
}
