using System.Runtime.Intrinsics;
using Kuzure.Models;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Segmentation;

/// <summary>
/// Trains the <see cref="Segmenter"/> by logistic regression. A row of weights has a lane for each of the gaps around
/// its n-gram. The row of an n-gram's role is added into its own when it is written, and so costs no time.
/// </summary>
internal sealed class SegmenterTrainer
{
    private const int Passes = 3;
    private const float Rate = 0.12f, FirstSquares = 0.25f, PerNat = 16;

    // A line that a model labelled counts for this much, and after the first pass only every other one is used.
    private const float OfModelLabel = 0.5f;

    private const float NegligibleError = 0.002f;

    // An n-gram whose weights together come to less, in sixteenths of a nat, is left out.
    private const int LeastWeight = 4;

    // All bits set in the lanes that a row uses.
    private static readonly Vector256<float> Used =
        Vector256.LessThan(Vector256<float>.Indices, Vector256.Create((float)Segmenter.Reach));

    private readonly GapFeatures _features;
    private readonly List<SplitLine> _lines;

    /// <param name="codes">The characters' codes.</param>
    /// <param name="words">The dictionary.</param>
    /// <param name="examples">Lines with their ends.</param>
    public SegmenterTrainer(CodeTable codes, IEnumerable<Word> words, List<Example> examples)
    {
        _features = new GapFeatures(codes, words, examples.Select(example => example.Text));
        _lines = examples.ConvertAll(example =>
        {
            bool[] isEnd = new bool[example.Text.Length + 1];
            Array.ForEach(example.Ends!, end => isEnd[end] = true);
            float weight = example.Fold == Example.NoFold ? OfModelLabel : example.Weight;
            return new SplitLine(_features.RowsOf(example.Text), isEnd, example.Fold, weight);
        });
    }

    /// <summary>Trains on every fold but one, or on all, and writes the segmenter's sections.</summary>
    public void Train(int? heldOut, ModelWriter model)
    {
        var rows = new Row[_features.Count];
        Array.Fill(rows, new Row { Squares = Vector256.Create(FirstSquares) });
        var lines = _lines.Where(line => line.Fold != heldOut).ToArray();
        var random = new Random(1);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(lines);
            foreach (var line in lines.Where((line, i) => line.Fold != Example.NoFold || pass == 0 || i % 2 == 0))
            {
                Learn(line, rows);
            }
        }

        var typeGrams = Enumerable.Range(0, Segmenter.TypeGrams).Select(_features.RowsOfTypes);
        var ngrams = _features.Ngrams.Select(ngram => (ngram.Key, Weights: Pack(rows, ngram.Rows)));
        model.Set<ulong>(Sections.Unigrams, [.. Enumerable.Range(0, _features.Codes).Select(code => Pack(rows, code))]);
        model.Set<ulong>(Sections.Types, [.. typeGrams.Select(types => Pack(rows, types))]);
        PerfectHash.Write(model, [.. ngrams.Where(ngram => IsWorthItsPlace(ngram.Weights))]);
    }

    private static bool IsWorthItsPlace(ulong weights) =>
        Enumerable.Range(0, Segmenter.Reach).Sum(lane => Math.Abs((int)(sbyte)(weights >> (8 * lane)))) >= LeastWeight;

    // The sum of some rows, with a signed byte for each lane.
    private static ulong Pack(Row[] rows, params int[] numbers)
    {
        var sum = Vector256<float>.Zero;
        foreach (int number in numbers.Where(number => number != GapFeatures.NoRow))
        {
            sum += rows[number].Weights;
        }

        ulong packed = 0;
        for (int lane = 0; lane < Segmenter.Reach; lane++)
        {
            packed |= (ulong)(byte)sbyte.CreateSaturating(MathF.Round(sum[lane] * PerNat)) << (8 * lane);
        }

        return packed;
    }

    // One step of AdaGrad for all the gaps of a line together.
    private static void Learn(SplitLine line, Row[] rows)
    {
        // At first the odds of each gap, and then its error. The first gap has place Lag.
        Span<float> gaps = new float[line.IsEnd.Length + Vector256<float>.Count];
        for (int at = 0; at < line.IsEnd.Length; at++)
        {
            var sum = Vector256.Create<float>(gaps[at..]);
            foreach (int row in line.RowsAt(at))
            {
                sum += row == GapFeatures.NoRow ? Vector256<float>.Zero : rows[row].Weights;
            }

            sum.CopyTo(gaps[at..]);
        }

        for (int place = 0; place < gaps.Length; place++)
        {
            int gap = place - Segmenter.Lag;
            bool isInside = gap > 0 && gap < line.IsEnd.Length - 1;
            float error = isInside ? (line.IsEnd[gap] ? 1 : 0) - (1 / (1 + MathF.Exp(-gaps[place]))) : 0;
            gaps[place] = Math.Abs(error) < NegligibleError ? 0 : error * line.Weight;
        }

        for (int at = 0; at < line.IsEnd.Length; at++)
        {
            var errors = Vector256.Create<float>(gaps[at..]) & Used;
            foreach (int row in errors == Vector256<float>.Zero ? [] : line.RowsAt(at))
            {
                if (row != GapFeatures.NoRow)
                {
                    rows[row].Squares += errors * errors;
                    rows[row].Weights += errors * Rate / Vector256.Sqrt(rows[row].Squares);
                }
            }
        }
    }

    private struct Row
    {
        public Vector256<float> Weights, Squares;
    }

    private sealed record SplitLine(int[] Rows, bool[] IsEnd, int Fold, float Weight)
    {
        public ReadOnlySpan<int> RowsAt(int at) =>
            Rows.AsSpan(at * GapFeatures.RowsPerCharacter, GapFeatures.RowsPerCharacter);
    }
}
