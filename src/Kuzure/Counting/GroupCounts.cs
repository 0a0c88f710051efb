namespace Kuzure.Counting;

/// <summary>The words of one group of lines, or of them all. Its memory follows the number of distinct words.</summary>
/// <param name="name">The value that its lines share.</param>
internal sealed class GroupCounts(string name)
{
    private readonly Dictionary<string, KeyTally> _words = [];

    public string Name => name;

    /// <summary>How many of its lines are not blank.</summary>
    public long Lines { get; set; }

    public IReadOnlyDictionary<string, KeyTally> Words => _words;

    public KeyTally Of(ReadOnlySpan<char> key)
    {
        if (!_words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var word))
        {
            word = new KeyTally(key.ToString());
            _words.Add(word.Key, word);
        }

        return word;
    }

    public void Merge(GroupCounts other)
    {
        Lines += other.Lines;
        foreach (var word in other._words.Values)
        {
            Of(word.Key).Merge(word);
        }
    }
}
