namespace Kuzure.Discovery.Judging;

/// <summary>How many independent uses a word needs. The larger a text, the more slips of the keys it holds.</summary>
/// <param name="Katakana">For a predicate with a katakana stem, which stands out by its script.</param>
internal readonly record struct Demands(int Katakana)
{
    // One use is enough below this many characters, and one more is needed each time the text grows by the factor.
    private const double SmallText = 30_000;
    private const double Growth = 30;
    private const int FewestForNoun = 3;

    /// <summary>For any other predicate, which must be seen in two forms.</summary>
    public int Predicate => Katakana + 1;

    public int Noun => Katakana + 2;

    /// <summary>For a noun that is a whole run of katakana or of Latin letters, whose ends are not in doubt.</summary>
    public int Run => Math.Max(Katakana + 1, FewestForNoun);

    public static Demands For(long characters) =>
        new(1 + (int)Math.Max(0, Math.Ceiling(Math.Log(characters / SmallText, Growth))));
}
