using System.Globalization;
using Kuzure.Variants.Grouping;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Training.Variants;

/// <summary>Learns <see cref="EditCosts"/> from labelled pairs, by logistic regression. It is deterministic.</summary>
internal sealed class EditCostTrainer
{
    public const int Folds = 10;

    private const int Rounds = 200;
    private const double Step = 0.5, Shrinkage = 0.5;

    // A feature of fewer pairs would only memorise them, and a smaller weight changes no verdict.
    private const int FewestPairs = 3;
    private const double SmallestWeight = 0.05;

    // Unlabelled pairs that are further apart than this, by relative kED, are taken for different words.
    private const double StrangerDistance = 0.2;

    private readonly IReadOnlyList<LabelledPair> _pairs;
    private readonly List<(LabelledPair Pair, List<string[]> Features)> _examples;

    // Leads from each word towards one that stands for all its known variants.
    private readonly Dictionary<string, string> _parents = [];

    public EditCostTrainer(IReadOnlyList<LabelledPair> pairs, Analyzer analyzer)
    {
        var headwords = new Headwords(analyzer);
        _pairs = pairs;
        foreach (var pair in pairs.Where(pair => pair.AreVariants && Root(pair.A) != Root(pair.B)))
        {
            _parents[Root(pair.A)] = Root(pair.B);
        }

        _examples =
        [
            .. from pair in pairs.Concat(Strangers(headwords))
               select (pair, KatakanaEdits.Features(Script.Widen(pair.A), Script.Widen(pair.B), headwords)),
        ];
    }

    private IEnumerable<string> Words => _pairs.SelectMany(pair => (string[])[pair.A, pair.B]).Distinct();

    public static void Write(EditCosts costs, TextWriter writer)
    {
        writer.WriteLine("# Made by `kuzure variants learn costs`; do not edit.");
        writer.WriteLine("# A feature of KatakanaEdits, and its weight against a pair being one word.");
        foreach (var (feature, weight) in costs.Weights.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{feature}\t{weight:F2}"));
        }
    }

    public EditCosts Train() => Train(_ => true);

    /// <summary>For each pair, costs that saw no pair with its first word or a variant of that word.</summary>
    public EditCosts[] CrossValidate()
    {
        var folds = Words.Select(Root).Distinct().Index().ToDictionary(root => root.Item, root => root.Index % Folds);
        EditCosts[] models = [.. Enumerable.Range(0, Folds).Select(Without)];
        return [.. _pairs.Select(pair => models[FoldOf(pair.A)])];

        int FoldOf(string word) => folds[Root(word)];

        EditCosts Without(int fold) => Train(pair => FoldOf(pair.A) != fold && FoldOf(pair.B) != fold);
    }

    // AdaGrad on the whole set at once, with an L2 penalty.
    private static double[] Fit((int[][] Groups, bool AreVariants)[] rows, int size)
    {
        double[] weights = new double[size], squares = new double[size];
        for (int round = 0; round < Rounds; round++)
        {
            double[] slopes = Array.ConvertAll(weights, weight => Shrinkage * weight);
            foreach (var (groups, areVariants) in rows)
            {
                AddSlopes(groups, areVariants, weights, slopes);
            }

            for (int feature = 0; feature < size; feature++)
            {
                squares[feature] += slopes[feature] * slopes[feature];
                weights[feature] -= Step * slopes[feature] / Math.Sqrt(1 + squares[feature]);
            }
        }

        return weights;
    }

    // The first group of features is the pair's, and each of the others an edit's.
    private static void AddSlopes(int[][] groups, bool areVariants, double[] weights, double[] slopes)
    {
        Span<double> sums = stackalloc double[groups.Length];
        double cost = 0;
        for (int g = 0; g < groups.Length; g++)
        {
            foreach (int feature in groups[g])
            {
                sums[g] += weights[feature];
            }

            cost += g == 0 ? sums[g] : EditCosts.Softplus(sums[g]);
        }

        double error = (areVariants ? 1 : 0) - EditCosts.Probability(cost);
        for (int g = 0; g < groups.Length; g++)
        {
            double slope = g == 0 ? error : error * EditCosts.Probability(-sums[g]);
            foreach (int feature in groups[g])
            {
                slopes[feature] += slope;
            }
        }
    }

    private string Root(string word) => _parents.TryGetValue(word, out string? parent) ? Root(parent) : word;

    // A list's false pairs differ in one place, but most that the index proposes differ in several (カロリー, ガッツリ).
    private IEnumerable<LabelledPair> Strangers(Headwords headwords)
    {
        WrittenWord[] words = [.. Words.Select(text => new WrittenWord(text))];
        var candidates = CandidateIndex.Pairs(words, headwords);
        int stride = 1 + (candidates.Length / _pairs.Count);
        return
            from pair in candidates.Order().Where((_, i) => i % stride == 0)
            let a = words[pair.A].Text
            let b = words[pair.B].Text
            where Root(a) != Root(b) && KatakanaDistance.Relative(KatakanaDistance.Ked(a, b), a, b) > StrangerDistance
            select new LabelledPair(a, b, AreVariants: false);
    }

    private EditCosts Train(Func<LabelledPair, bool> isSeen)
    {
        var chosen = _examples.Where(example => isSeen(example.Pair)).ToList();
        string[] names =
        [
            .. chosen
                .SelectMany(example => example.Features.SelectMany(group => group).Distinct())
                .CountBy(name => name)
                .Where(name => name.Value >= FewestPairs)
                .Select(name => name.Key),
        ];
        var numbers = names.Index().ToDictionary(name => name.Item, name => name.Index);
        var rows = chosen.Select(example => (example.Features.Select(Numbered).ToArray(), example.Pair.AreVariants));
        var kept = names
            .Zip(Fit([.. rows], names.Length), (name, weight) => (Name: name, Weight: weight))
            .Where(pair => Math.Abs(pair.Weight) >= SmallestWeight && pair.Name != KatakanaEdits.DoubtfulCompound);
        return new EditCosts(kept.ToDictionary(pair => pair.Name, pair => Math.Round(pair.Weight, 2)));

        int[] Numbered(string[] group) => [.. group.Where(numbers.ContainsKey).Select(name => numbers[name])];
    }
}
