using System.Runtime.CompilerServices;

namespace Kuzure.Training.Joint;

/// <summary>The features of two adjacent words. Each template is a dense block of weights, so an index is a sum of two parts.</summary>
internal sealed class ConnectionFeatures
{
    private static readonly Func<WordClass, object> Tag = c => c.Tag, Coarse = c => (c.Tag, c.SubTag), Form = c => c.Form;
    private static readonly Func<WordClass, object> Fine = c => (c.Tag, c.SubTag, c.Form), Lemma = c => (c.Tag, c.SubTag, c.Lemma);
    private static readonly Func<WordClass, object> Whole = c => c.Normal, Kind = c => c.Kind;

    private static readonly (Func<WordClass, object> Before, Func<WordClass, object> After)[] Templates =
    [
        (Tag, Tag), (Coarse, Coarse), (Fine, Coarse), (Form, Lemma), (Fine, Whole), (Coarse, Lemma), (Whole, Coarse), (Whole, Whole),
        (Kind, Coarse), (Kind, Whole), (Fine, Kind), (Whole, Kind),
    ];

    private readonly WordClasses _classes;
    private readonly LanguageModel _languageModel;
    private readonly int[] _rightParts, _leftParts;
    private readonly int _pairLevels, _associations;

    /// <param name="classes">The words' classes.</param>
    /// <param name="languageModel">The counts of their pairs.</param>
    /// <param name="first">The index of the first weight that these features may use.</param>
    public ConnectionFeatures(WordClasses classes, LanguageModel languageModel, int first)
    {
        (_classes, _languageModel) = (classes, languageModel);
        (_pairLevels, _associations, End) = (first, first + LanguageModel.Levels, first + (2 * LanguageModel.Levels));
        (_rightParts, _leftParts) = (new int[classes.Rights.Count * Templates.Length], new int[classes.Lefts.Count * Templates.Length]);
        for (int t = 0; t < Templates.Length; t++)
        {
            int[] befores = Number(classes.Rights, Templates[t].Before), afters = Number(classes.Lefts, Templates[t].After);
            int width = befores.Max() + 1;
            for (int right = 0; right < befores.Length; right++)
            {
                _rightParts[(right * Templates.Length) + t] = befores[right];
            }

            for (int left = 0; left < afters.Length; left++)
            {
                _leftParts[(left * Templates.Length) + t] = End + (afters[left] * width);
            }

            End += width * (afters.Max() + 1);
        }
    }

    /// <summary>The index after the last weight.</summary>
    public int End { get; }

    public bool IsForbidden(int right, int left) => _classes.Forbidden[_classes.Cell(right, left)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Of<TSink>(ref TSink sink, int right, int left)
        where TSink : struct, Noise.IFeatureSink
    {
        int count = Templates.Length, cell = _classes.Cell(right, left);
        var (rights, lefts) = (_rightParts, _leftParts);

        // The last four templates are about noise, and say nothing new of a word that has none.
        for (int t = 0; t < count; t++)
        {
            int before = rights[(right * count) + t], after = lefts[(left * count) + t];
            if (t < count - 4 || (t < count - 2 ? before != 0 : after != lefts[t]))
            {
                sink.Add(before + after);
            }
        }

        sink.Add(_pairLevels + _languageModel.PairLevels[cell]);
        sink.Add(_associations + _languageModel.Associations[cell]);
    }

    private static int[] Number(List<WordClass> classes, Func<WordClass, object> part)
    {
        Dictionary<object, int> numbers = [];
        return [.. classes.Select(part).Select(value => numbers.TryAdd(value, numbers.Count) ? numbers.Count - 1 : numbers[value])];
    }
}
