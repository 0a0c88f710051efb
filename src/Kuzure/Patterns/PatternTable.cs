using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Patterns;

/// <summary>
/// A model's patterns, read in place. A pattern is the characters from the start of a word on, perhaps past its end,
/// and perhaps the context that the word before it gives. They are the keys of a trie, with the context last.
/// </summary>
internal sealed class PatternTable(ModelFile file)
{
    public const string TrieSection = "patterns.trie", StepsSection = "patterns.steps";
    public const string SpellingsSection = "patterns.spellings", TrustSection = "patterns.trust";
    public const string FirstContextSection = "patterns.first-context", EditsSection = "patterns.edits";

    public const int LongestPattern = 16;

    /// <summary>The flag of a node under which some context has a step of its own.</summary>
    public const int HasContexts = 1;

    /// <summary>The flag of a node whose characters might be guessed to be a word.</summary>
    public const int MayBeWord = 2;

    /// <summary>The flag of a node past which a guess might go on, by a character that it has no child for.</summary>
    public const int MayGoOn = 4;

    /// <summary>In place of a first entry a node has these flags, and above them a step or 0.</summary>
    public const int StepShift = 3;

    private readonly Table<char> _spellings = file.Section<char>(SpellingsSection);

    public Trie Trie { get; } = new(file.Section<TrieNode>(TrieSection));

    /// <summary>The commonest first. Step 0 is none.</summary>
    public Table<Step> Steps { get; } = file.Section<Step>(StepsSection);

    /// <summary>A bit for each <see cref="MatchClass"/> that a guess may take.</summary>
    public Table<byte> Trust { get; } = file.Section<byte>(TrustSection);

    /// <summary>The filter of <see cref="EditContexts"/>.</summary>
    public Table<byte> Edits { get; } = file.Section<byte>(EditsSection);

    /// <summary>The code of context 0, which lies above those of all characters.</summary>
    public int FirstContext { get; } = file.Section<int>(FirstContextSection)[0];

    public static PatternTable? From(ModelFile file) => file.Has(TrieSection) ? new PatternTable(file) : null;

    public ReadOnlySpan<char> Spelling(in Step step) => _spellings.Slice(step.Spelling.Offset, step.Spelling.Length);
}
