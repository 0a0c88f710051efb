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
            key = FromContext(token, found.Homophones);
        }

        key = key.Length > 0 ? key : found.Key;
        return key.Length > 0 ? table.Text(key) : OwnKey(token);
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

    private Lookup Find(scoped in TokenView token)
    {
        // An imported dictionary's unknown words share entries, and have * for a lemma.
        if (!token.HasOwnEntry || token.LemmaUtf8 is [(byte)'*'])
        {
            return Search(token);
        }

        ref var cached = ref _cache[token.EntryId & (CacheSize - 1)];
        if (cached.Entry != token.EntryId + 1)
        {
            cached = Search(token) with { Entry = token.EntryId + 1 };
        }

        return cached;
    }

    private Lookup Search(scoped in TokenView token)
    {
        var wordClass = ClassOf(token).Class;
        bool isUsersName = token.User is not null && wordClass == WordClass.Name;
        if (isUsersName || wordClass == WordClass.Symbol)
        {
            return default;
        }

        var plain = Plain(token);
        var key = table.Find(wordClass, plain);
        if (token.User is not null)
        {
            return new Lookup(key, default, FollowsPrefix: false);
        }

        table.TryGet(KanaContext.FormHash(wordClass, token.Word), out uint homophones);
        bool followsPrefix = table.TryGet(KeyHash.Of(Fact.FollowsPrefix, plain, wordClass), out _);
        return new Lookup(key, new Slice(homophones), followsPrefix);
    }

    // Valid until the next call.
    private ReadOnlySpan<char> Plain(scoped in TokenView token)
    {
        var tag = ClassOf(token);
        var lemma = tag.WithoutEnding(LemmaOf(token));
        if (_plain.Length < lemma.Length)
        {
            _plain = new char[2 * lemma.Length];
        }

        // Case matters in an address and in a face.
        return _plain.AsSpan(0, PlainSpelling.Write(lemma, _plain, keepsCase: tag.Class == WordClass.Symbol));
    }

    private ReadOnlySpan<char> OwnKey(scoped in TokenView token)
    {
        var plain = Plain(token);
        Span<char> number = stackalloc char[NumberKey.Longest];
        bool mayBeNumber = ClassOf(token).Class == WordClass.Numeral || char.IsAsciiDigit(plain[0]);
        int length = mayBeNumber ? NumberKey.Write(plain, number) : 0;
        return length > 0 ? tokens.Concat(number[..length], default) : tokens.Concat(plain, default);
    }

    private Slice WithPrefix(scoped in TokenView token)
    {
        if (token.Index == 0)
        {
            return default;
        }

        ulong prefix = KanaContext.NeighbourHash(token.At(token.Index - 1));
        table.TryGet(KeyHash.Combine(prefix, KeyHash.Of(Fact.KeyWithPrefix, Plain(token))), out uint key);
        return new Slice(key);
    }

    private Slice FromContext(scoped in TokenView token, Slice homophones)
    {
        Span<ulong> window = stackalloc ulong[KanaContext.WindowSize];
        for (int i = 0; i < window.Length; i++)
        {
            int index = token.Index - KanaContext.Reach + i;
            bool isNeighbour = index >= 0 && index < tokens.Count && index != token.Index;
            window[i] = isNeighbour ? KanaContext.NeighbourHash(token.At(index)) : 0;
        }

        Span<ulong> features = stackalloc ulong[KanaContext.FeatureCount];
        KanaContext.Extract(KanaContext.FormHash(ClassOf(token).Class, token.Word), window, features);
        return KanaContext.Choose(table, table.Homophones(homophones), features);
    }

    /// <summary>What the table says of a word out of context. An empty key means that the word is its own.</summary>
    private readonly record struct Lookup(Slice Key, Slice Homophones, bool FollowsPrefix)
    {
        /// <summary>In the cache, one more than the number of its entry.</summary>
        public int Entry { get; init; }
    }
}
