using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Joint;

/// <summary>
/// Counts of normal forms in analysed chat. Words are counted one by one, and pairs of words by their classes (in which
/// frequent words stand alone), so that the whole model folds into the entries' scores and the matrix, and is free to use.
/// </summary>
internal sealed class LanguageModel
{
    public const int Levels = 16;

    private readonly Dictionary<(string, string, string), int> _forms = [];
    private readonly Dictionary<(string, string), int> _lemmas = [];

    /// <param name="lines">The words of each line.</param>
    /// <param name="classes">The classes that the words now have.</param>
    public LanguageModel(IReadOnlyList<Word[]> lines, WordClasses classes)
    {
        int[] left = Merge(classes.Lefts), right = Merge(classes.Rights);
        int[] pairs = new int[classes.Forbidden.Length];
        long[] lefts = new long[left.Length], rights = new long[right.Length];
        Dictionary<Word, int> uses = [];
        foreach (var line in lines)
        {
            for (int i = 0; i <= line.Length; i++)
            {
                int before = i == 0 ? 0 : right[line[i - 1].Right], after = i == line.Length ? 0 : left[line[i].Left];
                pairs[classes.Cell(before, after)]++;
                rights[before]++;
                lefts[after]++;
                if (i < line.Length)
                {
                    uses[line[i].Plain] = uses.GetValueOrDefault(line[i].Plain) + 1;
                }
            }
        }

        foreach (var (word, count) in uses.Where(pair => pair.Key.Source != WordSource.Placeholder))
        {
            _forms[FormOf(word)] = _forms.GetValueOrDefault(FormOf(word)) + count;
            _lemmas[LemmaOf(word)] = _lemmas.GetValueOrDefault(LemmaOf(word)) + count;
        }

        double total = Math.Max(lefts.Sum(), 1);
        (PairLevels, Associations) = (new byte[pairs.Length], new byte[pairs.Length]);
        for (int cell = 0; cell < pairs.Length; cell++)
        {
            int before = right[cell % right.Length], after = left[cell / right.Length], count = pairs[classes.Cell(before, after)];
            double expected = rights[before] * lefts[after] / total;
            PairLevels[cell] = (byte)Level(count);
            Associations[cell] = (byte)Math.Clamp(Math.Round(Math.Log2((count + 1) / (expected + 1))) + 9, 0, Levels - 1);
        }
    }

    /// <summary>For each cell of the matrix, the logarithm of its count.</summary>
    public byte[] PairLevels { get; }

    /// <summary>For each cell, its count against what chance would give, on a logarithmic scale.</summary>
    public byte[] Associations { get; }

    /// <summary>The logarithm of how often a word's normal form occurs, from 0 to 7.</summary>
    public int FormLevel(Word word) => Math.Min(Level(_forms.GetValueOrDefault(FormOf(word.Plain))), 7);

    /// <summary>The same for its lemma, in any spelling and form.</summary>
    public int LemmaLevel(Word word) => Math.Min(Level(_lemmas.GetValueOrDefault(LemmaOf(word.Plain))), 7);

    private static int Level(int count) => Math.Min((int)Math.Ceiling(Math.Log2(count + 1) / 2), Levels - 1);

    private static (string, string, string) FormOf(Word word) => (word.Key, word.Pos.Tag, word.Pos.SubTag);

    private static (string, string) LemmaOf(Word word) => (word.Representative.Length > 0 ? word.Representative : word.Lemma, word.Pos.Tag);

    // For each class, the first one with the same normal form.
    private static int[] Merge(List<WordClass> classes)
    {
        Dictionary<WordClass, int> first = [];
        return [.. classes.Select((item, i) => first.TryAdd(item.Normal, i) ? i : first[item.Normal])];
    }
}
