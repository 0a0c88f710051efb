namespace Kuzure.Keys;

/// <summary>
/// A part of speech as coarse as keys need, and the same in every tag set. The numbers are part of the key table's
/// format.
/// </summary>
internal enum WordClass : byte
{
    /// <summary>Nouns, adverbs and the stems of ナ-adjectives, between which one spelling moves freely: 無理.</summary>
    Nominal,
    VowelVerb,
    ConsonantVerb,
    IrregularVerb,
    Adjective,
    Name,
    Numeral,

    /// <summary>Interjections, conjunctions, adnominals and demonstratives.</summary>
    Closed,
    Affix,

    /// <summary>Particles and auxiliaries.</summary>
    Function,
    Symbol,
}
