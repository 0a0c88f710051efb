using Kuzure.Lexicon;

namespace Kuzure.Patterns;

/// <summary>What a <see cref="Step"/> does with its characters. The order is part of the model's format.</summary>
internal enum StepKind : ushort
{
    /// <summary>They are a word in its normal form.</summary>
    Plain,

    /// <summary>They are a variant, whose entry has its normal forms: すげえ.</summary>
    Variant,

    /// <summary>They stand for another spelling, which may itself be a variant: すごーい.</summary>
    Edited,

    /// <summary>They draw out the word before them, and are dropped: the ーー of ですーー.</summary>
    Lengthening,

    /// <summary>They cannot be told from here, and the line is left to the lattice.</summary>
    Unsure,
}

/// <summary>What a pattern decides: the next word, its tag and its normal form.</summary>
/// <param name="Entry">The word's entry.</param>
/// <param name="Spelling">What an edited word stands for, among the patterns' own strings.</param>
/// <param name="Length">How many characters it takes.</param>
/// <param name="StemLength">The length of the stem, if the word is unknown; otherwise 0.</param>
/// <param name="Context">What the next pattern sees of it: its tag, and whether it is unknown.</param>
/// <param name="Kind">What it does with its characters.</param>
internal readonly record struct Step(
    int Entry,
    Slice Spelling,
    ushort Length,
    ushort StemLength,
    ushort Context,
    StepKind Kind)
{
    /// <summary>What stands before the first word of a line.</summary>
    public static Step LineStart => default;

    public static Step Unsure => new() { Length = 1, Kind = StepKind.Unsure };

    /// <summary>In a line it takes the whole run of its character.</summary>
    public static Step Lengthening => new() { Length = 1, Kind = StepKind.Lengthening };

    public static int ContextCount(SystemDictionary words) => (2 * words.TagCount) + 1;

    public static Step Of(SystemDictionary words, int entry, int length, int stemLength = 0)
    {
        ref readonly var word = ref words.Entries[entry];
        int context = 1 + (2 * words.Forms[word.Form].NormalPos) + (stemLength > 0 ? 1 : 0);
        var kind = word.IsVariant ? StepKind.Variant : StepKind.Plain;
        return new Step(entry, default, (ushort)length, (ushort)stemLength, (ushort)context, kind);
    }
}
