using Kuzure.Training.Corpora;

namespace Kuzure.Training.Examples;

/// <summary>A line to learn from. Whatever it does not give is latent: the best path that agrees with the rest supplies it.</summary>
/// <param name="Text">The line as typed.</param>
/// <param name="Fold">Its part of the data. Its lattice is built by a segmenter, and from corpus words, of the other parts.</param>
internal sealed record Example(string Text, int Fold)
{
    public const int Folds = 4;

    /// <summary>Where each of its words ends, if known.</summary>
    public int[]? Ends { get; init; }

    /// <summary>Those words with their tags, if known.</summary>
    public IReadOnlyList<TaggedWord>? Words { get; init; }

    /// <summary>For a made-up line, the tag of each word's normal form where a first model gave one. It counts for less.</summary>
    public PartOfSpeech?[]? LikelyTags { get; init; }

    /// <summary>Its normal form, if known.</summary>
    public string? Normal { get; init; }

    /// <summary>How many times it is shown in each pass.</summary>
    public int Weight { get; init; } = 1;

    /// <summary>Neighbouring lines come from one document and share rare words, so they go to one fold.</summary>
    public static int FoldOf(int line) => line / 50 % Folds;

    /// <summary>A line made from these words, some of which may have been typed as nothing.</summary>
    public static Example MadeUp(IEnumerable<(string Typed, PartOfSpeech? Pos)> words, string normal, int number)
    {
        var typed = words.Where(word => word.Typed.Length > 0).ToList();
        return new Example(string.Concat(typed.Select(word => word.Typed)), FoldOf(number))
        {
            Ends = EndsOf(typed.Select(word => word.Typed)),
            LikelyTags = [.. typed.Select(word => word.Pos)],
            Normal = normal,
        };
    }

    public static int[] EndsOf(IEnumerable<string> words)
    {
        int end = 0;
        return [.. words.Select(word => end += word.Length)];
    }
}
