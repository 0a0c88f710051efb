using Kuzure.Models;

namespace Kuzure.Keys;

/// <summary>What the katakana spellings of a loanword have in common, by <c>model/keys/katakana.tsv</c>.</summary>
internal static class LoanwordSkeleton
{
    /// <summary>Shorter skeletons would join different words: バター and バタ, ボウル and ボール.</summary>
    public const int Shortest = 4;

    private static readonly string[][] Rules = [.. EmbeddedTable.Rows("keys/katakana.tsv")];

    /// <summary>Turns a word into its skeleton, in place.</summary>
    public static Span<char> Reduce(Span<char> word)
    {
        foreach (string[] rule in Rules)
        {
            string from = rule[0];
            string to = rule[1];
            for (int at = word.IndexOf(from); at >= 0; at = word.IndexOf(from))
            {
                to.CopyTo(word[at..]);
                word[(at + from.Length)..].CopyTo(word[(at + to.Length)..]);
                word = word[..^(from.Length - to.Length)];
            }
        }

        return word.TrimEnd('ー');
    }
}
