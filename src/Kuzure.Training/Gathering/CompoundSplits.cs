using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>
/// Guesses whether the tagged corpora would split a word of SudachiDict in two, as they do 国|内 and ライフ|スタイル but
/// not 氷期. It is a logistic regression over the two parts, learned from the words that the corpora have either way.
/// </summary>
internal sealed class CompoundSplits
{
    private const int Passes = 6;
    private const double Rate = 0.15;

    // Parts this long or longer are alike.
    private const int LongPart = 4;

    // The corpora's own way with a word counts only if they have it this often. Were a single sighting enough, training
    // would meet no word of SudachiDict that is wrong, and would trust them all.
    private const int LeastSightings = 3;

    private readonly Dictionary<string, PartOfSpeech> _parts = [];
    private readonly Dictionary<string, (int Whole, int Split)> _sightings = [];
    private readonly Dictionary<string, double> _weights = [];

    public CompoundSplits(List<Word> words, WordEvidence evidence, IEnumerable<TaggedWord> corpus)
    {
        // The affixes first, as the likeliest tag of a part.
        var parts = words.Where(word => word.Source != WordSource.Derived).OrderBy(word => !word.Pos.IsAffix());
        foreach (var word in parts)
        {
            _parts.TryAdd(word.Key, word.Pos);
        }

        CountSightings(evidence, corpus);
        var examples = _sightings
            .Where(pair => !_parts.ContainsKey(pair.Key))
            .SelectMany(
                pair => Cuts(pair.Key, evidence.Sudachi[pair.Key].First()),
                (pair, features) => (Features: features, IsSplit: pair.Value.Split > pair.Value.Whole))
            .ToArray();
        var random = new Random(1);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(examples);
            foreach (var (features, isSplit) in examples)
            {
                double step = Rate * ((isSplit ? 1 : 0) - Probability(features));
                Array.ForEach(features, feature => _weights[feature] = _weights.GetValueOrDefault(feature) + step);
            }
        }
    }

    /// <summary>How likely the corpora are to split a word, from 0 to 1; 0 if it is not two known words.</summary>
    public double Likelihood(string key, SudachiRow row)
    {
        var (whole, split) = _sightings.GetValueOrDefault(key);
        return whole + split >= LeastSightings
            ? (double)split / (whole + split)
            : Cuts(key, row).Select(Probability).DefaultIfEmpty().Max();
    }

    private void CountSightings(WordEvidence evidence, IEnumerable<TaggedWord> corpus)
    {
        void Count(string key, int whole, int split)
        {
            if (evidence.Sudachi.Contains(key))
            {
                var before = _sightings.GetValueOrDefault(key);
                _sightings[key] = (before.Whole + whole, before.Split + split);
            }
        }

        string? previous = null;
        foreach (var word in corpus)
        {
            string key = Word.Fold(word.Pos.Conjugates() ? Commonness.Headword(word.Lemma, word.Pos) : word.Surface);
            Count(key, whole: 1, split: 0);
            if (previous is not null)
            {
                Count(previous + key, whole: 0, split: 1);
            }

            previous = Word.Fold(word.Surface);
        }
    }

    // The features of each way to cut a word into two known ones.
    private IEnumerable<string[]> Cuts(string key, SudachiRow row)
    {
        for (int at = 1; at < key.Length; at++)
        {
            string head = key[..at], tail = key[at..];
            if (_parts.TryGetValue(head, out var first) && _parts.TryGetValue(tail, out var second))
            {
                string shape = $"{ShapeOf(head)} {ShapeOf(tail)}";
                yield return
                [
                    $"compound {row.IsCompound}",
                    $"shape {shape} {row.IsCompound}",
                    $"tag {row.Tag} {key.Script()}",
                    $"tag and shape {row.Tag} {shape}",
                    $"head {head}",
                    $"tail {tail}",
                    $"head's tag {first.Tag} {first.SubTag} {ShapeOf(head)}",
                    $"tail's tag {second.Tag} {second.SubTag} {ShapeOf(tail)}",
                ];
            }
        }
    }

    private static string ShapeOf(string part) => $"{part.Script()}{Math.Min(part.Length, LongPart)}";

    private double Probability(string[] features) => 1 / (1 + Math.Exp(-features.Sum(_weights.GetValueOrDefault)));
}
