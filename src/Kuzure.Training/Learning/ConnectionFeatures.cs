using System.Runtime.CompilerServices;
using Kuzure.Noise;
using Kuzure.Training.NoisyForms;

namespace Kuzure.Training.Learning;

/// <summary>
/// The features of two adjacent words. Each template is a dense block of weights, so an index is a sum of two parts.
/// </summary>
internal sealed class ConnectionFeatures
{
    // A part that makes any index negative: the template says nothing of a word that has no noise.
    private const int Silent = int.MinValue / 2;

    private static readonly Func<ConnectionClass, object?> Tag = c => c.Tag;
    private static readonly Func<ConnectionClass, object?> Coarse = c => (c.Tag, c.SubTag);
    private static readonly Func<ConnectionClass, object?> Form = c => c.Form;
    private static readonly Func<ConnectionClass, object?> Fine = c => (c.Tag, c.SubTag, c.Form);
    private static readonly Func<ConnectionClass, object?> Lemma = c => (c.Tag, c.SubTag, c.Lemma);
    private static readonly Func<ConnectionClass, object?> Whole = c => c.Normal;
    private static readonly Func<ConnectionClass, object?> Kind = c => c.Kind.Length > 0 ? c.Kind : null;

    private static readonly (Func<ConnectionClass, object?> Before, Func<ConnectionClass, object?> After)[] Templates =
    [
        (Tag, Tag), (Coarse, Coarse), (Fine, Coarse), (Form, Lemma),
        (Fine, Whole), (Coarse, Lemma), (Whole, Coarse), (Whole, Whole),
        (Kind, Coarse), (Kind, Whole), (Fine, Kind), (Whole, Kind),
    ];

    private readonly WordClasses _classes;
    private readonly LanguageModel _languageModel;
    private readonly int[] _rightParts;
    private readonly int[] _leftParts;
    private readonly int _firstCount;

    /// <param name="classes">The words' classes.</param>
    /// <param name="languageModel">The counts of their pairs.</param>
    /// <param name="first">The index of the first weight that these features may use.</param>
    public ConnectionFeatures(WordClasses classes, LanguageModel languageModel, int first)
    {
        _classes = classes;
        _languageModel = languageModel;
        _firstCount = first;
        _rightParts = new int[classes.Rights.Count * Templates.Length];
        _leftParts = new int[classes.Lefts.Count * Templates.Length];
        End = first + (2 * LanguageModel.Levels);
        for (int template = 0; template < Templates.Length; template++)
        {
            End += AddBlock(template);
        }
    }

    /// <summary>The index after the last weight.</summary>
    public int End { get; }

    public bool IsForbidden(int right, int left) => _classes.Forbidden[_classes.Cell(right, left)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Of<TSink>(ref TSink sink, int right, int left)
        where TSink : struct, IFeatureSink
    {
        var rights = _rightParts.AsSpan(right * Templates.Length, Templates.Length);
        var lefts = _leftParts.AsSpan(left * Templates.Length, rights.Length);
        for (int template = 0; template < rights.Length; template++)
        {
            int feature = rights[template] + lefts[template];
            if (feature >= 0)
            {
                sink.Add(feature);
            }
        }

        int cell = _classes.Cell(right, left);
        sink.Add(_firstCount + _languageModel.PairLevels[cell]);
        sink.Add(_firstCount + LanguageModel.Levels + _languageModel.Associations[cell]);
    }

    // Numbers the values that a part takes, from 0; -1 where it has none.
    private static int[] Number(List<ConnectionClass> classes, Func<ConnectionClass, object?> part)
    {
        Dictionary<object, int> numbers = [];
        int NumberOf(object value) => numbers.TryAdd(value, numbers.Count) ? numbers.Count - 1 : numbers[value];
        return [.. classes.Select(part).Select(value => value is null ? -1 : NumberOf(value))];
    }

    // Places a template's weights at the end, and gives their number.
    private int AddBlock(int template)
    {
        int[] befores = Number(_classes.Rights, Templates[template].Before);
        int[] afters = Number(_classes.Lefts, Templates[template].After);
        int width = befores.Max() + 1;
        for (int right = 0; right < befores.Length; right++)
        {
            _rightParts[(right * Templates.Length) + template] = befores[right] < 0 ? Silent : befores[right];
        }

        for (int left = 0; left < afters.Length; left++)
        {
            _leftParts[(left * Templates.Length) + template] = afters[left] < 0 ? Silent : End + (afters[left] * width);
        }

        return width * (afters.Max() + 1);
    }
}
