namespace Kuzure.Variants.Markup;

/// <summary>What a character of a document is to the variant finder. Where two apply, the later one holds.</summary>
internal enum Cover : byte
{
    Prose,

    /// <summary>Prose that may be someone else's wording: a short quotation, the title of an outside page.</summary>
    Quoted,

    /// <summary>Prose that something depends on, such as a heading that a link leads to.</summary>
    Fixed,

    /// <summary>Nothing that a reader sees, so a word goes on past it: <c>**</c>, a soft line break.</summary>
    Gap,

    /// <summary>Code, an address, or other markup.</summary>
    Hidden,
}
