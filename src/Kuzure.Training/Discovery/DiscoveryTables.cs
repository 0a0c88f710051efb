using System.Globalization;
using System.Text;
using Kuzure.Discovery;
using Kuzure.Discovery.Judging;
using Kuzure.Discovery.Sampling;
using Kuzure.Text;
using Kuzure.Text.Folding;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Discovery;

/// <summary>Builds the learned tables of <c>model/discovery</c>. The same text and model give the same bytes.</summary>
internal static class DiscoveryTables
{
    // A trigram is ordinary if it occurs this often in a million characters.
    private const double OrdinaryPerMillion = 1;

    // Weights are rounded to twentieths, which drops the many that hardly count.
    private const double WeightSteps = 20;

    /// <summary>The bytes of <c>ordinary-kana.tsv</c>, from the chat in a folder of corpora.</summary>
    public static byte[] OrdinaryKanaFile(string corpora) => AsFile(OrdinaryTrigrams(Chat(corpora)));

    /// <summary>The bytes of <c>row-weights.tsv</c>, from the same chat as the built-in model labels it.</summary>
    public static byte[] RowWeightsFile(string corpora) => AsFile(RowWeights(Analyzer.Default, Chat(corpora)));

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
            "# n-grams that have it. - is the bias, $ the end of a phrase, and * a kanji or katakana.",
            .. ConjugationRow.All.SelectMany(row => Train(row, stems)
                .GroupBy(feature => Math.Round(feature.Value * WeightSteps) / WeightSteps, feature => feature.Key)
                .Where(alike => alike.Key != 0)
                .OrderBy(alike => alike.Key)
                .Select(alike => string.Create(
                    CultureInfo.InvariantCulture,
                    $"{row.Types[0]}\t{alike.Key}\t{string.Join(' ', alike.Order().Select(Spelled))}"))),
        ];
    }

    private static List<string> Chat(string corpora) =>
        [.. new TrainingData(corpora, new Tables()).Chat.SelectMany(file => file)];

    private static byte[] AsFile(IEnumerable<string> rows) => Encoding.UTF8.GetBytes(string.Join('\n', rows) + '\n');

    // Other verbs are no negative examples: った would then tell nothing, for three rows share it.
    private static Dictionary<ulong, float> Train(ConjugationRow row, RowStems stems)
    {
        var nouns = stems.Of(null);
        var ofOtherTag = ConjugationRow.All.Where(other => other.Tag != row.Tag).SelectMany(stems.Of);
        return StemClassifier.Train(row.CanPrecede, stems.Of(row), [.. nouns, .. ofOtherTag], nouns);
    }

    private static string Spelled(ulong ngram) => ngram == 0 ? RowClassifiers.Bias : new RightContext(ngram).ToString();
}
