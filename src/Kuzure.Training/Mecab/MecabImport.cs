using Kuzure.Candidates;
using Kuzure.Lattice;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Text.Spans;
using Kuzure.Training.Corpora;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Mecab;

/// <summary>
/// Makes a model of a MeCab dictionary. With no segmenter and no learned weights, its joint method is the system of
/// Kazama et al.
/// </summary>
internal static class MecabImport
{
    // MeCab's costs are log probabilities times its cost-factor, which is 800 in the usual dictionaries.
    private const int PerNat = 800;

    // Kazama et al. take one word in five to be deformed.
    private static readonly double Deformed = Math.Log(0.8 / 0.2);

    public static byte[] Build(string folder, Action<string> warn)
    {
        var (chars, matrix, wordFiles, unknownFile) = MecabFolder.Open(folder, warn);
        var maker = new MecabWords(matrix);
        List<Word> words = [.. wordFiles.SelectMany(file => WordsOf(file, maker))];
        var unknown = UnknownEntries(unknownFile, chars, maker);
        Word[] spans =
        [
            .. Enum.GetNames<SpanKind>()
                .Select(_ => CharDefinition.Default)
                .Prepend(CharDefinition.Space)
                .Select(name => maker.Of(unknown[chars.Find(name)].First, folder, maker.NewPlaceholder())),
        ];
        var unknownWords = unknown.SelectMany(category => category.Words);
        words.AddRange([.. MecabWords.InKana(words), .. maker.ParadigmForms(words), .. unknownWords, .. spans]);

        // Of entries that differ only in cost, the dearer can never win.
        var useful = words
            .GroupBy(word => (word.Key, word.Left, word.Right, word.Source))
            .Select(same => same.MaxBy(word => word.Score)!)
            .ToHashSet();
        words.RemoveAll(word => !useful.Contains(word));

        // MeCab gives a tie to the first, and the lattice to the last.
        words.Reverse();

        var model = new ModelWriter();
        var layout = WriteLexicon(model, words, maker);
        var categories = chars.Categories.Zip(unknown, (category, entries) =>
            category.Rules with { FirstEntry = entries.Words.Where(useful.Contains).Min(layout.IndexOf) });
        var settings =
            new ModelSettings(matrix.Lefts, ClosedOdds: -1, SureOdds: 1, UnknownOdds: 0, UserBonus: 3 * PerNat);
        short[] cells = ConnectionMatrix.LayOut(matrix.Rights, matrix.Lefts, (right, left) => matrix[right, left]);
        model.Set<short>(Sections.Matrix, cells);
        model.Set<uint>(Sections.CharCategories, chars.Rows);
        model.Set<CharCategory>(Sections.Categories, [.. categories]);
        model.Set<int>(Sections.FixedSpans, [.. spans.Select(layout.IndexOf)]);
        model.Set<GapWeights>(Sections.BoundaryWeights, new GapWeights[Gaps.TypePairs]);
        model.Set(Sections.Settings, [settings]);
        model.Set(Sections.Method, [(byte)Method.BuiltIn]);
        return model.ToBytes();
    }

    private static IEnumerable<Word> WordsOf(MecabFile file, MecabWords maker) =>
        file.Rows.Where(row => !row.Surface.Any(Word.IsPlaceholder)).Select(row => maker.Of(row, file.Path));

    private static LexiconLayout WriteLexicon(ModelWriter model, List<Word> words, MecabWords maker)
    {
        var rules = NoiseTable.Read(new Tables());
        List<string> kinds = ["", .. rules.Select(rule => rule.Kind).Distinct()];
        var common = words.Where(word => word.Uses > 0).Select(word => word.Key);
        var codes = new CodeTable(words, common, rules.Select(rule => rule.Typed[0]), foldsWidth: false);
        var layout = new LexiconLayout(words, codes, kinds, []);
        short[] weights = new short[Features.Count];
        foreach (var rule in rules)
        {
            int cost = (int)((rule.Cost + Deformed) * PerNat);
            weights[Features.OfKind(kinds.IndexOf(rule.Kind))] = MatrixDefinition.Score(cost);
        }

        layout.Write(model, maker.Paradigms, rules);
        model.Set<short>(Sections.Weights, weights);
        return layout;
    }

    // For each category, its first row and its words, which share a key.
    private static List<(MecabRow First, List<Word> Words)> UnknownEntries(
        MecabFile file, CharDefinition chars, MecabWords maker)
    {
        string charFile = file.Path.EndsWith(".def", StringComparison.Ordinal) ? "char.def" : "char.bin";
        var rows = file.Rows.ToLookup(row => chars.Find(row.Surface) >= 0
            ? row.Surface
            : throw new KuzureException($"the category {row.Surface} is not in {charFile}", file.Path, row.Line));
        return chars.Categories.ConvertAll(category =>
        {
            string key = maker.NewPlaceholder(), name = category.Name;
            var first = rows[name].FirstOrDefault()
                ?? throw new KuzureException($"there is no entry for the category {name} of {charFile}", file.Path);
            return (first, rows[name].Select(row => maker.Of(row, file.Path, key)).ToList());
        });
    }
}
