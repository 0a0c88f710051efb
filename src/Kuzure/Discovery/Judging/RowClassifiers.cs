using System.Globalization;
using Kuzure.Models;

namespace Kuzure.Discovery.Judging;

/// <summary>
/// A linear SVM for each <see cref="ConjugationRow"/>. A feature is whether an n-gram ever follows the stem. It
/// remembers its answers, so each thread needs its own.
/// </summary>
internal sealed class RowClassifiers
{
    public const string TableName = "discovery/row-weights.tsv";

    /// <summary>Stands in the table for the empty n-gram, which carries the bias.</summary>
    public const string Bias = "-";

    // By row, and then by n-gram.
    private static readonly Lazy<Dictionary<ulong, float>[]> Weights = new(Load);

    private readonly Dictionary<ulong, int> _rowsTold = [];

    /// <summary>Positive if the contexts are those of a stem of this row.</summary>
    public static double Score(IEnumerable<RightContext> contexts, ConjugationRow row) =>
        RightContext.Ngrams(contexts).Sum(ngram => (double)Weights.Value[row.Index].GetValueOrDefault(ngram.Bits));

    /// <summary>Whether a context, even alone, speaks for some row.</summary>
    public bool Tells(RightContext context) => RowsTold(context) != 0;

    public bool Tells(RightContext context, ConjugationRow row) => (RowsTold(context) & (1 << row.Index)) != 0;

    private static Dictionary<ulong, float>[] Load()
    {
        Dictionary<ulong, float>[] weights = [.. ConjugationRow.All.Select(_ => new Dictionary<ulong, float>())];
        foreach (string[] cells in EmbeddedTable.Rows(TableName))
        {
            var row = ConjugationRow.All.First(row => row.Types[0] == cells[0]);
            float weight = float.Parse(cells[1], CultureInfo.InvariantCulture);
            foreach (string ngram in cells[2].Split(' '))
            {
                weights[row.Index].Add(ngram == Bias ? 0 : RightContext.Parse(ngram).Bits, weight);
            }
        }

        return weights;
    }

    private static bool AcceptsAlone(RightContext context, ConjugationRow row)
    {
        var weights = Weights.Value[row.Index];
        float score = 0;
        for (int length = 0; length <= context.Length; length++)
        {
            score += weights.GetValueOrDefault(context.Prefix(length).Bits);
        }

        return score > 0;
    }

    // A bit for each row.
    private int RowsTold(RightContext context)
    {
        if (!_rowsTold.TryGetValue(context.Bits, out int rows))
        {
            foreach (var row in ConjugationRow.All)
            {
                rows |= row.CanPrecede(context) && AcceptsAlone(context, row) ? 1 << row.Index : 0;
            }

            _rowsTold[context.Bits] = rows;
        }

        return rows;
    }
}
