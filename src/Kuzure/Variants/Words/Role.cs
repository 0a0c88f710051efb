namespace Kuzure.Variants.Words;

/// <summary>The part that a word plays in a phrase: a tag, as coarse as finding variants needs it.</summary>
internal enum Role : byte
{
    Symbol,
    Comma,
    Stop,
    Noun,
    Name,

    /// <summary>A noun with little meaning of its own: こと, ため, これ, a number.</summary>
    LightNoun,

    /// <summary>An adverb, a conjunction, an interjection, or the like.</summary>
    Modifier,
    Verb,

    /// <summary>A verb in the form that can also be a noun or start a compound: 読み.</summary>
    Continuative,
    Adjective,

    /// <summary>An adjective whose stem stands like a noun: 綺麗だ.</summary>
    NominalAdjective,
    Copula,
    Prefix,
    NounSuffix,

    /// <summary>What follows a verb or an adjective in its phrase: ます, ない, ください.</summary>
    Auxiliary,
    Particle,
}
