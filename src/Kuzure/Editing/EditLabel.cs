namespace Kuzure.Editing;

/// <summary>What a label does to the character of its slot.</summary>
internal enum EditOperation : byte
{
    /// <summary>NIL: the character stays.</summary>
    Keep,

    /// <summary>DEL: the character goes.</summary>
    Delete,

    /// <summary>INS: a string goes in before the character, or at the end of the line.</summary>
    Insert,

    /// <summary>
    /// INS and DEL at once: a string takes the place of this character, and perhaps of those after it.
    /// </summary>
    Replace,

    /// <summary>A replacement by the same kana in the other script or size: デ → で, ぁ → あ.</summary>
    Respell,

    /// <summary>DEL of a further character of a replacement.</summary>
    Continue,
}

/// <summary>
/// A label of the CRF, or a taught spelling, as the model stores it. A rare label has a row for each pair of neighbours
/// that it was seen with, and needs one of the two. A taught spelling needs each neighbour that it names.
/// </summary>
/// <param name="Key">Names the label in feature keys. Labels that differ only in their long mark share it.</param>
/// <param name="TextAt">Where the removed string, and after it the inserted one, lie in the table's text.</param>
/// <param name="Anchor">Where it is tried: the first character removed, or the one before an insertion.</param>
/// <param name="Before">The character before the anchor, or U+0000 for any.</param>
/// <param name="After">The character after the edit, or U+0000 for any.</param>
/// <param name="FromLength">How many characters it removes.</param>
/// <param name="ToLength">How many it inserts.</param>
/// <param name="Operation">Its kind.</param>
/// <param name="IsStandard">Whether it belongs to <see cref="Level.Standard"/> only.</param>
/// <param name="IsPartOfWord">Whether a taught spelling applies inside words, as ι → し does.</param>
/// <param name="Slack">How far a taught word may go against the dictionary's cut of the line.</param>
internal readonly record struct EditLabel(
    uint Key,
    int TextAt,
    char Anchor,
    char Before,
    char After,
    byte FromLength,
    byte ToLength,
    EditOperation Operation,
    bool IsStandard,
    bool IsPartOfWord,
    byte Slack)
{
    public const int LongestFrom = 30, LongestTo = 60;

    public bool IsRare => Before != '\0';
}
