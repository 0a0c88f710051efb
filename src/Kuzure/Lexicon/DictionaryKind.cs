using Kuzure.IO;
using Kuzure.Models;

namespace Kuzure.Lexicon;

/// <summary>All that differs between a trained model's words and those of an imported MeCab dictionary.</summary>
internal abstract class DictionaryKind
{
    /// <summary>
    /// The flags of an <see cref="Entry"/> that is reached only through an edit, unless it is a variant.
    /// </summary>
    public abstract uint NeedsEdit { get; }

    public static DictionaryKind Of(ModelFile file) =>
        file.Has(Sections.Categories) ? new MecabKind() : new TrainedKind();

    /// <summary>Whether nothing is folded, protected or mended at a level.</summary>
    public abstract bool TakesTextAsItIs(Level level);

    /// <summary>What follows the last word of a line of wakati, in UTF-8.</summary>
    public abstract ReadOnlySpan<byte> WakatiEnd(Level level);

    /// <summary>
    /// Whether an entry is one of the dictionary's words, as they are given to one who looks a spelling up.
    /// </summary>
    public abstract bool IsListed(in Entry entry);

    /// <summary>JUMAN's representative spelling (子供/こども for 子ども) in UTF-8; empty if there is none.</summary>
    public abstract ReadOnlySpan<byte> Representative(WordRecord record);

    /// <summary>Writes the comma-separated fields that a word came with, if the dictionary keeps them.</summary>
    public abstract bool TryWriteOwnFields(ReadOnlySpan<byte> tag, WordRecord record, Utf8Buffer output);
}

/// <summary>A model with JUMAN's tags. A record's note is the representative spelling.</summary>
internal sealed class TrainedKind : DictionaryKind
{
    public override uint NeedsEdit => 0;

    public override bool TakesTextAsItIs(Level level) => false;

    public override ReadOnlySpan<byte> WakatiEnd(Level level) => default;

    public override bool IsListed(in Entry entry) => !entry.IsVariant;

    public override ReadOnlySpan<byte> Representative(WordRecord record) => record.Note;

    public override bool TryWriteOwnFields(ReadOnlySpan<byte> tag, WordRecord record, Utf8Buffer output) => false;
}

/// <summary>
/// An imported dictionary, which at level none gives MeCab's own output. Its doubtful entries are our additions. A
/// record's note is the word's fields as they stand, less the tag if it starts with a comma.
/// </summary>
internal sealed class MecabKind : DictionaryKind
{
    public override uint NeedsEdit => Entry.Doubtful;

    public override bool TakesTextAsItIs(Level level) => level == Level.None;

    public override ReadOnlySpan<byte> WakatiEnd(Level level) => TakesTextAsItIs(level) ? " "u8 : default;

    public override bool IsListed(in Entry entry) => entry.IsCertain;

    public override ReadOnlySpan<byte> Representative(WordRecord record) => default;

    public override bool TryWriteOwnFields(ReadOnlySpan<byte> tag, WordRecord record, Utf8Buffer output)
    {
        output.Append(record.Note.StartsWith((byte)',') ? tag : default);
        output.Append(record.Note);
        return true;
    }
}
