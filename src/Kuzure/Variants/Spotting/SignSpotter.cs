using System.Buffers;
using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>Finds the signs that Japanese sentences have in either width: （）, ：, ！ and ？.</summary>
internal static class SignSpotter
{
    private const string Brackets = "()（）";
    private const int LongestAside = 200;

    private static readonly SearchValues<char> Signs = SearchValues.Create("(（:：!！?？");

    /// <summary>The bracket that must have the same width as this one; any other text is itself.</summary>
    public static string Partner(string sign) =>
        sign.Length == 1 && Brackets.IndexOf(sign[0]) is >= 0 and int at ? $"{Brackets[at ^ 1]}" : sign;

    public static bool IsSign(string text) => text is [var sign] && (Signs.Contains(sign) || Brackets.Contains(sign));

    public static void Spot(Spots spots)
    {
        var passage = spots.Passage;
        for (int at = 0; passage.Text[at..].IndexOfAny(Signs) is >= 0 and int skipped; at++)
        {
            at += skipped;
            char before = passage[passage[at - 1] == ' ' ? at - 2 : at - 1];
            if (!Kanji.Is(before) && !Kana.IsKana(before))
            {
                continue;
            }

            if (Brackets.Contains(passage[at]))
            {
                SpotPair(spots, at);
            }
            else if (!Signs.Contains(passage[at + 1]) && passage[at + 1] is not ('[' or '.' or '=' or '/'))
            {
                spots.Add(at, at + 1);
            }
        }
    }

    // A face has no letters, and in a call such as 関数(x) the brackets are code.
    private static void SpotPair(Spots spots, int open)
    {
        var rest = spots.Passage.Text[(open + 1)..];
        int length = rest[..Math.Min(rest.Length, LongestAside)].IndexOfAny(Brackets);
        int close = open + 1 + length;
        bool isAside = length > 0 && rest[length] is ')' or '）' && Script.HasJapanese(rest[..length]);
        if (isAside && spots.IsFree(open, open + 1) && spots.IsFree(close, close + 1))
        {
            var passage = spots.Passage;
            var caution = passage.CautionOf(open, open + 1) | passage.CautionOf(close, close + 1);
            spots.Add(open, open + 1, caution: caution);
            spots.Add(close, close + 1, caution: caution);
        }
    }
}
