using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Learning;

/// <summary>
/// Counts of normal forms in analysed chat. Words are counted one by one, and pairs of words by their classes (in which
/// frequent words stand alone), so that the whole model folds into the entries' scores and the matrix, and is free.
/// </summary>
internal sealed class LanguageModel
{
    public const int Levels = 16;

    private const int HighestWordLevel = 7;

    // The level of a pair that meets as often as chance would have it.
    private const int ByChance = 9;

    private readonly Dictionary<(string Key, string Tag, string SubTag), int> _forms = [];
    private readonly Dictionary<(string Lexeme, string Tag), int> _lemmas = [];

    /// <param name="lines">The words of each line.</param>
    /// <param name="classes">The classes that the words now have.</param>
    public LanguageModel(IReadOnlyList<Word[]> lines, WordClasses classes)
    {
        foreach (var (word, count) in lines.SelectMany(line => line).CountBy(word => word.Plain))
        {
            if (word.Source != WordSource.Placeholder)
            {
                _forms[FormOf(word)] = _forms.GetValueOrDefault(FormOf(word)) + count;
                _lemmas[LemmaOf(word)] = _lemmas.GetValueOrDefault(LemmaOf(word)) + count;
            }
        }

        PairLevels = new byte[classes.Forbidden.Length];
        Associations = new byte[PairLevels.Length];
        CountPairs(lines, classes);
    }

    /// <summary>For each cell of the matrix, the logarithm of its count.</summary>
    public byte[] PairLevels { get; }

    /// <summary>For each cell, its count against what chance would give, on a logarithmic scale.</summary>
    public byte[] Associations { get; }

    /// <summary>The logarithm of how often a word's normal form occurs, from 0 to 7.</summary>
    public int FormLevel(Word word) => Math.Min(Level(_forms.GetValueOrDefault(FormOf(word.Plain))), HighestWordLevel);

    /// <summary>The same for its lemma, in any spelling and form.</summary>
    public int LemmaLevel(Word word) =>
        Math.Min(Level(_lemmas.GetValueOrDefault(LemmaOf(word.Plain))), HighestWordLevel);

    // Each level is four times the last.
    private static int Level(int count) => Math.Min((int)Math.Ceiling(Math.Log2(count + 1) / 2), Levels - 1);

    private static (string, string, string) FormOf(Word word) => (word.Key, word.Pos.Tag, word.Pos.SubTag);

    private static (string, string) LemmaOf(Word word) =>
        (word.Representative.Length > 0 ? word.Representative : word.Lemma, word.Pos.Tag);

    // For each class, the first one with the same normal form.
    private static int[] Merge(List<ConnectionClass> classes)
    {
        Dictionary<ConnectionClass, int> first = [];
        return [.. classes.Select((item, i) => first.TryAdd(item.Normal, i) ? i : first[item.Normal])];
    }

    private void CountPairs(IReadOnlyList<Word[]> lines, WordClasses classes)
    {
        int[] left = Merge(classes.Lefts), right = Merge(classes.Rights);
        int[] pairs = new int[PairLevels.Length];
        long[] lefts = new long[left.Length], rights = new long[right.Length];
        foreach (var line in lines)
        {
            for (int i = 0; i <= line.Length; i++)
            {
                int before = i == 0 ? 0 : right[line[i - 1].Right];
                int after = i == line.Length ? 0 : left[line[i].Left];
                pairs[classes.Cell(before, after)]++;
                rights[before]++;
                lefts[after]++;
            }
        }

        double total = Math.Max(lefts.Sum(), 1);
        for (int cell = 0; cell < pairs.Length; cell++)
        {
            int before = right[cell % right.Length], after = left[cell / right.Length];
            int count = pairs[classes.Cell(before, after)];
            double expected = rights[before] * lefts[after] / total;
            double association = Math.Round(Math.Log2((count + 1) / (expected + 1)));
            PairLevels[cell] = (byte)Level(count);
            Associations[cell] = (byte)Math.Clamp(ByChance + association, 0, Levels - 1);
        }
    }
}
