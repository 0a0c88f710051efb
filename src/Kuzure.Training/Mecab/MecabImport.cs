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

/// <summary>Makes a model of a MeCab dictionary's sources. With no segmenter and no learned weights, it is the system of Kazama et al.</summary>
internal static class MecabImport
{
    // MeCab's costs are log probabilities times its cost-factor, which is 800 in the usual dictionaries.
    private const int PerNat = 800;

    // Kazama et al. take one word in five to be deformed.
    private static readonly double Deformed = Math.Log(0.8 / 0.2);

    public static byte[] Build(string folder, Action<string> warn)
    {
        string[] files = MecabSource.WordFiles(folder);
        var chars = new CharDefinition(Path.Combine(folder, "char.def"));
        var matrix = new MatrixDefinition(Path.Combine(folder, "matrix.def"));
        var maker = new MecabWords(matrix);
        List<Word> words = [.. files.SelectMany(file => MecabSource.Rows(file, warn).Where(row => !row.Surface.Any(Word.IsPlaceholder)).Select(row => maker.Of(row, file)))];
        var unknown = UnknownEntries(Path.Combine(folder, "unk.def"), chars, maker, warn);
        Word[] spans = [.. Enum.GetNames<SpanKind>().Select(_ => "DEFAULT").Prepend("SPACE").Select(name => maker.Of(unknown[chars.Find(name)].First, folder, maker.NewPlaceholder()))];
        words.AddRange([.. MecabWords.InKana(words), .. maker.ParadigmForms(words), .. unknown.SelectMany(category => category.Words), .. spans]);

        // Of entries that differ only in cost, the dearer can never win. MeCab gives a tie to the first, and the lattice to the last.
        var useful = words.GroupBy(word => (word.Key, word.Left, word.Right, word.Source), (_, same) => same.MaxBy(word => word.Score)!).ToHashSet();
        words.RemoveAll(word => !useful.Contains(word));
        words.Reverse();

        var rules = NoiseTable.Read(new Tables());
        List<string> kinds = ["", .. rules.Select(rule => rule.Kind).Distinct()];
        var layout = new LexiconLayout(words, new CodeTable(words, words.Where(word => word.Uses > 0).Select(word => word.Key), rules.Select(rule => rule.Typed[0]), foldsWidth: false), kinds, []);
        short[] weights = new short[Features.Count];
        rules.ForEach(rule => weights[Features.OfKind(kinds.IndexOf(rule.Kind))] = MatrixDefinition.Score((int)((rule.Cost + Deformed) * PerNat)));

        var model = new ModelWriter();
        layout.Write(model, maker.Paradigms, rules);
        model.Set<short>(Sections.Weights, weights);
        model.Set<short>(Sections.Matrix, ConnectionMatrix.LayOut(matrix.Rights, matrix.Lefts, (right, left) => matrix.Scores[(left * matrix.Rights) + right]));
        model.Set<uint>(Sections.CharCategories, chars.Rows);
        model.Set<CharCategory>(Sections.Categories, [.. chars.Categories.Zip(unknown, (category, entries) =>
            category.Rules with { FirstEntry = entries.Words.Where(useful.Contains).Min(layout.IndexOf) })]);
        model.Set<int>(Sections.FixedSpans, [.. spans.Select(layout.IndexOf)]);
        model.Set<GapWeights>(Sections.BoundaryWeights, new GapWeights[Gaps.TypePairs]);
        model.Set(Sections.Settings, [new ModelSettings(matrix.Lefts, ClosedOdds: -1, SureOdds: 1, UnknownOdds: 0, UserBonus: 3 * PerNat)]);
        return model.ToBytes();
    }

    // For each category, its first row and its words, which share a key.
    private static List<(MecabRow First, List<Word> Words)> UnknownEntries(string path, CharDefinition chars, MecabWords maker, Action<string> warn)
    {
        var rows = MecabSource.Rows(path, warn)
            .ToLookup(row => chars.Find(row.Surface) >= 0 ? row.Surface : throw new KuzureException($"the category {row.Surface} is not in char.def", path, row.Line));
        return chars.Categories.ConvertAll(category => maker.NewPlaceholder() is var key && rows[category.Name].FirstOrDefault() is { } first
            ? (first, rows[category.Name].Select(row => maker.Of(row, path, key)).ToList())
            : throw new KuzureException($"there is no entry for the category {category.Name} of char.def", path));
    }
}
