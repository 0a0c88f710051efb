using Kuzure.Lexicon;

namespace Kuzure.Noise;

[Flags]
internal enum RuleOptions : byte
{
    None = 0,

    /// <summary>Only inside a word: the ☆ of ト☆イ☆レ.</summary>
    Inside = 1,

    /// <summary>
    /// Only if the same mark stands two characters away: お・も・て・な・し, but not アイス・クリーム.
    /// </summary>
    Spaced = 2,

    /// <summary>
    /// The typed string shows that the run of katakana which it and its tail end may stand for hiragana: キニナリマス.
    /// </summary>
    Script = 4,

    /// <summary>
    /// Only if the same mark stands two characters on, as it does between the words of お☆い☆し☆い☆よ.
    /// </summary>
    Continued = 8,

    /// <summary>Only on a second look. A model files such a rule apart, and without this flag.</summary>
    Wide = 16,
}

/// <summary>
/// A way to read characters as others during the look-up. The strings are in the model's UTF-16 pool.
/// </summary>
/// <param name="Typed">The characters typed, width folded.</param>
/// <param name="Tail">Characters of which any number may follow, and go with them.</param>
/// <param name="Normal">What they stand for; empty if they only lengthen.</param>
/// <param name="After">A bit for each <see cref="Sound"/> that may come before them.</param>
/// <param name="Floor">The least weight of its context at which it is worth trying.</param>
/// <param name="Kind">The kind of noise, which the features name.</param>
/// <param name="Options">Further conditions.</param>
/// <param name="Padding">Always 0. It fills the record, so that no stray memory reaches a file.</param>
internal readonly record struct NoiseRule(
    Slice Typed,
    Slice Tail,
    Slice Normal,
    ushort After,
    short Floor,
    byte Kind,
    RuleOptions Options,
    ushort Padding = 0);

/// <summary>
/// The rules whose typed string starts with one code, and the union of their <see cref="NoiseRule.After"/>.
/// </summary>
internal readonly record struct Trigger(ushort After, ushort FirstRule, ushort RuleCount);
