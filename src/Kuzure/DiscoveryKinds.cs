namespace Kuzure;

/// <summary>The kinds of word that a <see cref="WordFinder"/> looks for.</summary>
public enum DiscoveryKinds
{
    /// <summary>Verbs, adjectives and nouns.</summary>
    All,

    /// <summary>Verbs and adjectives, with stems in any script: ふぁぼる, disる, 事故る, バラす.</summary>
    Predicates,

    /// <summary>Nouns and names, in any script: リア充, 飯テロ.</summary>
    Nouns,
}
