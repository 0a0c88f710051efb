namespace Kuzure.Discovery.Sampling;

/// <summary>What discovery makes of a token.</summary>
internal enum TokenClass : byte
{
    /// <summary>Punctuation, white space, an address or an emoticon.</summary>
    Sign,
    Unknown,
    Noun,
    Number,
    Affix,
    Predicate,

    /// <summary>A particle, the copula or an auxiliary.</summary>
    Particle,

    /// <summary>An adverb, an interjection and the like.</summary>
    Other,
}

/// <summary>What is noted of each character of the analysed sample.</summary>
[Flags]
internal enum Mark : byte
{
    None = 0,

    /// <summary>These bits hold the <see cref="TokenClass"/> of its token.</summary>
    Class = 7,

    /// <summary>Its token starts here.</summary>
    Start = 8,

    /// <summary>Its token is a noisy spelling of another word.</summary>
    Noisy = 16,

    /// <summary>Its token is a known word, too long to have been found by accident.</summary>
    Firm = 32,

    /// <summary>The analysis may be wrong here because a word is missing.</summary>
    Doubt = 64,

    /// <summary>No word starts here, inside a firm token, a mora, or a run of katakana or letters.</summary>
    Bound = 128,
}
