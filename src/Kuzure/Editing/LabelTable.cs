using Kuzure.Models;

namespace Kuzure.Editing;

/// <summary>
/// Labels in order of anchor, read in place from three sections of a model whose names share a prefix.
/// </summary>
internal sealed class LabelTable(ModelFile file, string prefix)
{
    public const string RowsSuffix = ".labels", AnchorsSuffix = ".anchors", TextSuffix = ".text";

    private readonly Table<EditLabel> _rows = file.Section<EditLabel>(prefix + RowsSuffix);
    private readonly Table<int> _firstRowOfAnchor = file.Section<int>(prefix + AnchorsSuffix);
    private readonly Table<char> _text = file.Section<char>(prefix + TextSuffix);
    private string?[]? _replacements;

    public int Count => _rows.Length;

    public ref readonly EditLabel this[int row] => ref _rows[row];

    public (int First, int End) RowsOf(char anchor) => (_firstRowOfAnchor[anchor], _firstRowOfAnchor[anchor + 1]);

    public ReadOnlySpan<char> Removed(in EditLabel label) => _text.Span.Slice(label.TextAt, label.FromLength);

    public ReadOnlySpan<char> Inserted(in EditLabel label) =>
        _text.Span.Slice(label.TextAt + label.FromLength, label.ToLength);

    /// <summary>What a row inserts, made once. Threads may race to make it, and get equal strings.</summary>
    public string Replacement(int row) =>
        (_replacements ??= new string?[Count])[row] ??= Inserted(_rows[row]).ToString();
}
