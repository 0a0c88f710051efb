using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.IO;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Output;
using Kuzure.Readings;

namespace Kuzure;

/// <summary>
/// A <see cref="Token"/> that lives in a <see cref="Worker"/>'s memory, until that worker's next analysis.
/// </summary>
public readonly ref struct TokenView
{
    private readonly TokenList _tokens;
    private readonly TokenDetails _details;
    private readonly ref readonly TokenRow _row;
    private readonly ref readonly Entry _entry;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TokenView(TokenList tokens, TokenDetails details, int index)
    {
        _tokens = tokens;
        _details = details;
        Index = index;
        _row = ref tokens[index];
        _entry = ref tokens.Dictionary.Entries[_row.Entry];
    }

    /// <inheritdoc cref="Token.Surface"/>
    public ReadOnlySpan<char> Surface => _tokens.Text[_row.Surface.Start.._row.Surface.End];

    /// <inheritdoc cref="Token.Range"/>
    public Range Range => _row.Surface.Start.._row.Surface.End;

    /// <inheritdoc cref="Token.Pos"/>
    public PartOfSpeech Pos => _tokens.Dictionary.Tag(PosId);

    /// <inheritdoc cref="Token.Lemma"/>
    public ReadOnlySpan<char> Lemma
    {
        get
        {
            if (!HasOwnEntry)
            {
                return User switch
                {
                    null => _tokens.Concat(Stem, Record.Lemma),
                    { Replacement: not null } user => _tokens.UserForms.Lemma(user),
                    var user => _tokens.Concat(user.Lemma, Record.Lemma),
                };
            }

            return Record.Lemma.IsEmpty ? Word : _tokens.Concat(default, Record.Lemma);
        }
    }

    /// <inheritdoc cref="Token.Key"/>
    public ReadOnlySpan<char> Key => _details.Keys.Key(this);

    /// <summary>
    /// A second term for a search index, beside <see cref="Key"/>; usually empty. It is the hiragana itself where
    /// context chooses the key, since a query has none, and the noun of a compound verb: 引っ越し for 引っ越した.
    /// </summary>
    public ReadOnlySpan<char> SearchAlias => _details.Keys.SearchAlias(this);

    /// <inheritdoc cref="Token.Reading"/>
    public ReadOnlySpan<char> Reading => _details.Reading(this);

    /// <inheritdoc cref="Token.Normal"/>
    public ReadOnlySpan<char> Normal =>
        _tokens.Level == Level.None ? Surface : _tokens.Mended[_row.Normal.Start.._row.Normal.End];

    /// <inheritdoc cref="Token.NormalPos"/>
    public PartOfSpeech NormalPos => _tokens.Dictionary.Tag(NormalPosId);

    /// <inheritdoc cref="Token.IsUnknown"/>
    public bool IsUnknown => !HasOwnEntry && User is null;

    /// <summary>Its place among the worker's tokens.</summary>
    internal int Index { get; }

    /// <summary>The model's words.</summary>
    internal SystemDictionary Dictionary => _tokens.Dictionary;

    /// <summary>The user's word that it is, if it is one.</summary>
    internal UserWord? User => _row.User;

    /// <summary>Its entry in the model.</summary>
    internal int EntryId => _row.Entry;

    /// <summary>Whether its entry is its own. Users' and unknown words share those of the paradigms.</summary>
    internal bool HasOwnEntry => _row.StemLength == 0;

    /// <summary>A small number that stands for <see cref="Pos"/> in this model, for caches.</summary>
    internal int PosId => User is { } user ? _tokens.UserForms.Pos(user, Form.Pos) : Form.Pos;

    /// <summary>The same for the tag of the word that <see cref="Lemma"/> names, at every level.</summary>
    internal int LemmaPosId => Form.NormalPos;

    /// <summary>The same for <see cref="NormalPos"/>.</summary>
    internal int NormalPosId => User switch
    {
        _ when Normal.SequenceEqual(Surface) => PosId,
        null => Form.NormalPos,
        var user => _tokens.UserForms.NormalPos(user, Form.NormalPos),
    };

    /// <summary>
    /// The lemma as the model stores it; empty if it stores none, and <see cref="Lemma"/> must be used.
    /// </summary>
    internal ReadOnlySpan<byte> LemmaUtf8 => HasOwnEntry ? Record.Lemma : default;

    /// <summary>The same for <see cref="Reading"/>.</summary>
    internal ReadOnlySpan<byte> ReadingUtf8 => ReadingEnding.IsEmpty ? ReadingStem : default;

    /// <summary><see cref="Reading"/> without <see cref="ReadingEnding"/>, if it is the stored one.</summary>
    internal ReadOnlySpan<byte> ReadingStem =>
        HasOwnEntry && ReadingRow.Place == ReadingPlace.Stored ? Record.ReadingStem : default;

    /// <summary>Where <see cref="Reading"/> is to be found.</summary>
    internal ReadingRow ReadingRow => _details.ReadingRow(Index);

    /// <summary>The reading that it has whatever its context.</summary>
    internal ReadOnlySpan<char> StoredReading => _details.StoredReading(this);

    /// <summary>JUMAN's representative spelling (子供/こども for 子ども) in UTF-8; empty if there is none.</summary>
    internal ReadOnlySpan<byte> RepresentativeUtf8 => Dictionary.Kind.Representative(Record);

    /// <summary>The strings of its entry.</summary>
    internal WordRecord Record => Dictionary.Record(_entry);

    /// <summary>What follows the reading of the stem, in UTF-8.</summary>
    internal ReadOnlySpan<byte> ReadingEnding =>
        User is { Replacement: not null, Reading: null } ? default : Dictionary.Utf8(Form.ReadingEnding);

    /// <summary>Whether the model holds its whole reading.</summary>
    internal bool HasStoredReading => HasOwnEntry && (!Record.ReadingStem.IsEmpty || !ReadingEnding.IsEmpty);

    /// <summary>The mended word that its entry stands for; at level none, mended as at level spelling.</summary>
    internal ReadOnlySpan<char> Word => _tokens.Word(_row);

    /// <summary>The part of <see cref="Word"/> that a paradigm's entry does not spell.</summary>
    internal ReadOnlySpan<char> Stem => Word[..Math.Min(_row.StemLength, Word.Length)];

    private ref readonly WordForm Form => ref Dictionary.Forms[_entry.Form];

    /// <summary>Another token of the same text.</summary>
    internal TokenView At(int index) => new(_tokens, _details, index);

    /// <summary>Writes the dictionary's comma-separated fields, as MeCab prints them.</summary>
    internal void WriteFields(Utf8Buffer output) => MecabFields.Write(this, output);
}
