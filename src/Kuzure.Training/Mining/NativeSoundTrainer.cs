using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.Examples;
using Kuzure.Training.Lattices;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Mining;

/// <summary>
/// Trains <see cref="NativeSound"/> to tell Japanese that was put into katakana from the katakana of real text.
/// </summary>
internal static partial class NativeSoundTrainer
{
    private const int Passes = 3, MostOfEachKind = 120_000, MostWordsInPhrase = 4;
    private const float Rate = 0.15f;

    public static sbyte[] Train(TrainingData data, IEnumerable<Word> words)
    {
        var random = new Random(1);
        var chat = data.Chat.SelectMany(file => file);
        var native = Runs(HiraganaRun(), chat).Concat(data.Tagged.SelectMany(example => Phrases(example, random)));
        var keys = words.Where(word => word.Variation is null).Select(word => word.Key);
        var foreign = Runs(KatakanaRun(), chat.Concat(keys));
        (string Run, int Label)[] examples =
        [
            .. Sample(native, random).Select(run => (Kana.ToKatakana(run), 1)),
            .. Sample(foreign, random).Select(run => (run, 0)),
        ];

        float[] weights = new float[NativeSound.FeatureCount], squares = new float[weights.Length];
        var features = new FeatureList([]);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(examples);
            foreach (var (run, label) in examples)
            {
                features.All.Clear();
                NativeSound.FeaturesOf(ref features, run);
                float error = label - (1 / (1 + MathF.Exp(-features.All.Sum(feature => weights[feature]))));
                foreach (int feature in features.All)
                {
                    squares[feature] += error * error;
                    weights[feature] += Rate * error / MathF.Sqrt(1 + squares[feature]);
                }
            }
        }

        return Array.ConvertAll(weights, weight => sbyte.CreateSaturating(MathF.Round(weight * NativeSound.PerNat)));
    }

    [GeneratedRegex("[ぁ-ゖ][ぁ-ゖー]{2,}")]
    private static partial Regex HiraganaRun();

    [GeneratedRegex("[ァ-ヶ][ァ-ヶー]+")]
    private static partial Regex KatakanaRun();

    private static IEnumerable<string> Runs(Regex run, IEnumerable<string> lines) =>
        lines.SelectMany(line => run.Matches(line)).Select(match => match.Value);

    // The readings of a few words from a content word to a predicate's end, as a clause in katakana would be.
    private static IEnumerable<string> Phrases(Example sentence, Random random)
    {
        var words = sentence.Words!;
        for (int start = 0; start < words.Count; start++)
        {
            var phrase = words.Skip(start).Take(1 + random.Next(MostWordsInPhrase)).ToList();
            bool isClause = (phrase[0].Pos.Tag == JumanTag.Noun || phrase[0].Pos.IsVerbOrAdjective())
                && (phrase[^1].Pos.Conjugates() || phrase[^1].Pos.SubTag == JumanSubTag.FinalParticle);
            bool hasReadings = phrase.TrueForAll(word => word.Reading.All(Kana.IsHiragana));
            if (isClause && hasReadings && !phrase.Exists(word => word.Surface.Any(Kana.IsKatakana)))
            {
                yield return string.Concat(phrase.Select(word => word.Reading));
            }
        }
    }

    private static List<string> Sample(IEnumerable<string> runs, Random random)
    {
        List<string> distinct = [.. runs.Distinct()];
        random.Shuffle(CollectionsMarshal.AsSpan(distinct));
        return distinct[..Math.Min(distinct.Count, MostOfEachKind)];
    }
}
