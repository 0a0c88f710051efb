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

    // By n-gram, and then by row.
    private static readonly Lazy<Dictionary<ulong, float[]>> Weights = new(Load);

    private readonly Dictionary<ulong, int> _rowsTold = [];

    /// <summary>Positive if the contexts are those of a stem of this row.</summary>
    public static double Score(IEnumerable<RightContext> contexts, ConjugationRow row) =>
        RightContext.Ngrams(contexts).Sum(ngram => Weights.Value.GetValueOrDefault(ngram.Bits)?[row.Index] ?? 0.0);

    /// <summary>Whether a context, even alone, speaks for some row.</summary>
    public bool Tells(RightContext context) => RowsTold(context) != 0;

    public bool Tells(RightContext context, ConjugationRow row) => (RowsTold(context) & (1 << row.Index)) != 0;

    private static Dictionary<ulong, float[]> Load()
    {
        Dictionary<ulong, float[]> weights = [];
        foreach (string[] cells in EmbeddedTable.Rows(TableName))
        {
            var row = ConjugationRow.All.First(row => row.Types[0] == cells[0]);
            float weight = float.Parse(cells[1], CultureInfo.InvariantCulture);
            foreach (string ngram in cells[2].Split(' '))
            {
                ulong bits = ngram == Bias ? 0 : RightContext.Parse(ngram).Bits;
                weights.TryAdd(bits, new float[ConjugationRow.All.Count]);
                weights[bits][row.Index] = weight;
            }
        }

        return weights;
    }

    private static int RowsThatAccept(RightContext context)
    {
        Span<float> scores = stackalloc float[ConjugationRow.All.Count];
        for (int length = 0; length <= context.Length; length++)
        {
            float[] weights = Weights.Value.GetValueOrDefault(context.Prefix(length).Bits) ?? [];
            for (int row = 0; row < weights.Length; row++)
            {
                scores[row] += weights[row];
            }
        }

        int rows = 0;
        for (int row = 0; row < scores.Length; row++)
        {
            rows |= scores[row] > 0 && ConjugationRow.All[row].CanPrecede(context) ? 1 << row : 0;
        }

        return rows;
    }

    // A bit for each row.
    private int RowsTold(RightContext context) =>
        _rowsTold.TryGetValue(context.Bits, out int rows) ? rows : _rowsTold[context.Bits] = RowsThatAccept(context);
}
