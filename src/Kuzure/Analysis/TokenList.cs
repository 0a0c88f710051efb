using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Patterns;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Analysis;

/// <summary>
/// The result of an analysis, in reusable memory: it turns paths through lattices into tokens and normal forms.
/// </summary>
internal sealed class TokenList(SystemDictionary dictionary)
{
    /// <summary>How many characters may be read past the end of the text and of its normal forms.</summary>
    public const int Padding = 8;

    // The buffer of strings made on demand doubles up to this many characters.
    private const int LargestStringBuffer = 1 << 20;

    private readonly TypedForms _typedForms = new();
    private readonly SurplusTokens _surplus = new();

    // The normal forms of the lines that have characters which were looked up as plain ones, with the plain ones.
    private readonly List<char> _plain = [];
    private TokenRow[] _rows = new TokenRow[64];
    private char[] _text = new char[256], _normal = new char[256], _strings = new char[256];
    private int _normalLength, _stringsLength;
    private bool _rewritesVariants, _hasReplacement;
    private UserForms? _userForms;

    public SystemDictionary Dictionary => dictionary;

    public UserForms UserForms => _userForms ??= new UserForms(dictionary);

    /// <summary>
    /// Whether another model is to analyse the result. It then gives users' words their normal forms, and chants their
    /// <see cref="SurplusTokens"/>.
    /// </summary>
    public bool OnlyMends { get; init; }

    public Level Level { get; private set; }

    public int Count { get; private set; }

    /// <summary>Changes whenever tokens are forgotten, and so outdates what was worked out from them.</summary>
    public long Version { get; private set; }

    public int TextLength { get; private set; }

    public ReadOnlySpan<char> Text => _text.AsSpan(0, TextLength);

    /// <summary>
    /// The normal forms, joined. At level none these are the spelling level's, from which lemmas are still taken.
    /// </summary>
    public ReadOnlySpan<char> Mended => _normal.AsSpan(0, _normalLength);

    /// <summary><see cref="Text"/> and at least <see cref="Padding"/> characters that mean nothing.</summary>
    public ReadOnlySpan<char> PaddedText => _text;

    /// <summary>The same for <see cref="Mended"/>.</summary>
    public ReadOnlySpan<char> PaddedMended => _normal;

    public ReadOnlySpan<TokenRow> Rows => _rows.AsSpan(0, Count);

    public ref readonly TokenRow this[int index] => ref _rows.AsSpan(0, Count)[index];

    /// <inheritdoc cref="Word"/>
    public ReadOnlySpan<char> WordOf(int index) => Word(this[index]);

    /// <summary>The mended word that a token's entry stands for.</summary>
    public ReadOnlySpan<char> Word(scoped in TokenRow row) => WordsAround(row)[row.Word.Start..row.Word.End];

    /// <summary>The text in which a token's <see cref="TokenRow.Word"/> lies, with the rest of its line.</summary>
    public ReadOnlySpan<char> WordsAround(scoped in TokenRow row) =>
        row.HasPlainWord ? CollectionsMarshal.AsSpan(_plain) : Mended;

    /// <summary>The words of some tokens of one line.</summary>
    public ReadOnlySpan<char> Words(int first, int last) =>
        WordsAround(this[first])[this[first].Word.Start..this[last].Word.End];

    /// <summary>Whether there is a token whose word follows at once on that of the one before it.</summary>
    public bool Adjoins(int index) => index < Count
        && _rows[index].Word.Start == _rows[index - 1].Word.End
        && _rows[index].HasPlainWord == _rows[index - 1].HasPlainWord;

    public ReadOnlySpan<char> PlainNormal(scoped in TokenRow row) => row.HasPlainWord
        ? CollectionsMarshal.AsSpan(_plain)[row.PlainNormal.Start..row.PlainNormal.End]
        : Mended[row.Normal.Start..row.Normal.End];

    /// <param name="text">The text to be analysed.</param>
    /// <param name="level">The level of its normal forms.</param>
    /// <param name="rewritesVariants">
    /// False to leave the dictionary's variants as they are spelled, when the CRF alone is to edit.
    /// </param>
    public void Reset(ReadOnlySpan<char> text, Level level, bool rewritesVariants = true)
    {
        Reserve(ref _text, text.Length + Padding);
        text.CopyTo(_text);
        TextLength = text.Length;
        Level = level;
        _rewritesVariants = rewritesVariants;
        _plain.Clear();
        Truncate(0);
    }

    /// <summary>Forgets the tokens from this one on.</summary>
    public void Truncate(int count)
    {
        Count = count;
        Version++;
        _normalLength = count > 0 ? _rows[count - 1].Normal.End : 0;
        _stringsLength = 0;
    }

    /// <summary>Adds a token that is its own normal form.</summary>
    public void AddVerbatim(int start, int end, int entry)
    {
        var normal = new Stretch(_normalLength, _normalLength + end - start);
        Write(Text[start..end]);
        NewRow() = new TokenRow { Surface = new Stretch(start, end), Normal = normal, Word = normal, Entry = entry };
    }

    /// <summary>
    /// Adds a token for each edge of a path through the line that starts at <paramref name="offset"/> in the text.
    /// </summary>
    public void AddPath(LatticeBuilder builder, ReadOnlySpan<int> path, int offset) =>
        Add(builder, path, offset, 0, builder.Line.Length);

    /// <summary>Adds the <see cref="SurplusTokens"/> of the last line, which starts at a token and an offset.</summary>
    public void AddSurplus(int first, int offset, ReadOnlySpan<Repeat> chants)
    {
        if (!chants.IsEmpty && !OnlyMends)
        {
            var rows = _surplus.Add(_rows.AsSpan(first..Count), Text, offset, chants);
            Count = first + rows.Length;
            Reserve(ref _rows, Count);
            rows.CopyTo(_rows.AsSpan(first));
            LayOutWords(first);
        }
    }

    /// <summary>The same for the steps that patterns take through a line.</summary>
    public void AddSteps(FoldedText folded, ReadOnlySpan<Step> steps, PatternTable patterns, int offset)
    {
        var chars = folded.Chars;
        int first = Count, count = 0, at = 0, written = 0;
        Reserve(ref _rows, first + steps.Length);
        var rows = _rows.AsSpan(first);
        foreach (ref readonly var step in steps)
        {
            int next = at + step.Length;
            int start = _normalLength + at - written;
            int end = start + step.Length;
            if (step.Kind != StepKind.Plain)
            {
                Write(chars[written..at]);
                written = next;
                if (step.Kind == StepKind.Lengthening)
                {
                    ref var drawnOut = ref rows[count - 1].Surface;
                    drawnOut = drawnOut with { End = offset + folded.SourceOffset(next) };
                    at = next;
                    continue;
                }

                Write(step.Kind == StepKind.Edited ? patterns.Spelling(step) : chars[at..next]);
                RewriteVariant(dictionary.Entries[step.Entry], start);
                end = _normalLength;
            }

            ref var row = ref rows[count++];
            row.Surface = SourceOf(folded, offset, at, next);
            row.Normal = row.Word = new Stretch(start, end);
            row.Entry = step.Entry;
            row.StemLength = step.StemLength;
            row.User = null;
            row.HasPlainWord = false;
            at = next;
        }

        Count += count;
        Write(chars[written..]);
        Unfold(folded, first, offset);
    }

    /// <summary>Replaces the tokens with that of one edge; with none, if the edge has no surface.</summary>
    public void SetEdge(LatticeBuilder builder, int edge, int offset)
    {
        Truncate(0);
        Add(builder, [edge], offset, builder.Lattice[edge].Start, builder.Lattice[edge].End);
    }

    /// <summary>
    /// Strings made on demand. They stay valid until the list changes, since a buffer that is outgrown is left as it
    /// is.
    /// </summary>
    public ReadOnlySpan<char> Concat(
        scoped ReadOnlySpan<char> head,
        ReadOnlySpan<byte> middle,
        ReadOnlySpan<byte> tail = default,
        bool toHiragana = false)
    {
        int most = head.Length + middle.Length + tail.Length;
        if (_strings.Length - _stringsLength < most)
        {
            int doubled = Math.Min(2 * _strings.Length, LargestStringBuffer);
            _strings = new char[Math.Max(doubled, most)];
            _stringsLength = 0;
        }

        var free = _strings.AsSpan(_stringsLength);
        for (int i = 0; i < head.Length; i++)
        {
            free[i] = toHiragana ? Kana.ToHiragana(head[i]) : head[i];
        }

        int length = head.Length + (middle.IsEmpty ? 0 : Encoding.UTF8.GetChars(middle, free[head.Length..]));
        length += tail.IsEmpty ? 0 : Encoding.UTF8.GetChars(tail, free[length..]);
        _stringsLength += length;
        return free[..length];
    }

    private static void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            Array.Resize(ref array, length + (length / 2));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Stretch SourceOf(FoldedText folded, int offset, int start, int end) =>
        new(offset + folded.SourceOffset(start), offset + folded.SourceOffset(end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TokenRow NewRow()
    {
        if (Count == _rows.Length)
        {
            Reserve(ref _rows, Count + 1);
        }

        return ref _rows[Count++];
    }

    private void Add(LatticeBuilder builder, ReadOnlySpan<int> path, int offset, int from, int to)
    {
        var folded = builder.Line.Text;
        var chars = folded.Chars;
        int first = Count;
        int written = from;
        foreach (int index in path)
        {
            ref readonly var edge = ref builder.Lattice[index];
            if (edge.Start > from)
            {
                AddSkipped(builder, offset, from, edge.Start, written);
            }

            from = edge.End;
            ref readonly var entry = ref dictionary.Entries[edge.Entry];
            dictionary.PrefetchRecord(entry);
            var user = edge.Origin.IsUser && !OnlyMends ? builder.UserMatches[edge.Origin.Match].Word : null;
            int start = _normalLength + edge.Start - written;
            int end = start + edge.End - edge.Start;
            if (edge.Edits != 0 || entry.IsVariant || user is not null)
            {
                // Words that stay as they are were left to be copied in one go.
                Write(chars[written..edge.Start]);
                WriteNormal(builder, edge, entry, user);
                written = edge.End;
                end = _normalLength;
            }

            ref var row = ref NewRow();
            row.Surface = SourceOf(folded, offset, edge.Start, edge.End);
            row.Normal = row.Word = new Stretch(start, end);
            row.Entry = edge.Entry;
            row.StemLength = user is null ? edge.Origin.StemLength : user.Normal?.Length ?? user.FoldedLength;
            row.User = user;
            row.HasPlainWord = false;
        }

        if (to > from)
        {
            AddSkipped(builder, offset, from, to, written);
        }

        Write(chars[written..to]);
        if (_hasReplacement)
        {
            _hasReplacement = false;
            _normalLength = _rows[first].Normal.Start;
            Write(UserForms.Replace(_rows.AsSpan(first..Count), _normal));
        }

        Unfold(folded, first, offset);
    }

    // Fits a line's tokens, from the first on, to the line as it was typed.
    private void Unfold(FoldedText folded, int first, int offset)
    {
        if (!folded.IsUnchanged)
        {
            MergeEmptySurfaces(first, offset, folded.MendedWords);
            if (!folded.MadePlain.IsEmpty && Count > first)
            {
                RestoreTypedForms(first, offset, folded.MadePlain);
            }
        }
    }

    // Writes the normal forms from a token on once more. Lemmas and readings are still taken from the plain ones.
    private void RestoreTypedForms(int first, int offset, ReadOnlySpan<TextEdit> forms)
    {
        int from = _rows[first].Normal.Start;
        int shift = _plain.Count - from;
        _plain.AddRange(Mended[from..]);
        _normalLength = from;
        foreach (ref var row in _rows.AsSpan(first..Count))
        {
            var surface = new Stretch(row.Surface.Start - offset, row.Surface.End - offset);
            var own = TypedForms.Take(ref forms, surface);
            row.PlainNormal = new Stretch(row.Normal.Start + shift, row.Normal.End + shift);
            row.Word = new Stretch(row.Word.Start + shift, row.Word.End + shift);
            row.HasPlainWord = true;
            var normal = PlainNormal(row);
            bool isReplaced = row.User is { Normal: { } given } user && given != user.Stem;
            int start = _normalLength;
            Write(isReplaced ? normal : _typedForms.Restore(normal, Text[offset..], surface, own));
            row.Normal = new Stretch(start, _normalLength);
        }
    }

    // Gives each token a word of its own, so that those of neighbours lie side by side though some are copies.
    private void LayOutWords(int first)
    {
        foreach (ref var row in _rows.AsSpan(first..Count))
        {
            int start = _plain.Count;
            _plain.AddRange(Word(row));
            row.Word = new Stretch(start, _plain.Count);
            row.HasPlainWord = true;
        }
    }

    // Spaces that the lattice passed over are a token too.
    private void AddSkipped(LatticeBuilder builder, int offset, int start, int end, int written)
    {
        var normal = new Stretch(_normalLength + start - written, _normalLength + end - written);
        var surface = SourceOf(builder.Line.Text, offset, start, end);
        NewRow() = new TokenRow { Surface = surface, Normal = normal, Word = normal, Entry = builder.SpaceEntry };
    }

    private void Write(ReadOnlySpan<char> chars)
    {
        Reserve(ref _normal, _normalLength + chars.Length + Padding);
        chars.CopyTo(_normal.AsSpan(_normalLength));
        _normalLength += chars.Length;
    }

    private void WriteNormal(LatticeBuilder builder, in Edge edge, in Entry entry, UserWord? user)
    {
        int start = _normalLength;
        WriteEdited(builder, edge.Start, edge.End, edge.Edits);
        RewriteVariant(entry, start);
        _hasReplacement |= user?.Replacement is not null;
        if (user?.Normal is { } stem)
        {
            var ending = Concat(Mended[Math.Min(start + user.FoldedLength, _normalLength)..], default);
            _normalLength = start;
            Write(stem);
            Write(ending);
        }
    }

    // Gives the word that was just written, from a position on, its ending at this level.
    private void RewriteVariant(in Entry entry, int start)
    {
        if (entry.IsVariant && _rewritesVariants)
        {
            ref readonly var form = ref dictionary.Forms[entry.Form];
            _normalLength = Math.Max(start, _normalLength - form.Cut);
            Write(dictionary.Utf16(Level == Level.Standard ? form.Standard : form.Spelling));
        }
    }

    private void WriteEdited(LatticeBuilder builder, int start, int end, int edits)
    {
        var chars = builder.Line.Text.Chars;
        if (edits == 0)
        {
            Write(chars[start..end]);
            return;
        }

        char scratch = default;
        var link = builder.Lookup[edits];
        var site = builder.Lookup.Sites[link.Site];
        WriteEdited(builder, start, site.Start, link.Previous);
        Write(builder.Lookup.Sites.Normal(site, ref scratch));
        Write(chars[site.End..end]);
    }

    // A word that the CRF inserted has no surface (the い of 見てます → 見ています), so it joins the token after it, or
    // the last.
    private void MergeEmptySurfaces(int first, int offset, MendedWords mended)
    {
        int count = first;
        int normalStart = _rows[first].Normal.Start;
        foreach (var row in _rows.AsSpan(first..Count))
        {
            if (row.Surface.End > row.Surface.Start)
            {
                _rows[count++] = row with { Normal = new Stretch(normalStart, row.Normal.End) };
                normalStart = row.Normal.End;
            }
            else if (count > first && mended.GrewAt(row.Surface.Start - offset))
            {
                _rows[count - 1].Normal = _rows[count - 1].Normal with { End = row.Normal.End };
                normalStart = row.Normal.End;
            }
        }

        Count = count;
        if (count > first)
        {
            _rows[count - 1].Normal = _rows[count - 1].Normal with { End = _normalLength };
        }
    }
}
