namespace Kuzure.Variants.Words;

/// <summary>Reasons not to rewrite a word at one of its places. The numbers are part of the count files.</summary>
[Flags]
internal enum Caution : byte
{
    None = 0,

    /// <summary>It is next to a kanji, so it may be part of a term with a spelling of its own: 取扱説明書.</summary>
    InCompound = 1,

    /// <summary>It may be code, a name, or another word: 行った.</summary>
    Doubtful = 2,

    /// <summary>Rewriting it would break a link or a table.</summary>
    Fixed = 4,

    /// <summary>It goes on past markup or a line break.</summary>
    Broken = 8,

    /// <summary>It may be someone else's wording.</summary>
    Quoted = 16,
}
