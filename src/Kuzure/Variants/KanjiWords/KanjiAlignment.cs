using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.KanjiWords;

/// <summary>
/// Decides whether two spellings can be made from one word and its reading, by writing out more or less of each
/// kanji's reading: all of it (子供, 子ども) or its end (取扱う, 取り扱う). A kanji never stands for another.
/// </summary>
internal sealed class KanjiAlignment
{
    // How many kana a kanji may stand for if the table does not know it.
    private const int LongestGuess = 4;

    // The ends of readings that become っ before another part: がく, がっこう.
    private const string Doubling = "つちくきり";

    private readonly Headwords _headwords;
    private readonly string[] _words;
    private readonly bool[,] _tried;

    private KanjiAlignment(string a, string b, Headwords headwords)
    {
        _headwords = headwords;
        _words = [Fold(a), Fold(b)];
        _tried = new bool[a.Length + 1, b.Length + 1];
    }

    public static bool Exists(string a, string b, Headwords headwords) =>
        new KanjiAlignment(a, b, headwords).From(side: 0, 0, 0);

    /// <summary>The word in hiragana and kanji, with 々 written out.</summary>
    public static string Fold(string word) => string.Create(word.Length, word, static (folded, word) =>
    {
        for (int i = 0; i < word.Length; i++)
        {
            folded[i] = word[i] switch
            {
                '々' when i > 0 => folded[i - 1],
                'ヶ' or 'ヵ' => 'か',
                var c => Kana.ToHiragana(c),
            };
        }
    });

    /// <summary>Whether some kana start with a reading, which a compound may voice or end in っ.</summary>
    public static bool Sounds(ReadOnlySpan<char> kana, ReadOnlySpan<char> reading, bool isFirst)
    {
        if (kana.Length < reading.Length)
        {
            return false;
        }

        for (int k = 0; k < reading.Length; k++)
        {
            bool voiced = k == 0 && !isFirst && IsVoiced(kana[0], reading[0]);
            bool doubled = k > 0 && k == reading.Length - 1 && kana[k] == 'っ' && Doubling.Contains(reading[k]);
            if (kana[k] != reading[k] && !voiced && !doubled)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsVoiced(char written, char plain) =>
        Script.Unvoice(written) == plain || (written, plain) is ('ず', 'つ') or ('じ', 'ち');

    // The げ of 上げる is part of its ending, so 上る is another verb.
    private static bool Conjugates(string word, int at) => at < word.Length && word[at] == 'る';

    private static bool MayRead(KanjiSound reading, string word, int i) =>
        !(reading.IsWhole && Conjugates(word, i + 1));

    // Position i is in the word of the given side, and j in the other one.
    private bool From(int side, int i, int j)
    {
        if (side == 1)
        {
            (i, j) = (j, i);
        }

        string a = _words[0], b = _words[1];
        if (i == a.Length || j == b.Length || _tried[i, j])
        {
            return i == a.Length && j == b.Length;
        }

        _tried[i, j] = true;
        if (a[i] != b[j])
        {
            return SpelledOut(0, i, j) || SpelledOut(1, j, i);
        }

        return From(0, i + 1, j + 1) || (Kanji.Is(a[i]) && (Okurigana(0, i, j) || Okurigana(1, j, i)));
    }

    // The kanji at i takes in kana that the other word writes after the same kanji.
    private bool Okurigana(int side, int i, int j)
    {
        string word = _words[side], other = _words[1 - side];
        var readings = KanjiReadings.Of(word[i]);
        for (int end = j + 2; end <= other.Length && Kana.IsHiragana(other[end - 1]); end++)
        {
            string kana = other[(j + 1)..end];
            bool fits = readings.Length == 0
                ? kana.Length == 1 && !Conjugates(word, i + 1)
                : readings.Any(reading => MayRead(reading, word, i) && EndsIn(reading.Kana, kana));
            if ((fits || IsLink(word, i, kana)) && From(side, i + 1, end))
            {
                return true;
            }
        }

        return false;

        static bool EndsIn(string reading, string kana) =>
            reading.Length > kana.Length && Sounds(kana, reading.AsSpan(^kana.Length), isFirst: true);
    }

    // The kanji at i, or a word that starts with it (梯子), stands where the other word has kana.
    private bool SpelledOut(int side, int i, int j)
    {
        string word = _words[side], other = _words[1 - side];
        if (!Kanji.Is(word[i]) || !Kana.IsHiragana(other[j]))
        {
            return false;
        }

        var readings = KanjiReadings.Of(word[i]);
        if (readings.Any(reading => MayRead(reading, word, i) && Reads(reading.Kana, i + 1)))
        {
            return true;
        }

        int lastGuess = readings.Length == 0 ? Math.Min(other.Length, j + LongestGuess) : j;
        for (int end = j + 1; end <= lastGuess && Kana.IsKana(other[end - 1]); end++)
        {
            if (From(side, i + 1, end))
            {
                return true;
            }
        }

        for (int end = i + 1; end <= Math.Min(word.Length, i + LongestGuess); end++)
        {
            var entries = _headwords.All(word[i..end]).Where(entry => entry.Role != Role.Name && !entry.Conjugates);
            if (Headwords.Readings(entries).Any(reading => Reads(reading, end)))
            {
                return true;
            }
        }

        return false;

        bool Reads(string reading, int end)
        {
            // The word may write the last kana of the reading again: 短かい.
            bool repeatsLast = reading.Length > 1 && end < word.Length && word[end] == reading[^1];
            int next = j + reading.Length;
            return Sounds(other.AsSpan(j), reading, isFirst: j == 0)
                && (From(side, end, next) || (repeatsLast && From(side, end + 1, next)));
        }
    }

    // A kana that joins two kanji of a dictionary word and may go unwritten: 絵の具, 真っ向.
    private bool IsLink(string word, int i, string kana) =>
        kana is "の" or "が" or "か" or "っ" or "つ" or "ん"
        && i + 1 < word.Length
        && Kanji.Is(word[i + 1])
        && _words.Any(whole => _headwords.All(whole).Length > 0);
}
