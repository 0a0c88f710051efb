using Kuzure.Variants.Counting;

namespace Kuzure;

/// <summary>One spelling of a word, and where it occurs.</summary>
public sealed class VariantForm
{
    internal VariantForm(string text, IReadOnlyList<VariantPlace> places)
    {
        Text = text;
        Places = places;
    }

    /// <summary>The spelling; the dictionary form, if the word conjugates (行なう for 行なった).</summary>
    public string Text { get; }

    /// <summary>How often it occurs.</summary>
    public int Count => Places.Count;

    /// <summary>Every place where it occurs, in order of file name, line and column.</summary>
    public IReadOnlyList<VariantPlace> Places { get; }

    /// <summary>The text around its first few places.</summary>
    internal IReadOnlyList<UsageExample> Examples { get; init; } = [];

    /// <summary>The edit of each place, unless this is the preferred spelling.</summary>
    internal IReadOnlyList<VariantEdit> Edits { get; init; } = [];

    /// <summary>The compounds that it was found in, and where in each it starts.</summary>
    internal IReadOnlyList<(string Text, int Offset)> Hosts { get; init; } = [];
}
