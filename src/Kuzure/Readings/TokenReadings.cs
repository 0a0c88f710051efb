using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Readings.Choosing;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings;

/// <summary>
/// Gives the tokens of a text their readings, from left to right and only when one is asked for. Tokens that spell a
/// listed compound may be read as that; numbers are read with their counters; any other word has one reading, or a
/// choice that its neighbours decide, or is read piece by piece.
/// </summary>
internal sealed class TokenReadings
{
    /// <summary>The most tokens that a compound has.</summary>
    public const int MostParts = 4;

    // The choices that belong to no entry are forgotten when there are this many.
    private const int MostKeptChoices = 1 << 14;

    private readonly TokenList _tokens;
    private readonly TokenDetails _details;
    private readonly WordKinds _kinds;
    private readonly ReadingLexicon _lexicon;
    private readonly ReadingRows _rows = new();
    private readonly NumberTokens _numbers;
    private readonly WordPieces _pieces;
    private readonly Dictionary<(uint Text, uint Entries), ReadingChoice?> _choices = [];
    private int[] _toRead = [];
    private long _version = -1;

    public TokenReadings(TokenList tokens, TokenDetails details, WordKinds kinds)
    {
        _tokens = tokens;
        _details = details;
        _kinds = kinds;
        _lexicon = kinds.Model.Lexicon;
        _numbers = new NumberTokens(tokens, this, _rows);
        _pieces = new WordPieces(_lexicon);
        Context = new ReadingContext(tokens);
    }

    public ReadingContext Context { get; }

    public WordKinds Kinds => _kinds;

    public ReadingLexicon Lexicon => _lexicon;

    /// <summary>A row for each token, until the tokens change.</summary>
    public ReadOnlySpan<ReadingRow> Rows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_version != _tokens.Version)
            {
                ReadAll();
            }

            return _rows.First(_tokens.Count);
        }
    }

    public ref readonly ReadingRow this[int token] => ref Rows[token];

    public TokenView Token(int index) => new(_tokens, _details, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordKind KindOf(int index)
    {
        ref readonly var row = ref _tokens[index];
        var kind = row.StemLength == 0 ? _kinds.OfEntry(row.Entry) : default;
        return kind != default ? kind : FindKind(index);
    }

    /// <summary>The last of the tokens that make one word with this one.</summary>
    public int LastJoinedTo(int token)
    {
        while (token + 1 < _tokens.Count && this[token + 1].IsJoined)
        {
            token++;
        }

        return token;
    }

    /// <summary>The reading of a token. What cannot be read is left in it, and * stands for a word with none.</summary>
    public ReadOnlySpan<char> Of(int index)
    {
        ref readonly var row = ref this[index];
        if (row.Place != ReadingPlace.Option)
        {
            return row.Place == ReadingPlace.Stored ? Token(index).StoredReading : _rows.Composed(index);
        }

        var choice = ChoiceOf(index)!;
        return _tokens.Concat(choice.Options[row.Start].Kana, choice.Ending);
    }

    /// <summary>The ways to read a token that is <see cref="WordKind.Chosen"/>; null if none is listed.</summary>
    public ReadingChoice? ChoiceOf(int index)
    {
        if (IsOneWord(index))
        {
            var own = _kinds.ChoiceOfEntry(_tokens[index].Entry) ?? _kinds.ChoiceOf(Token(index));
            return own.Count > 0 ? own : null;
        }

        var token = Token(index);
        if (!token.HasStoredReading && _lexicon.Find(token.Word).IsEmpty && _lexicon.Find(token.Lemma).IsEmpty)
        {
            return null;
        }

        var key = (StableHash.Of(token.Word), StableHash.Of((uint)token.EntryId, (uint)token.NormalPosId));
        return _choices.TryGetValue(key, out var choice) ? choice : Keep(key, WordOptions.Of(token, _kinds.Model));
    }

    /// <summary>The last token that a compound which starts with this one can reach.</summary>
    public int ReachOfCompound(int first)
    {
        int last = first;
        while (last + 1 < first + MostParts && _tokens.Adjoins(last + 1) && _tokens.WordOf(last + 1) is [var next, ..]
            && _lexicon.MayJoin(_tokens.Words(first, last), next) && _tokens[last + 1].User is null)
        {
            last++;
        }

        return last;
    }

    /// <summary>The ways to read some tokens as one word; null if they spell none.</summary>
    public ReadingChoice? CompoundOf(int first, int last)
    {
        var spelling = _tokens.Words(first, last);
        uint entries = 0;
        for (int i = first; i <= last; i++)
        {
            entries = StableHash.Of(entries, (uint)_tokens[i].Entry, (uint)_tokens.WordOf(i).Length);
        }

        var key = (StableHash.Of(spelling), entries);
        if (_choices.TryGetValue(key, out var choice) || _lexicon.Find(spelling).IsEmpty)
        {
            return choice;
        }

        return Keep(key, NumberTokens.IsCounted(spelling) ? null : MakeCompound(first, last));
    }

    /// <summary>Reads a token by itself and its neighbours.</summary>
    public void ReadWord(int index, WordKind kind)
    {
        if ((kind & WordKind.Chosen) != 0 && ChoiceOf(index) is { } choice)
        {
            int best = Choose(choice, index, index);
            if (best != choice.Stored || !IsOneWord(index))
            {
                _rows[index] = new ReadingRow { Place = ReadingPlace.Option, Start = best };
            }
        }
        else if ((kind & (WordKind.Chosen | WordKind.Pieced)) != 0)
        {
            int start = _rows.Kana.Length;
            bool isName = Token(index).Pos.SubTag is JumanSubTag.Person or JumanSubTag.Place;
            _pieces.Read(_tokens.WordOf(index), isName, _rows.Kana);
            _rows.ComposeFrom(index, start);
        }
    }

    // Only such a token has its entry's kind and choice, once its kind was asked for.
    private bool IsOneWord(int index) => _tokens[index].StemLength == 0 && _kinds.OfEntry(_tokens[index].Entry) != 0;

    // Most words that have no kind of their entry's are variants or unknown words in kana.
    private WordKind FindKind(int index)
    {
        ref readonly var row = ref _tokens[index];
        bool isOneWord = row.StemLength == 0 && !_tokens.Dictionary.Entries[row.Entry].IsVariant;
        bool isKana = !isOneWord && row.User is null && ReadScripts.IsAllKana(_tokens.Word(row));
        return isKana ? WordKind.Known : _kinds.Of(Token(index));
    }

    private void ReadAll()
    {
        _version = _tokens.Version;
        var rows = _rows.Reset(_tokens.Count);
        if (_toRead.Length < rows.Length)
        {
            _toRead = new int[2 * rows.Length];
        }

        // Few tokens need any work. They are listed with no branch, since which they are cannot be guessed.
        int count = 0;
        WordKind joins = default;
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            var kind = KindOf(i);
            rows[i] = new ReadingRow { Kind = kind & (joins | ~WordKind.Joins) };
            _toRead[count] = i;
            count += (kind & (joins | WordKind.Numeral | WordKind.Chosen | WordKind.Pieced)) != 0 ? 1 : 0;
            joins = (WordKind)((int)WordKind.JoinsOther << ((kind & WordKind.StartsWithKanji) != 0 ? 1 : 0));
        }

        for (int next = 0; --count >= 0;)
        {
            int token = _toRead[count];
            next = token < next ? next : Read(token, rows[token].Kind);
        }
    }

    /// <returns>The next token to read.</returns>
    private int Read(int first, WordKind kind)
    {
        for (int last = (kind & WordKind.Joins) != 0 ? ReachOfCompound(first) : first; last > first; last--)
        {
            if (TryCompound(first, last))
            {
                return last + 1;
            }
        }

        int next = (kind & WordKind.Numeral) != 0 ? _numbers.Read(first) : first;
        if (next == first)
        {
            ReadWord(next++, kind);
        }

        return next;
    }

    private bool TryCompound(int first, int last)
    {
        var option = CompoundOf(first, last) is { } choice ? choice.Options[Choose(choice, first, last)] : null;
        if (option is null or { Kana: "" })
        {
            return false;
        }

        for (int i = first, start = 0; i <= last; start = option.Ends[i++ - first])
        {
            _rows.Compose(i, option.Kana.AsSpan(start..option.Ends[i - first])).IsJoined = i > first;
        }

        return true;
    }

    private int Choose(ReadingChoice choice, int first, int last) =>
        choice.Count == 1 ? 0 : choice.Choose(Context.At(first, last), _kinds.Model.Weights);

    private ReadingChoice MakeCompound(int first, int last)
    {
        string[] parts = [.. Enumerable.Range(first, last - first + 1).Select(i => _tokens.WordOf(i).ToString())];
        uint tags = StableHash.Of(ReadingContext.HashOf(Token(first).Pos), ReadingContext.HashOf(Token(last).Pos));
        return CompoundOptions.Of(parts, tags, _kinds.Model);
    }

    private ReadingChoice? Keep((uint, uint) key, ReadingChoice? choice)
    {
        if (_choices.Count == MostKeptChoices)
        {
            _choices.Clear();
        }

        return _choices[key] = choice is { Options: [] or [{ Kana: "" }] } ? null : choice;
    }
}
