using Kuzure.Text;

namespace Kuzure.Training.Vocabulary;

/// <summary>Hiragana by consonant and vowel, and the slips that one wrong key makes in them.</summary>
internal static class KanaGrid
{
    private const string Vowels = "あいうえお";
    private static readonly string[] Rows =
        [Vowels, "かきくけこ", "がぎぐげご", "さしすせそ", "ざじずぜぞ", "たちつてと", "だぢづでど", "なにぬねの", "はひふへほ", "ばびぶべぼ", "ぱぴぷぺぽ", "まみむめも", "らりるれろ", "やいゆえよ", "わいうえを"];

    private const string Voicings = "かがきぎくぐけげこごさざしじすずせぜそぞただてでとどはばひびふぶへべほぼ";

    /// <summary>The kana with the same consonant and another vowel: ご and え give げ.</summary>
    public static char Move(char kana, char vowel) => Kana.IsKatakana(kana) ? Kana.ToKatakana(Move(Kana.ToHiragana(kana), vowel))
        : Array.Find(Rows, row => row.Contains(kana, StringComparison.Ordinal))?[Vowels.IndexOf(vowel, StringComparison.Ordinal)] ?? kana;

    /// <summary>What a word becomes if a kana is dropped, doubled, swapped or misvoiced, or one key of its romaji is dropped.</summary>
    public static IEnumerable<string> Slips(string word)
    {
        // The first kana is seldom wrong, and a word that lacks its last is just a shorter string.
        for (int i = 1; i < word.Length; i++)
        {
            string head = word[..i], tail = word[(i + 1)..];
            char kana = word[i], vowel = Kana.Vowel(kana);
            if (tail.Length > 0)
            {
                yield return head + tail;
                yield return head + kana + kana + tail;
                yield return head + tail[0] + kana + tail[1..];
            }

            if (vowel != '\0')
            {
                yield return head + vowel + tail; // konnnitiha, less an n
            }

            if (vowel != '\0' && tail.Length > 0 && Vowels.Contains(tail[0], StringComparison.Ordinal))
            {
                yield return head + Move(kana, tail[0]) + tail[1..]; // gozaimasu, less an a
            }

            if (Voicings.IndexOf(kana, StringComparison.Ordinal) is >= 0 and var at)
            {
                yield return head + Voicings[at ^ 1] + tail;
            }
        }
    }
}
