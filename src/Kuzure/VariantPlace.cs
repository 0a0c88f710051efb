namespace Kuzure;

/// <summary>Where a word starts.</summary>
/// <param name="File">The name given to the text.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column, counted from 1 in code points.</param>
public readonly record struct VariantPlace(string File, long Line, int Column)
{
    internal static Comparer<VariantPlace> Order { get; } = Comparer<VariantPlace>.Create(Compare);

    /// <summary>The place as <c>file:line:column</c>.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";

    internal static int Compare(VariantPlace a, VariantPlace b)
    {
        int order = string.CompareOrdinal(a.File, b.File);
        return order != 0 ? order : (a.Line, a.Column).CompareTo((b.Line, b.Column));
    }
}
