namespace Kuzure.Keys;

/// <summary>
/// A part of speech as coarse as keys need, and the same in every tag set. The numbers are part of the key table's
/// format.
/// </summary>
internal enum WordClass : byte
{
    Nominal,
    Adverb,

    /// <summary>The stem of an adjective in だ or たる.</summary>
    NaAdjective,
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

internal static class WordClassFacts
{
    public static bool IsVerb(this WordClass wordClass) =>
        wordClass is WordClass.VowelVerb or WordClass.ConsonantVerb or WordClass.IrregularVerb;
}
