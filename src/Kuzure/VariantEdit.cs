namespace Kuzure;

/// <summary>The change that gives one place the preferred spelling.</summary>
/// <param name="Place">Where it starts.</param>
/// <param name="From">The text that stands there; the stem, if the word conjugates (行な).</param>
/// <param name="To">What it becomes.</param>
/// <param name="Safety">Whether it can be made without reading it.</param>
public readonly record struct VariantEdit(VariantPlace Place, string From, string To, EditSafety Safety);
