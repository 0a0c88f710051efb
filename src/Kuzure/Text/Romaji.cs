using System.Text;

namespace Kuzure.Text;

/// <summary>
/// Hepburn romaji for comparing spellings. The three morae that have no sound of their own get a symbol each: ー is
/// <c>^</c>, ッ is <c>q</c> and ン is <c>N</c>. A small vowel is written as a large one, so ウォ and ウオ are alike.
/// </summary>
internal static class Romaji
{
    // From ァ to ヺ.
    private static readonly string[] Letters = (
        "a a i i u u e e o o ka ga ki gi ku gu ke ge ko go sa za shi ji su zu se ze so zo "
        + "ta da chi ji q tsu zu te de to do na ni nu ne no ha ba pa hi bi pi fu bu pu he be pe ho bo po "
        + "ma mi mu me mo ya ya yu yu yo yo ra ri ru re ro wa wa i e o N vu ka ke va vi ve vo").Split(' ');

    /// <summary>Spells kana of either script. ・ is dropped, and any other character stays.</summary>
    public static string Of(ReadOnlySpan<char> kana)
    {
        var romaji = new StringBuilder(2 * kana.Length);
        char previous = '\0';
        foreach (char typed in kana)
        {
            char c = Kana.ToKatakana(typed);
            string letters = Spell(c);
            if (c is 'ャ' or 'ュ' or 'ョ' && HasConsonantAndVowel(previous))
            {
                romaji.Length--;
                letters = previous is 'シ' or 'ジ' or 'チ' or 'ヂ' ? letters[1..] : letters;
            }
            else if (c is 'ァ' or 'ィ' or 'ェ' or 'ォ' && previous is 'フ' or 'ヴ' or 'ツ')
            {
                romaji.Length--;
            }

            romaji.Append(letters);
            previous = c;
        }

        return romaji.ToString();
    }

    public static bool IsVowel(char letter) => letter is 'a' or 'i' or 'u' or 'e' or 'o';

    public static bool IsConsonant(char letter) => !IsVowel(letter) && letter is not ('^' or 'q' or 'N' or '#');

    private static string Spell(char katakana) => katakana switch
    {
        'ー' => "^",
        '・' => "",
        _ when Kana.IsKatakana(katakana) => Letters[katakana - 'ァ'],
        _ => katakana.ToString(),
    };

    private static bool HasConsonantAndVowel(char katakana) =>
        Kana.Vowel(katakana) != '\0' && !"アイウエオァィゥェォ".Contains(katakana);
}
