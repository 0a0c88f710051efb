using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Segmentation;

namespace Kuzure.Candidates;

/// <summary>The scratch memory in which one line is analysed.</summary>
internal sealed record LineParts(
    CodedLine Line,
    Gaps Gaps,
    NoisyLookup Lookup,
    WordLattice Lattice,
    WordCandidates Candidates,
    UserMatches Users);

/// <summary>
/// A way with gaps, spaces and unknown words: a trained model's, or MeCab's. It is called once a line and not once a
/// position, so that each way's loop is compiled whole.
/// </summary>
internal interface ICandidateSource
{
    /// <summary>What scores unknown words by their features, if anything does.</summary>
    UnknownWords? UnknownWords { get; }

    /// <summary>Sets the line's odds.</summary>
    void ScoreGaps();

    /// <summary>Decides where in the line words may end.</summary>
    /// <param name="undoNoise">Whether the look-up may edit the text.</param>
    void JudgeGaps(bool undoNoise);

    /// <summary>Adds to the lattice, from left to right, the words at each position that a path reaches.</summary>
    void AddWords();

    /// <summary>Marks what deserves a second look on the path that ends with an edge; false if nothing does.</summary>
    bool MarkDoubts(int last);
}
