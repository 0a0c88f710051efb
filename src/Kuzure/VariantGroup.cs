namespace Kuzure;

/// <summary>The spellings of one word that a text uses.</summary>
public sealed class VariantGroup
{
    internal VariantGroup(string preferred, VariantKind kind, IReadOnlyList<VariantForm> forms, bool conjugates)
    {
        Preferred = preferred;
        Kind = kind;
        Forms = forms;
        Conjugates = conjugates;
    }

    /// <summary>The spelling to keep: the user's choice, even if the text lacks it, or else the commonest.</summary>
    public string Preferred { get; }

    /// <summary>How the spellings differ.</summary>
    public VariantKind Kind { get; }

    /// <summary>The spellings that occur: the preferred one first, and then the commonest.</summary>
    public IReadOnlyList<VariantForm> Forms { get; }

    /// <summary>Whether the last character of each spelling is an ending, which the text may have conjugated.</summary>
    internal bool Conjugates { get; }

    /// <summary>The forms that differ from the preferred one.</summary>
    internal IEnumerable<VariantForm> Strays => Forms.Where(form => form.Text != Preferred);

    /// <summary>The part of a spelling that stands in the text at each of its places: 行な for 行なう.</summary>
    internal string Stem(string spelling) => Conjugates ? spelling[..^1] : spelling;
}
