using Kuzure.Analysis;
using Kuzure.Lexicon;

namespace Kuzure.Keys;

/// <summary>Gives the keys of one worker's tokens, with no allocation once its buffers have grown.</summary>
internal sealed class KeyFinder(TokenList tokens, KeyTable table)
{
    private const int CacheSize = 1 << 12;

    // The model's entries are in order of use, so the common ones do not share slots.
    private readonly Lookup[] _cache = new Lookup[CacheSize];
    private TagClass?[] _classes = [];
    private char[] _plain = new char[KeyTable.LongestWord];

    /// <summary>The lemma, or else the word itself: MeCab's dictionaries give * for a word they lack.</summary>
    public static ReadOnlySpan<char> LemmaOf(scoped in TokenView token)
    {
        var lemma = token.Lemma;
        if (lemma is not ("" or "*"))
        {
            return lemma;
        }

        return token.Word.IsEmpty ? token.Surface : token.Word;
    }

    /// <inheritdoc cref="Token.Key"/>
    public ReadOnlySpan<char> Key(scoped in TokenView token)
    {
        if (token.User?.Key is { } given)
        {
            return given;
        }

        var found = Find(token);
        var key = found.FollowsPrefix ? WithPrefix(token) : default;
        if (key.Length == 0 && found.Homophones.Length > 0)
        {
            key = FromContext(token, found);
        }

        key = key.Length > 0 ? key : found.Key;
        if (key.Length > 0)
        {
            return table.Text(key);
        }

        return found.IsLemma ? ClassOf(token).WithoutEnding(LemmaOf(token)) : OwnKey(token);
    }

    /// <summary>Whether the token's neighbours have a say in its key.</summary>
    public bool DependsOnContext(scoped in TokenView token) =>
        Find(token) is { FollowsPrefix: true } or { Homophones.Length: > 0 };

    /// <summary>Whether a token's key is the one that its lemma has, and not another that context has chosen.</summary>
    public bool IsKeyOfLemma(scoped in TokenView token, ReadOnlySpan<char> key) =>
        !DependsOnContext(token) || key.SequenceEqual(table.Text(Find(token).Key)) || key.SequenceEqual(Plain(token));

    /// <inheritdoc cref="TokenView.SearchAlias"/>
    public ReadOnlySpan<char> SearchAlias(scoped in TokenView token)
    {
        var key = Key(token);
        if (ClassOf(token).Class.IsVerb() && table.TryGet(KeyHash.Of(Fact.NounOfVerb, key), out uint noun))
        {
            return table.Text(new Slice(noun));
        }

        return Find(token).Homophones.Length > 0 && !token.Word.SequenceEqual(key) ? token.Word : default;
    }

    public TagClass ClassOf(scoped in TokenView token)
    {
        int tag = token.LemmaPosId;
        if (tag >= _classes.Length)
        {
            Array.Resize(ref _classes, 2 * (tag + 1));
        }

        return _classes[tag] ??= TagClass.Of(token.Dictionary.Tag(tag));
    }

    private static int NumberLength(TagClass tag, ReadOnlySpan<char> plain, Span<char> number) =>
        tag.Class == WordClass.Numeral || char.IsAsciiDigit(plain[0]) ? NumberKey.Write(plain, number) : 0;

    private Lookup Find(scoped in TokenView token)
    {
        // An imported dictionary's unknown words share entries, and have * for a lemma.
        if (!token.HasOwnEntry || token.LemmaUtf8 is [(byte)'*'])
        {
            return Search(token);
        }

        // A variant's word differs by level, and so may its homophones.
        int entry = token.EntryId + 1;
        ref var cached = ref _cache[entry & (CacheSize - 1)];
        if (cached.Entry != entry || cached.Level != tokens.Level)
        {
            cached = Search(token) with { Entry = entry, Level = tokens.Level };
        }

        return cached;
    }

    private Lookup Search(scoped in TokenView token)
    {
        var tag = ClassOf(token);
        var plain = Plain(token);
        bool isUsersName = token.User is not null && tag.Class == WordClass.Name;
        bool isNumber = NumberLength(tag, plain, stackalloc char[NumberKey.Longest]) > 0;
        if (isUsersName || isNumber || tag.Class == WordClass.Symbol)
        {
            return default;
        }

        // One entry stands for both widths of a Latin letter, and for either wave dash.
        var lemma = tag.WithoutEnding(LemmaOf(token));
        bool isLemma = plain.SequenceEqual(lemma) && Scripts.IsJapanese(plain);
        var found = new Lookup(table.Find(tag.Class, plain), isLemma);
        if (token.User is not null)
        {
            return found;
        }

        table.TryGet(KanaContext.FormHash(tag.Class, token.Word), out uint homophones);
        bool followsPrefix = table.TryGet(KeyHash.Of(Fact.FollowsPrefix, plain), out _);
        return found with { Homophones = new Slice(homophones), FollowsPrefix = followsPrefix };
    }

    // Valid until the next call.
    private ReadOnlySpan<char> Plain(scoped in TokenView token)
    {
        var lemma = ClassOf(token).WithoutEnding(LemmaOf(token));
        if (_plain.Length < lemma.Length)
        {
            _plain = new char[2 * lemma.Length];
        }

        return _plain.AsSpan(0, PlainSpelling.Write(lemma, _plain));
    }

    private ReadOnlySpan<char> OwnKey(scoped in TokenView token)
    {
        // Case matters in the path of a URL, and nowhere else.
        if (token.Surface.Contains("://", StringComparison.Ordinal))
        {
            return token.Surface;
        }

        var plain = Plain(token);
        Span<char> number = stackalloc char[NumberKey.Longest];
        int length = NumberLength(ClassOf(token), plain, number);
        return tokens.Concat(length > 0 ? number[..length] : plain, default);
    }

    private Slice WithPrefix(scoped in TokenView token)
    {
        if (token.Index == 0)
        {
            return default;
        }

        ulong prefix = KeyHash.Of(token.At(token.Index - 1).Lemma);
        table.TryGet(KeyHash.Combine(prefix, KeyHash.Of(Fact.KeyWithPrefix, Plain(token))), out uint key);
        return new Slice(key);
    }

    private Slice FromContext(scoped in TokenView token, Lookup found)
    {
        Span<ulong> features = stackalloc ulong[KanaContext.FeatureCount];
        KanaContext.Extract(KanaContext.FormHash(ClassOf(token).Class, token.Word), token, tokens.Count, features);
        return KanaContext.Choose(table, table.Homophones(found.Homophones), features, found.Key);
    }

    /// <summary>What the table says of a word out of context.</summary>
    /// <param name="Key">Empty if the word is its own key.</param>
    /// <param name="IsLemma">Whether its own key is its lemma as that stands, less any ending.</param>
    private readonly record struct Lookup(Slice Key, bool IsLemma)
    {
        public Slice Homophones { get; init; }

        public bool FollowsPrefix { get; init; }

        /// <summary>In the cache, one more than the number of its entry.</summary>
        public int Entry { get; init; }

        public Level Level { get; init; }
    }
}
