namespace Kuzure.Keys;

/// <summary>The kinds of fact in the key table. The numbers are part of its format.</summary>
internal enum Fact : byte
{
    /// <summary>The key of a spelling in one class, where that is not what the next two give.</summary>
    KeyInClass,

    /// <summary>The key of a spelling in its commonest class.</summary>
    Key,

    /// <summary>The key of a <see cref="LoanwordSkeleton"/>.</summary>
    KeyOfSkeleton,

    /// <summary>That a prefix may change the key of a spelling: すすめ.</summary>
    FollowsPrefix,

    /// <summary>The key that it then has, found by the two together: おすすめ.</summary>
    KeyWithPrefix,

    /// <summary>The words that a form in hiragana may be: いって.</summary>
    Homophones,

    /// <summary>How far a feature of the context speaks for one of them.</summary>
    Weight,

    /// <summary>Where the parts of a compound start, as bits; 0 for a loanword that only looks like one.</summary>
    Parts,

    /// <summary>How rare a loanword is.</summary>
    Cost,

    /// <summary>The key of the noun that the key of a compound verb makes: 引っ越し for 引っ越す.</summary>
    NounOfVerb,
}

/// <summary>The hashes by which the key table is searched. They are part of its format.</summary>
internal static class KeyHash
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    public static ulong Of(Fact fact, ReadOnlySpan<char> text, WordClass wordClass = default) =>
        Combine(Of(text), ((ulong)fact << 8) | (byte)wordClass);

    public static ulong Of(ReadOnlySpan<char> text)
    {
        ulong hash = (ulong)text.Length;
        foreach (char c in text)
        {
            hash = Combine(hash, c);
        }

        return hash;
    }

    public static ulong Combine(ulong first, ulong second)
    {
        ulong hash = (((first + 1) * Golden) ^ second) * Golden;
        return hash ^ (hash >> 32);
    }
}
