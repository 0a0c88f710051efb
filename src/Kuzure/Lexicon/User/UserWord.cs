namespace Kuzure.Lexicon.User;

/// <summary>A user's word, in terms that any model can take up.</summary>
/// <param name="Stem">What is looked up: the word without <see cref="UserTag.Ending"/>.</param>
/// <param name="Tag">How it is tagged and conjugated.</param>
/// <param name="Lemma">The stem of its lemma.</param>
/// <param name="Reading">The reading of its stem, if given.</param>
/// <param name="Normal">What replaces the stem in the normal form, if it has no <see cref="Replacement"/>.</param>
internal sealed record UserWord(string Stem, UserTag Tag, string Lemma, string? Reading, string? Normal)
{
    /// <summary>The length of the stem once half-width kana are composed, which is how a line holds it.</summary>
    public int FoldedLength { get; init; }

    /// <summary>The spelling under which it is searched and counted, whole and in dictionary form, if given.</summary>
    public string? Key { get; init; }

    /// <summary>The normal form of a verb or an adjective, which conjugates by its own type.</summary>
    public Replacement? Replacement { get; init; }

    /// <summary>Whether it is the potential verb of the word on its line: ググれる for ググる.</summary>
    public bool IsPotential { get; init; }

    /// <summary>Whether its letters match in either case.</summary>
    public bool IgnoresCase { get; init; }

    /// <summary>Whether it says more than its spelling and tag.</summary>
    public bool HasDetails => (Reading ?? Normal ?? Key) is not null || Replacement is not null;

    /// <summary>Whether a text that spells its stem has capitals in the same places.</summary>
    public bool HasCaseOf(ReadOnlySpan<char> text)
    {
        var own = Stem.AsSpan();
        while (TakeCapital(ref own) is { } isCapital)
        {
            if (TakeCapital(ref text) != isCapital)
            {
                return false;
            }
        }

        return true;
    }

    // Whether the next letter that has a case is a capital; null if there is none.
    private static bool? TakeCapital(ref ReadOnlySpan<char> text)
    {
        while (text is [var c, .. var rest])
        {
            text = rest;
            if (char.IsUpper(c) || char.IsLower(c))
            {
                return char.IsUpper(c);
            }
        }

        return null;
    }
}

/// <summary>A verb or an adjective that is written in the place of a user's word.</summary>
/// <param name="word">Its dictionary form.</param>
/// <param name="isPotential">Whether its potential verb is meant.</param>
internal sealed class Replacement(string word, bool isPotential)
{
    public string Word => word;

    public bool IsPotential => isPotential;

    /// <summary>Its type, if another line of the user's gives it. Otherwise the model's dictionary does.</summary>
    public ConjugationType? Type { get; set; }
}
