using Kuzure.Lexicon.User;

namespace Kuzure.Analysis;

/// <summary>A stretch of a <see cref="TokenList"/>'s text.</summary>
internal readonly record struct Stretch(int Start, int End);

/// <summary>A token as numbers.</summary>
internal struct TokenRow
{
    public Stretch Surface, Normal;

    /// <summary>
    /// The part of <see cref="Normal"/> that the entry stands for; less than all if the CRF put more words there.
    /// </summary>
    public Stretch Word;

    /// <summary>Whether <see cref="Word"/> lies among the plain forms instead: 国 for 國.</summary>
    public bool HasPlainWord;

    public int Entry;

    /// <summary>The length of the stem, if the entry is a paradigm's; otherwise 0.</summary>
    public int StemLength;

    public UserWord? User;
}
