using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>A <see cref="PlainSpelling"/> in one class: what is given a key.</summary>
internal readonly record struct ClassedSpelling(string Text, WordClass Class)
{
    /// <summary>
    /// Only hiragana is another word in another class (よく, 欲). Any other spelling has one key in all the classes
    /// that do not conjugate.
    /// </summary>
    public static ClassedSpelling Of(string plain, WordClass wordClass) =>
        new(plain, Scripts.IsHiragana(plain) ? wordClass : FamilyOf(wordClass));

    public static WordClass FamilyOf(WordClass wordClass) =>
        wordClass.IsVerb() || wordClass is WordClass.Adjective or WordClass.Function ? wordClass : WordClass.Nominal;
}

/// <summary>A word as one dictionary sees it.</summary>
/// <param name="IsJumans">Whether the dictionary is JUMAN's, and not SudachiDict.</param>
/// <param name="Head">Its representative spelling or normalised form, as a <see cref="PlainSpelling"/>.</param>
/// <param name="Sound">Its <see cref="Sounds.Of"/>; empty for a loanword, whose spellings differ in sound.</param>
/// <param name="Family">Its <see cref="ClassedSpelling.FamilyOf"/>.</param>
internal readonly record struct Lexeme(bool IsJumans, string Head, string Sound, WordClass Family);

/// <summary>A dictionary's statement that a spelling, read in one way, is a word.</summary>
/// <param name="Written">The spelling as the dictionary has it, less the ending of a ナ-adjective.</param>
/// <param name="Class">Its class.</param>
/// <param name="Reading">In hiragana.</param>
/// <param name="Word">The word.</param>
/// <param name="Cost">Lower is commoner, among the citations of one dictionary.</param>
internal sealed record Citation(string Written, WordClass Class, string Reading, Lexeme Word, int Cost)
{
    public string Plain { get; } = PlainSpelling.Of(Written);

    public string Sound { get; } = Sounds.Of(Reading);

    /// <summary>Whether the dictionary takes it for the potential form of another verb: 読める, 見れる.</summary>
    public bool IsPotential { get; init; }

    /// <summary>The shorter words that the dictionary cuts it into.</summary>
    public string[] Parts { get; init; } = [];

    public bool IsHead => Plain == Word.Head;
}

internal static class Sounds
{
    private const string Vowels = "あいうえおぁぃぅぇぉ";

    /// <summary>A reading without what comes and goes within one word: ほんとう and ほんと, ころ and ごろ.</summary>
    public static string Of(string reading)
    {
        List<char> sound = [];
        char vowel = '\0';
        foreach (char c in Kana.ToHiragana(reading))
        {
            bool repeatsVowel = Vowels.Contains(c, StringComparison.Ordinal) && Kana.Vowel(c) == vowel;
            bool lengthens = c == 'ー' || repeatsVowel || (c, vowel) is ('う', 'お') or ('い', 'え');
            if (!lengthens && c != 'っ')
            {
                sound.Add(sound.Count == 0 ? Unvoiced(c) : c);
            }

            vowel = lengthens ? '\0' : Kana.Vowel(c);
        }

        return new string([.. sound]);
    }

    /// <summary>が → か and パ → ハ; any other character is itself.</summary>
    public static char Unvoiced(char c)
    {
        // A voiced kana follows its plain one, and ぱ follows ば.
        char plain = (char)(c - 1);
        char plainOfRinged = (char)(c - 2);
        if (CharacterWidth.Compose(plain, 'ﾞ') == c)
        {
            return plain;
        }

        return CharacterWidth.Compose(plainOfRinged, 'ﾟ') == c ? plainOfRinged : c;
    }
}
