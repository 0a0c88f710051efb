using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>Edit distances on romaji: the plain one, and kED, whose edits cost more or less by rule.</summary>
internal static class KatakanaDistance
{
    private static readonly Rule[] Rules = [.. EmbeddedTable.Rows("variants/ked-rules.tsv").Select(Rule.Parse)];

    public static double Plain(string a, string b) => Distance(Romaji.Of(a), Romaji.Of(b), []);

    public static double Ked(string a, string b) => Distance(Romaji.Of(a), Romaji.Of(b), Rules);

    /// <summary>A distance as a share of the mean length of the two words; 0 for words that sound alike.</summary>
    public static double Relative(double distance, string a, string b) => 2 * distance / Math.Max(1, Romaji.Of(a).Length + Romaji.Of(b).Length);

    private static double Distance(string a, string b, Rule[] rules)
    {
        (a, b) = ($"#{a}#", $"#{b}#");

        // cost[i, j] turns a[..i] into b[..j]; the marks at the ends are context only.
        double[,] cost = new double[a.Length, b.Length];
        for (int i = 1; i < a.Length; i++)
        {
            for (int j = i == 1 ? 2 : 1; j < b.Length; j++)
            {
                double best = double.MaxValue;
                for (int m = 0; m <= Math.Min(Rule.Longest, i - 1); m++)
                {
                    for (int n = m == 0 ? 1 : 0; n <= Math.Min(Rule.Longest, j - 1); n++)
                    {
                        best = Math.Min(best, cost[i - m, j - n] + EditCost(rules, a, i - m, m, b, j - n, n));
                    }
                }

                cost[i, j] = best;
            }
        }

        return cost[a.Length - 1, b.Length - 1];
    }

    private static double EditCost(Rule[] rules, string a, int i, int m, string b, int j, int n)
    {
        if (m == 1 && n == 1 && a[i] == b[j])
        {
            return 0;
        }

        foreach (var rule in rules)
        {
            if (rule.Fits(a, i, m, b, j, n) || rule.Fits(b, j, n, a, i, m))
            {
                return rule.Cost;
            }
        }

        return m <= 1 && n <= 1 ? 1 : double.PositiveInfinity;
    }

    private sealed record Rule(string From, string To, string Before, string After, double Cost)
    {
        public const int Longest = 4;

        public static Rule Parse(string[] row) =>
            new(row[0], row[1].Trim('-'), row[2].Trim('*'), row[3].Trim('*'), double.Parse(row[4], CultureInfo.InvariantCulture));

        public bool Fits(string a, int i, int m, string b, int j, int n) =>
            From.Length == m && To.Length == n && Has(a, i, From) && Has(b, j, To) && Has(a, i - Before.Length, Before) && Has(a, i + m, After);

        private static bool Has(string text, int at, string pattern)
        {
            bool has = at >= 0 && at + pattern.Length <= text.Length;
            for (int k = 0; has && k < pattern.Length; k++)
            {
                char c = text[at + k];
                has = pattern[k] switch { 'C' => Romaji.IsConsonant(c), 'V' => Romaji.IsVowel(c), _ => pattern[k] == c };
            }

            return has;
        }
    }
}
