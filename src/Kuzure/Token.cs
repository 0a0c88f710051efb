namespace Kuzure;

/// <summary>A word of analysed text. It is immutable, and stays valid for as long as it is kept.</summary>
public sealed class Token
{
    internal Token(TokenView view)
    {
        Surface = view.Surface.ToString();
        Range = view.Range;
        Pos = view.Pos;
        Lemma = view.Lemma.ToString();
        Key = view.Key.SequenceEqual(Lemma) ? Lemma : view.Key.ToString();
        Reading = view.Reading.ToString();
        Normal = view.Normal.SequenceEqual(Surface) ? Surface : view.Normal.ToString();
        NormalPos = view.NormalPos;
        IsUnknown = view.IsUnknown;
    }

    /// <summary>The word as typed; never empty. The surfaces of a text, joined, are that text.</summary>
    public string Surface { get; }

    /// <summary>Where the surface lies in the text, in UTF-16 units.</summary>
    public Range Range { get; }

    /// <summary>The tag of the surface.</summary>
    public PartOfSpeech Pos { get; }

    /// <summary>The dictionary form of the normal form: すごい for すげー, 走る for 走っ.</summary>
    public string Lemma { get; }

    /// <summary>
    /// What to count and search the word by; never empty. It is the same for each spelling and form of a word (ネコ,
    /// ねこ and 猫), and is the spelling that people use most.
    /// </summary>
    public string Key { get; }

    /// <summary>The reading of the normal form in its context, or <c>*</c> if it is not known.</summary>
    public string Reading { get; }

    /// <summary>The word as a dictionary would spell it. It may be empty, or several words.</summary>
    public string Normal { get; }

    /// <summary>
    /// The tag of the normal form; if that is several words, of the one that <see cref="Lemma"/> names.
    /// </summary>
    public PartOfSpeech NormalPos { get; }

    /// <summary>Whether the word is in no dictionary, so that its tag is a guess.</summary>
    public bool IsUnknown { get; }

    /// <summary>The surface.</summary>
    public override string ToString() => Surface;
}
