namespace Kuzure.Counting;

/// <summary>A word in its line.</summary>
/// <param name="Order">Where the line comes in the input; earlier examples are kept.</param>
/// <param name="Before">The text before the word, cut short.</param>
/// <param name="Word">The word as typed.</param>
/// <param name="After">The text after it, cut short.</param>
internal sealed record WordExample(long Order, string Before, string Word, string After)
{
    // In UTF-16 units.
    private const int Reach = 30;

    public static WordExample Of(long order, ReadOnlySpan<char> text, Range word)
    {
        var before = text[..word.Start];
        var after = text[word.End..];
        string start = before.Length > Reach ? $"…{WholeCharacters(before[^Reach..])}" : before.ToString();
        string end = after.Length > Reach ? $"{WholeCharacters(after[..Reach])}…" : after.ToString();
        return new WordExample(order, start, text[word].ToString(), end);
    }

    private static ReadOnlySpan<char> WholeCharacters(ReadOnlySpan<char> text) =>
        text[(char.IsLowSurrogate(text[0]) ? 1 : 0)..^(char.IsHighSurrogate(text[^1]) ? 1 : 0)];
}

/// <summary>The count of one spelling of a word under one tag.</summary>
internal sealed class SpellingTally(KeyTally word, string spelling, string tag)
{
    public KeyTally Word => word;

    public string Spelling => spelling;

    public string Tag => tag;

    public long Count { get; set; }

    /// <summary>The same spelling under another tag.</summary>
    public SpellingTally? Next { get; init; }
}

/// <summary>All that is counted of one key.</summary>
internal sealed class KeyTally(string key)
{
    public const int MostExamples = 3;

    private readonly Dictionary<string, SpellingTally> _spellings = [];

    public string Key => key;

    /// <summary>How many lines have it.</summary>
    public long Lines { get; set; }

    /// <summary>The number of the last of them, among those that its counter has seen.</summary>
    public long LastLine { get; set; }

    public List<WordExample> Examples { get; } = [];

    public long Count => Parts().Sum(part => part.Count);

    /// <summary>Its commonest tag.</summary>
    public string Tag => Ranked(part => part.Tag)[0].Text;

    /// <summary>Commonest first.</summary>
    public List<(string Text, long Count)> Spellings => Ranked(part => part.Spelling);

    public SpellingTally Of(ReadOnlySpan<char> spelling, string tag)
    {
        _spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out var first);
        for (var part = first; part is not null; part = part.Next)
        {
            if (part.Tag == tag)
            {
                return part;
            }
        }

        string text = first?.Spelling ?? (spelling.SequenceEqual(key) ? key : spelling.ToString());
        return _spellings[text] = new SpellingTally(this, text, tag) { Next = first };
    }

    public void Merge(KeyTally other)
    {
        Lines += other.Lines;
        foreach (var part in other.Parts())
        {
            Of(part.Spelling, part.Tag).Count += part.Count;
        }

        WordExample[] earliest = [.. Examples.Concat(other.Examples).OrderBy(example => example.Order)];
        Examples.Clear();
        Examples.AddRange(earliest.Take(MostExamples));
    }

    private IEnumerable<SpellingTally> Parts()
    {
        foreach (var first in _spellings.Values)
        {
            for (var part = first; part is not null; part = part.Next)
            {
                yield return part;
            }
        }
    }

    private List<(string Text, long Count)> Ranked(Func<SpellingTally, string> by)
    {
        Dictionary<string, long> sums = [];
        foreach (var part in Parts())
        {
            sums[by(part)] = sums.GetValueOrDefault(by(part)) + part.Count;
        }

        List<(string Text, long Count)> ranked = [.. sums.Select(sum => (sum.Key, sum.Value))];
        ranked.Sort((a, b) => a.Count != b.Count ? b.Count.CompareTo(a.Count) : string.CompareOrdinal(a.Text, b.Text));
        return ranked;
    }
}
