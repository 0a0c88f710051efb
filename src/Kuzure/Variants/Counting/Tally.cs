using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>Everything that is counted for one spelling.</summary>
internal sealed class Tally(WrittenWord word)
{
    private readonly List<UsageExample> _examples = [];

    public WrittenWord Word => word;

    public PlaceList Places { get; } = new();

    /// <summary>The first few occurrences, in order of place.</summary>
    public IReadOnlyList<UsageExample> Examples => _examples;

    /// <summary>Only katakana words have contexts.</summary>
    public ContextVector? Context { get; set; }

    public bool WantsExample(VariantPlace place) =>
        _examples.Count < UsageExample.Kept || VariantPlace.Compare(place, _examples[^1].Place) < 0;

    public void Offer(UsageExample example)
    {
        int at = _examples.FindIndex(kept => VariantPlace.Compare(example.Place, kept.Place) < 0);
        _examples.Insert(at < 0 ? _examples.Count : at, example);
        if (_examples.Count > UsageExample.Kept)
        {
            _examples.RemoveAt(UsageExample.Kept);
        }
    }
}
