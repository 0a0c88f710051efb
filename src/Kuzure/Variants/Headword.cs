namespace Kuzure.Variants;

/// <summary>An entry of the dictionary.</summary>
/// <param name="Role">What kind of word it is.</param>
/// <param name="Conjugation">As <see cref="Word.Conjugation"/>.</param>
/// <param name="Lemma">Its dictionary form, spelled as the entry is.</param>
/// <param name="Reading">The reading of its surface, in hiragana.</param>
/// <param name="Representative">The word's name, which all its spellings share (子供/こども); empty if it has none.</param>
internal sealed record Headword(Role Role, string Conjugation, string Lemma, string Reading, string Representative)
{
    /// <summary>The usual spelling of the word, conjugated as the entry's surface is: 取り扱い for とりあつかい.</summary>
    public string Usual(string surface)
    {
        string usual = Representative.Split('/')[0];
        if (Lemma.Length == 0 || usual.Length == 0 || usual[^1] != Lemma[^1] || !surface.AsSpan().StartsWith(Lemma.AsSpan(..^1)))
        {
            return usual;
        }

        return string.Concat(usual.AsSpan(..^1), surface.AsSpan(Lemma.Length - 1));
    }
}
