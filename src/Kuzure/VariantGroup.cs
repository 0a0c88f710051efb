namespace Kuzure;

/// <summary>The spellings of one word that a text uses.</summary>
public sealed class VariantGroup
{
    internal VariantGroup(string preferred, VariantKind kind, IReadOnlyList<VariantForm> forms)
    {
        Preferred = preferred;
        Kind = kind;
        Forms = forms;
        Edits = [.. forms.SelectMany(form => form.Edits).OrderBy(edit => edit.Place, VariantPlace.Order)];
    }

    /// <summary>The spelling to keep: the user's choice, even if the text lacks it, or else the commonest.</summary>
    public string Preferred { get; }

    /// <summary>How the spellings differ.</summary>
    public VariantKind Kind { get; }

    /// <summary>The spellings that occur: the preferred one first, and then the commonest.</summary>
    public IReadOnlyList<VariantForm> Forms { get; }

    /// <summary>What would give every place the preferred spelling, in order of place.</summary>
    public IReadOnlyList<VariantEdit> Edits { get; }

    /// <summary>The conjugation type, if the last character of each spelling is an ending.</summary>
    internal string Conjugation { get; init; } = "";

    /// <summary>Whether the spellings are variants only next to certain words.</summary>
    internal bool DependsOnUse { get; init; }

    /// <summary>The reason that the user gave for a rule.</summary>
    internal string Note { get; init; } = "";

    /// <summary>The forms that differ from the preferred one.</summary>
    internal IEnumerable<VariantForm> Strays => Forms.Where(form => form.Text != Preferred);

    internal bool HasCertainEdit => Edits.Any(edit => edit.Safety == EditSafety.Certain);
}
