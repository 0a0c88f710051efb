namespace Kuzure.Lexicon.User;

/// <summary>A user's word, in terms that any model can take up.</summary>
/// <param name="Stem">What is looked up: the word without <see cref="UserTag.Ending"/>.</param>
/// <param name="Tag">How it is tagged and conjugated.</param>
/// <param name="Lemma">The stem of its lemma.</param>
/// <param name="Reading">The reading of its stem, if given.</param>
/// <param name="Normal">What replaces the stem in the normal form, if anything does.</param>
internal sealed record UserWord(string Stem, UserTag Tag, string Lemma, string? Reading, string? Normal)
{
    /// <summary>The length of the stem once half-width kana are composed, which is how a line holds it.</summary>
    public int FoldedLength { get; init; }

    /// <summary>The spelling under which it is searched and counted, whole and in dictionary form, if given.</summary>
    public string? Key { get; init; }
}
