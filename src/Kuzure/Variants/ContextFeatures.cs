namespace Kuzure.Variants;

/// <summary>Numbers the features of contexts. A feature is a letter for its kind, and then its text.</summary>
internal sealed class ContextFeatures
{
    /// <summary>A noun of the same line, the governing predicate, and the word's particle with that predicate.</summary>
    public const char Noun = 'N', Predicate = 'V', ParticleAndPredicate = 'P';

    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly List<string> _names = [];

    public int Count => _names.Count;

    public string this[int number] => _names[number];

    public int Number(ReadOnlySpan<char> name)
    {
        if (!_numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int number))
        {
            _names.Add(name.ToString());
            _numbers[_names[^1]] = number = _names.Count - 1;
        }

        return number;
    }
}
