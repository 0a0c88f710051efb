using Kuzure.Text;

namespace Kuzure.Training.NoisyForms;

/// <summary>Hiragana by consonant and vowel, and the slips that one wrong key makes in them.</summary>
internal static class KanaGrid
{
    private const string Vowels = "あいうえお";

    // Each voiceless kana, then its voiced one.
    private const string Voicings = "かがきぎくぐけげこごさざしじすずせぜそぞただてでとどはばひびふぶへべほぼ";

    private static readonly string[] Rows =
    [
        Vowels, "かきくけこ", "がぎぐげご", "さしすせそ", "ざじずぜぞ", "たちつてと", "だぢづでど", "なにぬねの",
        "はひふへほ", "ばびぶべぼ", "ぱぴぷぺぽ", "まみむめも", "らりるれろ", "やいゆえよ", "わいうえを",
    ];

    /// <summary>The kana with the same consonant and another vowel: ご and え give げ.</summary>
    public static char Move(char kana, char vowel)
    {
        if (Kana.IsKatakana(kana))
        {
            return Kana.ToKatakana(Move(Kana.ToHiragana(kana), vowel));
        }

        string? row = Array.Find(Rows, row => row.Contains(kana, StringComparison.Ordinal));
        return row?[Vowels.IndexOf(vowel, StringComparison.Ordinal)] ?? kana;
    }

    /// <summary>A word with a kana dropped, doubled, swapped or misvoiced, or a key of its romaji dropped.</summary>
    public static IEnumerable<string> Slips(string word)
    {
        // The first kana is seldom wrong, and a word that lacks its last is just a shorter string.
        for (int i = 1; i < word.Length; i++)
        {
            string head = word[..i], tail = word[(i + 1)..];
            char kana = word[i];
            if (tail.Length > 0)
            {
                yield return head + tail;
                yield return head + kana + kana + tail;
                yield return head + tail[0] + kana + tail[1..];
            }

            char vowel = Kana.Vowel(kana);
            if (vowel != '\0')
            {
                yield return head + vowel + tail; // konnnitiha, less an n
            }

            if (vowel != '\0' && tail.Length > 0 && Vowels.Contains(tail[0], StringComparison.Ordinal))
            {
                yield return head + Move(kana, tail[0]) + tail[1..]; // gozaimasu, less an a
            }

            int at = Voicings.IndexOf(kana, StringComparison.Ordinal);
            if (at >= 0)
            {
                bool isVoiced = at % 2 == 1;
                yield return head + Voicings[isVoiced ? at - 1 : at + 1] + tail;
            }
        }
    }
}
