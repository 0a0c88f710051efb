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

    internal static int Compare(VariantPlace a, VariantPlace b) =>
        string.CompareOrdinal(a.File, b.File) is not 0 and int order ? order : a.Line != b.Line ? a.Line.CompareTo(b.Line) : a.Column - b.Column;
}
