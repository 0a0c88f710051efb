namespace Kuzure.Variants;

/// <summary>A spelling, as it is counted.</summary>
/// <param name="Text">The spelling; the dictionary form, if it conjugates.</param>
/// <param name="Conjugation">Its conjugation type, or nothing. Only words of one type can take each other's endings.</param>
internal readonly record struct Word(string Text, string Conjugation = "")
{
    /// <summary>Longer strings are not words, and would make comparing them slow.</summary>
    public const int Longest = 48;

    public bool Conjugates => Conjugation.Length > 0;

    public static int Compare(Word a, Word b) =>
        string.CompareOrdinal(a.Text, b.Text) is not 0 and int order ? order : string.CompareOrdinal(a.Conjugation, b.Conjugation);
}
