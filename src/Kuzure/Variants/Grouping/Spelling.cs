using Kuzure.Variants.Counting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>A word while groups are being made. It may take over the places of longer words that hold it.</summary>
internal sealed class Spelling(WrittenWord word, Tally? tally)
{
    // Each source is a counted word and where in it this one starts.
    private readonly List<(Tally Tally, int Offset)> _sources = tally is null ? [] : [(tally, 0)];

    public WrittenWord Word => word;

    public int Count { get; private set; } = tally?.Places.Count ?? 0;

    /// <summary>Whether the user prefers it.</summary>
    public bool IsPreferred { get; set; }

    /// <summary>Whether the user listed it as preferred, and did not only write it in a rule.</summary>
    public bool IsNamed { get; set; }

    /// <summary>Whether the user asked about it.</summary>
    public bool IsSought { get; set; }

    public bool IsIgnored { get; set; }

    /// <summary>Whether it can be in a group.</summary>
    public bool IsLive => !IsIgnored && (Count > 0 || IsPreferred || IsSought);

    /// <summary>The spellings that it was judged to be one word with.</summary>
    public Dictionary<Spelling, Link> Links { get; } = [];

    /// <summary>The longer words that it has taken places from, and where in each it starts.</summary>
    public IEnumerable<(string Text, int Offset)> Hosts => _sources
        .Where(source => !word.Conjugates && source.Tally.Word.Text != word.Text)
        .Select(source => (source.Tally.Word.Text, source.Offset));

    /// <summary>Hands the places to the words that it consists of.</summary>
    public void Dissolve(IEnumerable<(Spelling Part, int Offset)> parts)
    {
        foreach (var (part, offset) in parts)
        {
            part._sources.AddRange(_sources.Select(source => (source.Tally, source.Offset + offset)));
            part.Count += Count;
        }

        _sources.Clear();
        Count = 0;
    }

    /// <summary>Its places in order, each with the reasons not to rewrite it there.</summary>
    public (VariantPlace Place, Caution Caution)[] Places(IReadOnlyList<string> files)
    {
        var places = new (VariantPlace Place, Caution Caution)[Count];
        int filled = 0;
        foreach (var (source, offset) in _sources)
        {
            foreach (var (file, line, column, caution) in source.Places.Read())
            {
                // A part of a broken word may be on the next line, so it has the place of the whole.
                int start = caution.HasFlag(Caution.Broken) ? column : column + offset;
                places[filled++] = (new VariantPlace(files[file], line, start), caution);
            }
        }

        Array.Sort(places, (a, b) => VariantPlace.Compare(a.Place, b.Place));
        return places;
    }

    public UsageExample[] Examples()
    {
        var examples =
            from source in _sources
            from example in source.Tally.Examples
            select word.Conjugates ? example : example.Part(source.Offset, word.Text.Length);
        return [.. examples.OrderBy(example => example.Place, VariantPlace.Order).Take(UsageExample.Kept)];
    }
}
