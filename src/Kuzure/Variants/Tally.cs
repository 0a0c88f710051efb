namespace Kuzure.Variants;

/// <summary>Everything that is counted for one spelling.</summary>
internal sealed class Tally(Word word)
{
    private readonly List<Example> _examples = [];

    public Word Word => word;

    public PlaceList Places { get; } = new();

    /// <summary>The first few occurrences, in order of place.</summary>
    public IReadOnlyList<Example> Examples => _examples;

    /// <summary>Only katakana words have contexts.</summary>
    public ContextVector? Context { get; set; }

    public bool WantsExample(VariantPlace place) => _examples.Count < Example.Kept || VariantPlace.Compare(place, _examples[^1].Place) < 0;

    public void Offer(Example example)
    {
        int at = _examples.FindIndex(kept => VariantPlace.Compare(example.Place, kept.Place) < 0);
        _examples.Insert(at < 0 ? _examples.Count : at, example);
        if (_examples.Count > Example.Kept)
        {
            _examples.RemoveAt(Example.Kept);
        }
    }
}
