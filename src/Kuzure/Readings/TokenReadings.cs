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

    public ReadingLexicon Lexicon => _lexicon;

    public ref readonly ReadingRow this[int token]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (_version != _tokens.Version)
            {
                ReadAll();
            }

            return ref _rows[token];
        }
    }

    public TokenView Token(int index) => new(_tokens, _details, index);

    public WordKind KindOf(int index)
    {
        ref readonly var row = ref _tokens[index];
        var kind = row.StemLength == 0 ? _kinds.OfEntry(row.Entry) : default;
        return kind != default ? kind : _kinds.Of(Token(index));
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
        var token = Token(index);
        if (WordKinds.IsOneWord(token))
        {
            return _kinds.ChoiceOf(token) is { Options.Length: > 0 } own ? own : null;
        }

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
        if (kind.HasFlag(WordKind.Chosen) && ChoiceOf(index) is { } choice)
        {
            int best = Choose(choice, index, index);
            bool isStored = choice.Options[best].IsStored && WordKinds.IsOneWord(Token(index));
            _rows[index] = isStored ? default : new ReadingRow { Place = ReadingPlace.Option, Start = best };
        }
        else if ((kind & (WordKind.Chosen | WordKind.Pieced)) != 0)
        {
            int start = _rows.Kana.Length;
            bool isName = Token(index).Pos.SubTag is JumanSubTag.Person or JumanSubTag.Place;
            _pieces.Read(_tokens.WordOf(index), isName, _rows.Kana);
            _rows.ComposeFrom(index, start);
        }
    }

    private void ReadAll()
    {
        _version = _tokens.Version;
        _rows.Reset(_tokens.Count);
        for (int next = 0; next < _tokens.Count;)
        {
            var kind = KindOf(next);
            next = kind == WordKind.Known ? next + 1 : Read(next, kind);
        }
    }

    /// <returns>The next token to read.</returns>
    private int Read(int first, WordKind kind)
    {
        for (int last = kind.HasFlag(WordKind.Joins) ? ReachOfCompound(first) : first; last > first; last--)
        {
            if (TryCompound(first, last))
            {
                return last + 1;
            }
        }

        int next = kind.HasFlag(WordKind.Numeral) ? _numbers.Read(first) : first;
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
        choice.Options.Length == 1 ? 0 : choice.Choose(Context.Around(first, last), _kinds.Model.Weights);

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
