using Kuzure.Variants;

namespace Kuzure.Cli.Variants.Reports;

/// <summary>One place to mend, as a linter reports it.</summary>
/// <param name="Group">The word's group.</param>
/// <param name="Word">The spelling there, in dictionary form.</param>
/// <param name="Edit">The change.</param>
internal sealed record Finding(VariantGroup Group, string Word, VariantEdit Edit)
{
    public VariantPlace Place => Edit.Place;

    public string Kind => VariantJson.Name(Group.Kind);

    public bool IsCertain => Edit.Safety == EditSafety.Certain;

    /// <summary>The column after the text that changes.</summary>
    public int EndColumn => Place.Column + Edit.From.EnumerateRunes().Count();

    public string Message
    {
        get
        {
            string[] remarks = [IsCertain ? "" : VariantJson.Name(Edit.Safety), Group.Note];
            string aside = string.Join("; ", remarks.Where(remark => remark.Length > 0));
            return $"{Word} → {Group.Preferred}{(aside.Length > 0 ? $" ({aside})" : "")}";
        }
    }

    /// <summary>The findings of some groups, in order of place.</summary>
    public static List<Finding> Of(IEnumerable<VariantGroup> groups)
    {
        var findings =
            from found in groups
            from form in found.Forms
            from edit in form.Edits
            select new Finding(found, form.Text, edit);
        return [.. findings.OrderBy(finding => finding.Place, VariantPlace.Order)];
    }

    /// <summary>In the form that editors and CI link to the source.</summary>
    public override string ToString() => $"{Place}: {Message}";
}
