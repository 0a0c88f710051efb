namespace Kuzure.Lexicon;

/// <summary>
/// One reading of a spelling: all that the lattice needs of it, in twelve bytes. Entries spelled alike are adjacent.
/// </summary>
/// <param name="Left">Its class as seen by the word before it.</param>
/// <param name="Right">Its class as seen by the word after it.</param>
/// <param name="Score">The sum of its word features' weights.</param>
/// <param name="Form">Its <see cref="WordForm"/>.</param>
/// <param name="Bits">
/// The flags below (6 bits), then the offset of its <see cref="WordRecord"/> in units of four bytes.
/// </param>
internal readonly record struct Entry(ushort Left, ushort Right, short Score, ushort Form, uint Bits)
{
    public const uint Last = 1, Variant = 2, Doubtful = 4;
    public const int FrequencyShift = 3, RecordShift = 6, RecordUnit = 4;

    private const int HighestFrequency = 7;

    /// <summary>Whether no more entries are spelled like this one.</summary>
    public bool IsLast => (Bits & Last) != 0;

    /// <summary>Whether its normal form differs from its spelling: すげえ, 戻ろ.</summary>
    public bool IsVariant => (Bits & Variant) != 0;

    /// <summary>
    /// Whether it is a dictionary's word for certain, so that no unknown word need be tried in its place.
    /// </summary>
    public bool IsCertain => (Bits & (Variant | Doubtful)) == 0;

    /// <summary>How common the word is in chat, from 0 (unseen) to 7.</summary>
    public int Frequency => (int)(Bits >> FrequencyShift) & HighestFrequency;

    public int Record => (int)(Bits >> RecordShift) * RecordUnit;
}

/// <summary>A piece of one of the model's string pools: its offset (24 bits) and its length (8).</summary>
internal readonly record struct Slice(uint Bits)
{
    public const int MaxLength = byte.MaxValue;

    public int Offset => (int)(Bits >> 8);

    public int Length => (byte)Bits;
}

/// <summary>What the entries of many words share: tags, and how the ending is rewritten and read.</summary>
/// <param name="Pos">The tag of the surface.</param>
/// <param name="NormalPos">The tag of the normal form.</param>
/// <param name="Kind">The kind of noise that makes it a variant, or 0.</param>
/// <param name="Group">A number for its part of speech and subdivision.</param>
/// <param name="Cut">How many characters at the end of the spelling give way to one of the two endings below.</param>
/// <param name="Spelling">The ending at level spelling, in UTF-16.</param>
/// <param name="Standard">The ending at level standard, in UTF-16.</param>
/// <param name="ReadingEnding">What follows the record's reading, in UTF-8.</param>
internal readonly record struct WordForm(
    ushort Pos,
    ushort NormalPos,
    byte Kind,
    byte Group,
    ushort Cut,
    Slice Spelling,
    Slice Standard,
    Slice ReadingEnding);

/// <summary>
/// A conjugation type, or a tag that does not conjugate, for words that the model lacks. Its forms are in the trie
/// under <paramref name="Code"/>, which no character has and which stands for any stem.
/// </summary>
/// <param name="Code">The code that stands for the stem.</param>
/// <param name="Pos">The tag of the dictionary form.</param>
/// <param name="Ending">What follows the stem in the dictionary form, in UTF-16.</param>
internal readonly record struct Paradigm(ushort Code, ushort Pos, Slice Ending);
