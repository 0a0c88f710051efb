namespace Kuzure.Discovery.Katakana;

/// <summary>The kinds of stem that an ending may follow.</summary>
[Flags]
internal enum StemKinds
{
    None = 0,

    /// <summary>ググる, ググった.</summary>
    Ra = 1,

    /// <summary>バレる, バレた.</summary>
    Vowel = 2,

    Adjective = 4,

    /// <summary>Something that is no stem at all: ミネラるを, ガッツり, ワカラない.</summary>
    Other = 8,

    Verb = Ra | Vowel,
}
