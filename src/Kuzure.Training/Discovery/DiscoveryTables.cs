using System.Globalization;
using Kuzure.Discovery;
using Kuzure.Discovery.Judging;
using Kuzure.Discovery.Sampling;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Training.Discovery;

/// <summary>Builds the learned tables of <c>model/discovery</c>. The same text and model give the same bytes.</summary>
internal static class DiscoveryTables
{
    // A trigram is ordinary if it occurs this often in a million characters.
    private const double OrdinaryPerMillion = 1;

    // Weights are rounded to twentieths, which drops the many that hardly count.
    private const double WeightSteps = 20;

    /// <summary>Writes the tables.</summary>
    /// <param name="modelFolder">The project's <c>model</c> folder.</param>
    /// <param name="analyzer">Labels the stems.</param>
    /// <param name="lines">Chat, with no line repeated.</param>
    public static void Write(string modelFolder, Analyzer analyzer, IReadOnlyList<string> lines)
    {
        Save(OrdinaryKana.TableName, OrdinaryTrigrams(lines));
        Save(RowClassifiers.TableName, RowWeights(analyzer, lines));

        void Save(string name, IEnumerable<string> rows) =>
            File.WriteAllText(Path.Join(modelFolder, name), string.Concat(rows.Select(row => row + '\n')));
    }

    public static IEnumerable<string> OrdinaryTrigrams(IReadOnlyList<string> lines)
    {
        double least = OrdinaryPerMillion * lines.Sum(line => (double)line.Length) / 1e6;
        var folded = new FoldedText();
        return
        [
            "# Generated. The trigrams with a hiragana in the middle that are common in chat: the first two symbols,",
            "# and each third one. 字 is any kanji, ア any katakana, and _ anything else.",
            .. lines.SelectMany(Trigrams)
                .CountBy(trigram => trigram)
                .Where(seen => seen.Value >= least)
                .Select(seen => seen.Key)
                .Order()
                .GroupBy(trigram => $"{trigram.First}{trigram.Second}", trigram => trigram.Third)
                .Select(alike => $"{alike.Key}\t{string.Concat(alike)}"),
        ];

        IEnumerable<(char First, char Second, char Third)> Trigrams(string line)
        {
            folded.Load(line);
            char[] symbols = [.. $" {folded.Chars} ".Select(OrdinaryKana.Symbol)];
            return symbols.Zip(symbols.Skip(1), symbols.Skip(2)).Where(trigram => Kana.IsHiragana(trigram.Second));
        }
    }

    public static IEnumerable<string> RowWeights(Analyzer analyzer, IReadOnlyList<string> lines)
    {
        var stems = new RowStems(analyzer, lines);
        return
        [
            "# Generated. The weights of the classifier of each row of rows.tsv: its first type, a weight, and the",
            $"# n-grams that have it. {RowClassifiers.Bias} is the bias, $ the end of a phrase, and * a kanji or katakana.",
            .. ConjugationRow.All.SelectMany(row => Train(row, stems)
                .GroupBy(feature => Math.Round(feature.Value * WeightSteps) / WeightSteps, feature => feature.Key)
                .Where(alike => alike.Key != 0)
                .OrderBy(alike => alike.Key)
                .Select(alike => string.Create(
                    CultureInfo.InvariantCulture,
                    $"{row.Types[0]}\t{alike.Key}\t{string.Join(' ', alike.Order().Select(Spelled))}"))),
        ];
    }

    // Other verbs are no negative examples: った would then tell nothing, for three rows share it.
    private static Dictionary<ulong, float> Train(ConjugationRow row, RowStems stems)
    {
        var nouns = stems.Of(null);
        var ofOtherTag = ConjugationRow.All.Where(other => other.Tag != row.Tag).SelectMany(stems.Of);
        return StemClassifier.Train(row.CanPrecede, stems.Of(row), [.. nouns, .. ofOtherTag], nouns);
    }

    private static string Spelled(ulong ngram) => ngram == 0 ? RowClassifiers.Bias : new RightContext(ngram).ToString();
}
