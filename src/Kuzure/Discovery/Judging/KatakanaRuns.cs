using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Tells whether a run of katakana is made of words, whichever way the analyser happens to split it.</summary>
internal static class KatakanaRuns
{
    // Nearly every pair of katakana is some word, and many a triple is one mark away from a word.
    private const int Short = 2;
    private const int ShortestRespelling = 4;

    public static bool Is(string spelling) => spelling.All(c => Kana.IsKatakana(c) || c == 'ー');

    /// <summary>Whether it is a word with a long or a double sound more or less: コンピュタ, アフターヌーン.</summary>
    public static bool IsRespelling(string katakana, Func<string, bool> isWord) =>
        katakana.Length >= ShortestRespelling && Respellings(katakana).Any(isWord);

    /// <summary>Whether it splits into words, of which one at most is short: ガチファン, but not スマブラ.</summary>
    public static bool IsCompound(string katakana, Func<string, bool> isWord) => Splits(katakana, isWord, Short);

    private static IEnumerable<string> Respellings(string katakana) => Enumerable.Range(1, katakana.Length - 1)
        .Where(at => "ーッァィゥェォ".Contains(katakana[at]))
        .Select(at => katakana.Remove(at, 1))
        .Concat(Enumerable.Range(1, katakana.Length).Select(at => katakana.Insert(at, "ー")));

    private static bool Splits(string katakana, Func<string, bool> isWord, int shortest)
    {
        for (int cut = shortest; cut < katakana.Length; cut++)
        {
            string rest = katakana[cut..];
            int shortestInRest = cut == Short ? Short + 1 : shortest;
            if (rest.Length >= shortestInRest
                && isWord(katakana[..cut])
                && (isWord(rest) || Splits(rest, isWord, shortestInRest)))
            {
                return true;
            }
        }

        return false;
    }
}
