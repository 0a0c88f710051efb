using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>Finds the runs of Latin letters and digits, of either width: GitHub, Single-File, Webサイト, ２０.</summary>
internal static class LatinSpotter
{
    // More words in a row are English, not a term in a Japanese sentence.
    private const int MostWords = 3;

    private static readonly string[] Labelled =
        [.. EmbeddedTable.Rows("variants/labelled.txt").SelectMany(row => row[0].Split(' '))];

    public static void Spot(Spots spots)
    {
        var passage = spots.Passage;
        for (int start = 0; start < passage.Text.Length; start++)
        {
            if (!CharacterWidth.IsAlphanumeric(passage[start]))
            {
                continue;
            }

            int end = RunEnd(passage, start);
            var run = passage.Text[start..end];
            bool isInJapanese = IsJapanese(Neighbour(passage, start, -1)) || IsJapanese(Neighbour(passage, end - 1, 1));
            bool isLabel = IsLabel(passage.Text[end..].TrimStart(" 」"));
            if (isInJapanese && run.Count(' ') < MostWords && run.Length <= WrittenWord.Longest && !isLabel)
            {
                SpotTerm(spots, start, end);
            }
            else
            {
                SpotEnglish(spots, start, end);
            }

            start = end;
        }
    }

    private static bool IsLabel(ReadOnlySpan<char> after)
    {
        foreach (string noun in Labelled)
        {
            if (after.StartsWith(noun) && !(after[noun.Length..] is [var next, ..] && Script.ContinuesKatakana(next)))
            {
                return true;
            }
        }

        return false;
    }

    private static int RunEnd(Passage passage, int at)
    {
        while (CharacterWidth.IsAlphanumeric(passage[at])
            || (Script.IsLatinJoint(passage[at]) && CharacterWidth.IsAlphanumeric(passage[at + 1])))
        {
            at++;
        }

        return at;
    }

    // Many write a space between Japanese and Latin.
    private static char Neighbour(Passage passage, int at, int step) =>
        passage[at + step] is ' ' or '「' or '」' ? passage[at + (2 * step)] : passage[at + step];

    private static bool IsJapanese(char c) => Kanji.Is(c) || Kana.IsKana(c) || c is '、' or '。';

    private static void SpotTerm(Spots spots, int start, int end)
    {
        var passage = spots.Passage;
        int last = end;
        if (Script.IsLatinLetter(passage[end - 1]) && Script.CanStartWord(passage[end]))
        {
            while (Script.ContinuesKatakana(passage[last]))
            {
                last++;
            }
        }

        // A word that conjugates is the analyser's to count: Webググった.
        bool takesKatakana = last - start <= WrittenWord.Longest && spots.IsBoundary(last) && spots.IsFree(end, last);
        bool isCode = passage[start - 1] is '-' or '.' or '/' or '=' or '<' || passage[end] is '(' or '/' or '=' or '>';
        spots.Add(start, takesKatakana ? last : end, caution: isCode ? Caution.Doubtful : Caution.None);
    }

    private static void SpotEnglish(Spots spots, int start, int end)
    {
        var run = spots.Passage.Text[start..end];
        foreach (var range in run.Split(' '))
        {
            if (run[range] is [var first, _, ..] and { Length: <= WrittenWord.Longest } && Script.IsLatinLetter(first))
            {
                var caution = run.Contains(' ') ? Caution.Doubtful : Caution.None;
                spots.Add(start + range.Start.Value, start + range.End.Value, Uses.English, caution);
            }
        }
    }
}
