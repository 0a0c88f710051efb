using System.Text.RegularExpressions;

namespace Kuzure.Training.Vocabulary;

/// <summary>What makes an entry a variant of a dictionary word: すげえ of すごい.</summary>
/// <param name="Rule">The rule that made it.</param>
/// <param name="Base">The word that it is a variant of.</param>
/// <param name="Spelling">Its normal form at level spelling.</param>
/// <param name="Standard">Its normal form at level standard.</param>
internal sealed record Variation(VariantRule Rule, Word Base, string Spelling, string Standard);

/// <summary>What the variants made by one rule have in common. Rules are compared as objects.</summary>
internal sealed class VariantRule
{
    /// <summary>The kind of noise. Variants of one kind share their weights.</summary>
    public required string Kind { get; init; }

    /// <summary>How many made-up examples training gets.</summary>
    public int Samples { get; init; }

    /// <summary>What the word before a variant must be, if anything.</summary>
    public Regex? After { get; init; }

    /// <summary>What the word after a variant must be, if anything.</summary>
    public Regex? Before { get; init; }

    /// <summary>Whether only words that are common in chat get the variant.</summary>
    public bool IsForCommonWords { get; init; }

    /// <summary>Whether a variant is made only if no other word is spelled like it.</summary>
    public bool IsForNewSpellings { get; init; }

    /// <summary>Whether a plain entry with the variant's spelling and tag stays beside it.</summary>
    public bool KeepsPlainEntry { get; init; }

    /// <summary>Whether it puts loanwords into hiragana: ついったー.</summary>
    public bool MakesLoanwords { get; init; }

    /// <summary>Whether it makes the slips of one key: こんいちは.</summary>
    public bool MakesSlips { get; init; }

    /// <summary>Whether its variants come from labelled lines, and so share nothing that a neighbour sees.</summary>
    public bool IsLearned { get; init; }
}
