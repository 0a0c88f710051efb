using Kuzure.Training.Corpora;

namespace Kuzure.Training.Examples;

/// <summary>A word of a made-up line, with the tag that it probably has. An empty sub-tag stands for any.</summary>
internal readonly record struct MadeUpWord(string Typed, string Normal, PartOfSpeech? Tag);

/// <summary>
/// A line to learn from. Whatever it does not give is latent: the paths that agree with the rest supply it.
/// </summary>
/// <param name="Text">The line as typed.</param>
/// <param name="Fold">
/// Its part of the data. Its lattice is built by a segmenter, and from learned words, of the other parts.
/// </param>
internal sealed record Example(string Text, int Fold)
{
    public const int Folds = 4;

    /// <summary>The fold of a line that the first model split. Every segmenter learns from it.</summary>
    public const int NoFold = -1;

    // Neighbouring lines come from one document and share rare words, so this many go to one fold together.
    private const int LinesTogether = 50;

    /// <summary>Where each of its words ends, if known.</summary>
    public int[]? Ends { get; init; }

    /// <summary>Those words with their tags, if known.</summary>
    public IReadOnlyList<TaggedWord>? Words { get; init; }

    /// <summary>Those words with their normal forms, if known.</summary>
    public ChatWord[]? ChatWords { get; init; }

    /// <summary>For a made-up line, the likely tag of each word's normal form. It counts for less.</summary>
    public PartOfSpeech?[]? LikelyTags { get; init; }

    /// <summary>Its normal form, if known.</summary>
    public string? Normal { get; init; }

    /// <summary>How much it counts.</summary>
    public float Weight { get; init; } = 1;

    /// <summary>Whether its lattice holds all that a second look could find.</summary>
    public bool IsWide { get; init; } = true;

    /// <summary>Whether it is a message with a label of its own, and so fit to measure an edit's margin on.</summary>
    public bool IsLabelledChat { get; init; }

    public static int FoldOf(int line) => line / LinesTogether % Folds;

    public static Example OfTagged(IReadOnlyList<TaggedWord> words, int number) =>
        new(string.Concat(words.Select(word => word.Surface)), FoldOf(number))
        {
            Words = words,
            Ends = EndsOf(words.Select(word => word.Surface)),
            IsWide = false,
        };

    public static Example OfChat(ChatWord[] words, int number) =>
        new(string.Concat(words.Select(word => word.Typed)), number % Folds)
        {
            ChatWords = words,
            Ends = EndsOf(words.Select(word => word.Typed)),
            Normal = string.Concat(words.Select(word => word.Normal)),
            IsLabelledChat = true,
        };

    /// <summary>A line made from these words, some of which may have been typed as nothing.</summary>
    public static Example MadeUp(IReadOnlyList<MadeUpWord> words, int number)
    {
        var typed = words.Where(word => word.Typed.Length > 0).ToList();
        return new Example(string.Concat(typed.Select(word => word.Typed)), FoldOf(number))
        {
            Ends = EndsOf(typed.Select(word => word.Typed)),
            LikelyTags = [.. typed.Select(word => word.Tag)],
            Normal = string.Concat(words.Select(word => word.Normal)),
        };
    }

    public static int[] EndsOf(IEnumerable<string> words)
    {
        int end = 0;
        return [.. words.Select(word => end += word.Length)];
    }
}
