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

    /// <summary>
    /// Where the normal form lies among the plain forms (国 for 國), if its line has any.
    /// </summary>
    public Stretch PlainNormal;

    /// <summary>Whether it has, in which case <see cref="Word"/> lies there too.</summary>
    public bool HasPlainWord;

    public int Entry;

    /// <summary>The length of the stem, if the entry is a paradigm's; otherwise 0.</summary>
    public int StemLength;

    public UserWord? User;
}
