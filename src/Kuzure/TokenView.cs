using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.IO;
using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure;

/// <summary>A <see cref="Token"/> that lives in a <see cref="Worker"/>'s memory, until that worker's next analysis.</summary>
public readonly ref struct TokenView
{
    private readonly TokenList _tokens;
    private readonly ref readonly TokenRow _row;
    private readonly ref readonly Entry _entry;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TokenView(TokenList tokens, int index)
    {
        _tokens = tokens;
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
    public ReadOnlySpan<char> Lemma =>
        _row.StemLength > 0 ? _tokens.Concat(_row.User is { } user ? user.Lemma : Stem, Record.Lemma)
        : Record.Lemma.IsEmpty ? Word : _tokens.Concat(default, Record.Lemma);

    /// <inheritdoc cref="Token.Reading"/>
    public ReadOnlySpan<char> Reading
    {
        get
        {
            if (HasStoredReading)
            {
                return _tokens.Concat(default, Record.ReadingStem, ReadingEnding);
            }

            var stem = _row.User?.Reading is { } given ? given : _row.StemLength > 0 ? Stem : Word;
            foreach (char c in _row.User?.Reading is null ? stem : [])
            {
                if (!Kana.IsKana(c))
                {
                    return "*";
                }
            }

            return _tokens.Concat(stem, ReadingEnding, toHiragana: true);
        }
    }

    /// <inheritdoc cref="Token.Normal"/>
    public ReadOnlySpan<char> Normal => _tokens.Level == Level.None ? Surface : _tokens.Mended[_row.Normal.Start.._row.Normal.End];

    /// <inheritdoc cref="Token.NormalPos"/>
    public PartOfSpeech NormalPos => _tokens.Dictionary.Tag(NormalPosId);

    /// <inheritdoc cref="Token.IsUnknown"/>
    public bool IsUnknown => _row.StemLength > 0 && _row.User is null;

    /// <summary>Its entry in the model.</summary>
    internal int EntryId => _row.Entry;

    /// <summary>Whether its entry is its own. Users' and unknown words share those of the paradigms.</summary>
    internal bool HasOwnEntry => _row.StemLength == 0;

    /// <summary>A small number that stands for <see cref="Pos"/> in this model, for caches.</summary>
    internal int PosId => Form.Pos;

    /// <summary>The same for <see cref="NormalPos"/>.</summary>
    internal int NormalPosId => Normal.SequenceEqual(Surface) ? Form.Pos : Form.NormalPos;

    /// <summary>The lemma as the model stores it; empty if it stores none, and <see cref="Lemma"/> must be used.</summary>
    internal ReadOnlySpan<byte> LemmaUtf8 => _row.StemLength > 0 ? default : Record.Lemma;

    /// <summary>The same for <see cref="Reading"/>.</summary>
    internal ReadOnlySpan<byte> ReadingUtf8 => _row.StemLength > 0 || !ReadingEnding.IsEmpty ? default : Record.ReadingStem;

    /// <summary>JUMAN's representative spelling (子供/こども for 子ども) in UTF-8; empty if there is none.</summary>
    internal ReadOnlySpan<byte> RepresentativeUtf8 => _tokens.Dictionary.IsImported ? default : Record.Note;

    private ref readonly WordForm Form => ref _tokens.Dictionary.Forms[_entry.Form];

    private WordRecord Record => _tokens.Dictionary.Record(_entry);

    private ReadOnlySpan<byte> ReadingEnding => _tokens.Dictionary.Utf8(Form.ReadingEnding);

    private bool HasStoredReading => _row.StemLength == 0 && (!Record.ReadingStem.IsEmpty || !ReadingEnding.IsEmpty);

    private ReadOnlySpan<char> Word => _tokens.Mended[_row.Word.Start.._row.Word.End];

    private ReadOnlySpan<char> Stem => Word[..Math.Min(_row.StemLength, Word.Length)];

    /// <summary>Writes the dictionary's comma-separated fields, as MeCab prints them.</summary>
    internal void WriteFields(Utf8Buffer output)
    {
        var dictionary = _tokens.Dictionary;
        var record = dictionary.Record(_entry);
        if (dictionary.IsImported && _row.User is null)
        {
            output.Append(record.Note.StartsWith((byte)',') ? dictionary.TagUtf8(Form.Pos) : default);
            output.Append(record.Note);
            return;
        }

        output.Append(dictionary.TagUtf8(Form.Pos));
        output.Append((byte)',');
        if (_row.StemLength == 0 && !record.Lemma.IsEmpty)
        {
            output.Append(record.Lemma);
        }
        else
        {
            CsvLine.Append(output, Lemma);
        }

        output.Append((byte)',');
        if (_row.StemLength == 0 && !record.ReadingStem.IsEmpty)
        {
            output.Append(record.ReadingStem);
            output.Append(ReadingEnding);
        }
        else
        {
            CsvLine.Append(output, Reading);
        }

        output.Append(record.Note.IsEmpty ? ",*"u8 : ",代表表記:"u8);
        output.Append(record.Note);
    }
}
