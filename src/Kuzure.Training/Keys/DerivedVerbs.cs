using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>How one verb's spelling is made from another's.</summary>
internal static class DerivedVerbs
{
    // The last kana of a consonant verb, and what it becomes in the potential form and in the noun.
    private const string EndsOfVerb = "うくぐすつぬぶむる", EndsOfPotential = "えけげせてねべめれ", EndsOfNoun = "いきぎしちにびみり";

    /// <summary>
    /// The verb that this is only a form of, in the same kanji: 描ける → 描く, 見れる → 見る, 感ずる → 感じる, 愛す → 愛する.
    /// </summary>
    public static ListedSpelling? BaseOf(ListedSpelling verb, Func<string, WordClass, ListedSpelling?> find) =>
        (verb.Text, verb.Spelling.Class) switch
        {
            ([.. var stem, 'ず', 'る'], WordClass.IrregularVerb) => find(stem + "じる", WordClass.VowelVerb),
            ([.., 'す'] text, WordClass.ConsonantVerb) when verb.Main.Any(each => each.Word.Head == text + 'る') =>
                find(text + 'る', WordClass.IrregularVerb),
            ([.. var stem, 'れ', 'る'], WordClass.VowelVerb) when verb.IsPotential =>
                Enum.GetValues<WordClass>().Where(WordClassFacts.IsVerb)
                    .Select(wordClass => find(stem + 'る', wordClass))
                    .MaxBy(found => found?.Uses),
            ([.. var stem, var end, 'る'], WordClass.VowelVerb) when verb.IsPotential && EndsOfPotential.Contains(end) =>
                find(stem + EndsOfVerb[EndsOfPotential.IndexOf(end)], WordClass.ConsonantVerb),
            _ => null,
        };

    /// <summary>Whether a kana can be part of a verb's noun inside a compound: the ち and the わ of 待ち合わせ.</summary>
    public static bool CanBeOkurigana(char c) =>
        c is 'わ' or 'っ' || (c != 'に' && Kana.Vowel(c) is 'い' or 'え' && Kana.IsHiragana(c));

    /// <summary>引っ越す → 引っ越し, 問い合わせる → 問い合わせ; empty for an irregular verb.</summary>
    public static string NounOf(ClassedSpelling verb) => (verb.Class, EndsOfVerb.IndexOf(verb.Text[^1])) switch
    {
        (WordClass.VowelVerb, _) => verb.Text[..^1],
        (WordClass.ConsonantVerb, >= 0 and var row) => verb.Text[..^1] + EndsOfNoun[row],
        _ => "",
    };
}
