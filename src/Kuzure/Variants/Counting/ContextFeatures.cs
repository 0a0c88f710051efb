namespace Kuzure.Variants.Counting;

/// <summary>Numbers the features of contexts. A feature is a letter for its kind, and then its text.</summary>
internal sealed class ContextFeatures
{
    /// <summary>A noun of the same line.</summary>
    public const char Noun = 'N';

    /// <summary>The governing predicate.</summary>
    public const char Predicate = 'V';

    /// <summary>The word's particle with that predicate.</summary>
    public const char ParticleAndPredicate = 'P';

    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];

    public int Count => _names.Count;

    public string this[int number] => _names[number];

    public int Number(ReadOnlySpan<char> name)
    {
        if (!_numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int number))
        {
            number = _names.Count;
            _names.Add(name.ToString());
            _numbers[_names[number]] = number;
        }

        return number;
    }
}
