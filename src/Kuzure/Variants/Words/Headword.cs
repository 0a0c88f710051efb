namespace Kuzure.Variants.Words;

/// <summary>An entry of the dictionary.</summary>
/// <param name="Role">What kind of word it is.</param>
/// <param name="Conjugation">As <see cref="WrittenWord.Conjugation"/>.</param>
/// <param name="Lemma">Its dictionary form, spelled as the entry is.</param>
/// <param name="Reading">The reading of its surface, in hiragana.</param>
/// <param name="Representative">The name that all the word's spellings share (子供/こども); empty if it has none.</param>
internal sealed record Headword(Role Role, string Conjugation, string Lemma, string Reading, string Representative)
{
    public bool Conjugates => Conjugation.Length > 0;

    /// <summary>Whether it is in the edited part of the dictionary, which lists each word's variants.</summary>
    public bool IsListed => Representative.Length > 0;

    /// <summary>The word's usual spelling, conjugated as the entry's surface is: 取り扱い for とりあつかい.</summary>
    public string Usual(string surface)
    {
        string usual = Representative.Split('/')[0];
        bool sharesEnding = Lemma.Length > 0 && usual.Length > 0 && usual[^1] == Lemma[^1];
        return sharesEnding && surface.AsSpan().StartsWith(Lemma.AsSpan(..^1))
            ? string.Concat(usual.AsSpan(..^1), surface.AsSpan(Lemma.Length - 1))
            : usual;
    }
}
