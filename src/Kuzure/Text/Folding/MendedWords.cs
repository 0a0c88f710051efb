namespace Kuzure.Text.Folding;

/// <summary>What a dictionary must know of the words that another model has mended for it. Reusable.</summary>
internal sealed class MendedWords
{
    private readonly List<int> _starts = [], _grownEnds = [];

    public void Clear()
    {
        _starts.Clear();
        _grownEnds.Clear();
    }

    /// <summary>Notes a word by its position in the mended text. Calls go from left to right.</summary>
    public void Add(int start) => _starts.Add(start);

    /// <summary>Notes a word that has gained characters at its end, by the offset of that end in the input.</summary>
    public void AddGrown(int sourceEnd) => _grownEnds.Add(sourceEnd);

    public bool StartsAt(int position) => _starts.Count > 0 && _starts.BinarySearch(position) >= 0;

    /// <summary>Whether what was inserted at an offset of the input belongs to the word before: でしょ → でしょう.</summary>
    public bool GrewAt(int sourceOffset) => _grownEnds.BinarySearch(sourceOffset) >= 0;
}
