using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Segmentation;

/// <summary>
/// Trains the <see cref="Segmenter"/> by logistic regression. Besides its own weights, an n-gram shares some with all that
/// stand alike in the dictionary (a word, a word's start, its end); these are added in when it is written, so the
/// segmenter knows words that no training text has, at no cost in time.
/// </summary>
internal sealed class SegmenterTrainer
{
    private const int Reach = Segmenter.Reach, Passes = 3, Slots = 8, Roles = 1 << 14;
    private const float Rate = 0.12f, PerNat = 16;

    // Rows of weights: single codes, then type 4-grams, 3-grams and 2-grams, then roles in the dictionary, then n-grams.
    private readonly int _types4, _types3, _types2, _roles, _firstNgram;
    private readonly Dictionary<ulong, int> _rows = [];
    private readonly List<int> _roleOfRow = [];
    private readonly List<(int[] Rows, bool[] Ends, int Fold)> _lines = [];
    private readonly CodeTable _codes;

    /// <param name="codes">The characters' codes.</param>
    /// <param name="words">The dictionary.</param>
    /// <param name="examples">Lines with their ends. Those of fold -1 are always used.</param>
    public SegmenterTrainer(CodeTable codes, IEnumerable<Word> words, IReadOnlyList<Example> examples)
    {
        _codes = codes;
        (_types4, _types3) = (codes.Count, codes.Count + Segmenter.TypeGrams);
        (_types2, _roles) = (_types3 + (Segmenter.TypeGrams >> 3), _types3 + (Segmenter.TypeGrams >> 2));
        _firstNgram = _roles + Roles;
        foreach (var word in words.Where(word => word.Source is not (WordSource.Corpus or WordSource.Placeholder) && word.Departure is null))
        {
            AddRoles(word);
        }

        Dictionary<ulong, int> counts = [];
        foreach (var (trigram, _, _) in examples.SelectMany(example => Windows(example.Text)))
        {
            foreach (ulong key in (ReadOnlySpan<ulong>)[Segmenter.BigramKey(trigram), Segmenter.TrigramKey(trigram)])
            {
                // A trigram seen only once or twice would be learned by heart, and be of no use.
                if (++System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) == (key == (uint)key ? 2 : 3))
                {
                    Row(key);
                }
            }
        }

        foreach (var example in examples)
        {
            bool[] ends = new bool[example.Text.Length + 1];
            Array.ForEach(example.Ends!, end => ends[end] = true);
            _lines.Add(([.. Windows(example.Text).SelectMany(RowsOf)], ends, example.Fold));
        }
    }

    /// <summary>Trains on every fold but one, or on all for -2, and writes the segmenter's sections.</summary>
    public void Train(int heldOut, ModelWriter model)
    {
        float[] weights = new float[(_firstNgram + _rows.Count) * Reach], squares = new float[weights.Length];
        Array.Fill(squares, 0.25f);
        var lines = _lines.Where(line => line.Fold != heldOut).ToArray();
        var random = new Random(1);
        for (int pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(lines);
            foreach (var (rows, ends, fold) in lines.Where((line, i) => line.Fold >= 0 || pass == 0 || i % 2 == 0))
            {
                Learn(rows, ends, weights, squares, fold < 0 ? 0.5f : 1);
            }
        }

        ulong Packed(params ReadOnlySpan<int> rows) => Pack(weights, rows);
        model.Set<ulong>(Sections.Unigrams, [.. Enumerable.Range(0, _codes.Count).Select(code => Packed(code))]);
        model.Set<ulong>(Sections.Types, [.. Enumerable.Range(0, Segmenter.TypeGrams).Select(types => Packed(_types4 + types, _types3 + (types & 511), _types2 + (types & 63)))]);
        var ngrams = _rows.Select(pair => (pair.Key, Weights: _roleOfRow[pair.Value - _firstNgram] is > 0 and var role ? Packed(pair.Value, _roles + role) : Packed(pair.Value)));
        PerfectHash.Write(model, [.. ngrams.Where(ngram => IsWorthItsPlace(ngram.Weights))]);
    }

    private static bool IsWorthItsPlace(ulong weights) => Enumerable.Range(0, Reach).Sum(lane => Math.Abs((int)(sbyte)(weights >> (8 * lane)))) >= 4;

    private static ulong Pack(float[] weights, ReadOnlySpan<int> rows)
    {
        ulong packed = 0;
        for (int lane = 0; lane < Reach; lane++)
        {
            float sum = 0;
            foreach (int row in rows)
            {
                sum += weights[(row * Reach) + lane];
            }

            packed |= (ulong)(byte)(sbyte)Math.Clamp(MathF.Round(sum * PerNat), sbyte.MinValue, sbyte.MaxValue) << (8 * lane);
        }

        return packed;
    }

    // One step of AdaGrad for all the gaps of a line together.
    private static void Learn(int[] rows, bool[] ends, float[] weights, float[] squares, float importance)
    {
        int length = ends.Length - 1;
        Span<float> errors = length < 512 ? stackalloc float[length + (2 * Reach)] : new float[length + (2 * Reach)];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int lane = 0; lane < Reach && rows[i] >= 0; lane++)
            {
                errors[(i / Slots) + lane] += weights[(rows[i] * Reach) + lane];
            }
        }

        for (int i = 0; i < errors.Length; i++)
        {
            int gap = i - Segmenter.Lag;
            float error = gap <= 0 || gap >= length ? 0 : (ends[gap] ? 1 : 0) - (1 / (1 + MathF.Exp(-errors[i])));
            errors[i] = Math.Abs(error) < 0.002f ? 0 : error * importance;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            for (int lane = 0; lane < Reach && rows[i] >= 0; lane++)
            {
                if (errors[(i / Slots) + lane] is not 0 and var error)
                {
                    int at = (rows[i] * Reach) + lane;
                    squares[at] += error * error;
                    weights[at] += Rate * error / MathF.Sqrt(squares[at]);
                }
            }
        }
    }

    private IEnumerable<(ulong Trigram, int Types, int Code)> Windows(string text)
    {
        var (trigram, types) = (Segmenter.StartTrigram, Segmenter.StartTypeGram);
        for (int j = 0; j <= text.Length; j++)
        {
            var next = j < text.Length ? _codes.Chars[text[j]] : CharInfo.Padding;
            (trigram, types) = (Segmenter.Trigram(trigram, next), Segmenter.TypeGram(types, next));
            yield return (trigram, types, next.Code);
        }
    }

    private int[] RowsOf((ulong Trigram, int Types, int Code) window)
    {
        int bigram = _rows.GetValueOrDefault(Segmenter.BigramKey(window.Trigram), -1), trigram = _rows.GetValueOrDefault(Segmenter.TrigramKey(window.Trigram), -1);
        int RoleRow(int row) => row >= 0 && _roleOfRow[row - _firstNgram] is > 0 and var role ? _roles + role : -1;
        return [window.Code, _types4 + window.Types, _types3 + (window.Types & 511), _types2 + (window.Types & 63), bigram, trigram, RoleRow(bigram), RoleRow(trigram)];
    }

    private int Row(ulong key)
    {
        if (_rows.TryAdd(key, _firstNgram + _rows.Count))
        {
            _roleOfRow.Add(0);
        }

        return _rows[key] - _firstNgram;
    }

    // A role is the last two types (6 bits), whether it is a trigram, and a bit for each way in which the dictionary has it.
    private void AddRoles(Word word)
    {
        string key = word.Key;
        bool isCertain = !word.IsDoubtful;
        ulong trigram = 0;
        int types = 0;
        for (int j = 0; j < key.Length; j++)
        {
            (trigram, types) = (Segmenter.Trigram(trigram, _codes.Chars[key[j]]), Segmenter.TypeGram(types, _codes.Chars[key[j]]) & 63);
            if (j >= 1 && (isCertain || key.Length <= 3))
            {
                int role = key.Length == 2 ? (isCertain ? 1 : 2) : !isCertain ? 4 : j == 1 ? 8 : j == key.Length - 1 ? 16 : 32;
                _roleOfRow[Row(Segmenter.BigramKey(trigram))] |= (role << 7) | types;
            }

            if (j == 2 && (key.Length == 3 ? word.Pos.ConjugationType == "*" : isCertain && CharInfo.TypeOf(key[0]) == CharType.Katakana))
            {
                _roleOfRow[Row(Segmenter.TrigramKey(trigram))] |= ((key.Length > 3 ? 4 : isCertain ? 1 : 2) << 7) | 64 | types;
            }
        }
    }
}
