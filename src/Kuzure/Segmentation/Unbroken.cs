using System.Buffers;
using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Segmentation;

/// <summary>Places where no word ends, whatever the segmenter thinks.</summary>
internal static class Unbroken
{
    private static readonly SearchValues<char> NameSigns = SearchValues.Create(".&#+-/'");

    public static void SealMorae(CodedLine line)
    {
        SealMorae(line, 'ゃ', 'ょ');
        SealMorae(line, 'ャ', 'ョ');
    }

    /// <summary>Keeps the places of a number in kanji together: 三千五百.</summary>
    public static void SealNumbers(CodedLine line)
    {
        const string Places = "十百千万";
        var text = line.Text.Chars;
        for (int at = 0; text[at..].IndexOfAny(Places) is >= 0 and var ahead;)
        {
            at += ahead + 1;
            bool followsDigit = at > 1 && IsDigit(text[at - 2]);
            if (followsDigit && at < text.Length && IsDigit(text[at]) && line.Gaps[at] != Gap.Wall)
            {
                bool hasNextPlace = at + 1 < text.Length && Places.AsSpan().Contains(text[at + 1]);
                int joined = hasNextPlace && line.Gaps[at + 1] != Gap.Wall ? 2 : 1;
                line.Gaps.AsSpan(at, joined).Fill(Gap.Sealed);
                line.Odds.AsSpan(at, joined).Clear();
            }
        }

        static bool IsDigit(char c) => Kanji.Digits.AsSpan().Contains(c);
    }

    /// <summary>Keeps the signs of a name in Latin letters with it: Node.js, Q&amp;A, C#, C++.</summary>
    public static void SealSignsInNames(CodedLine line)
    {
        var text = line.Text.Chars;
        for (int at = 1; text[at..].IndexOfAny(NameSigns) is >= 0 and var ahead; at++)
        {
            at += ahead;
            if (!char.IsAsciiLetter(text[at - 1]))
            {
                continue;
            }

            bool isOneLetter = at == 1 || !char.IsAsciiLetterOrDigit(text[at - 2]);
            int joined = text[at..] switch
            {
                ['.', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..] => 0, // a new sentence
                ['.' or '&', var next, ..] when char.IsAsciiLetter(next) => 2,
                ['+', '+', ..] => 2,
                ['#', ..] when isOneLetter => 1,
                _ => 0,
            };
            var gaps = line.Gaps.AsSpan(at, joined);
            if (joined > 0 && !gaps.Contains(Gap.Wall))
            {
                gaps.Fill(Gap.Sealed);
                line.Odds.AsSpan(at, joined).Clear();
                OpenAfterSign(line, at + joined);
            }
            else if (text[at..] is [_, var letter, ..] && char.IsAsciiLetterOrDigit(letter))
            {
                // Wi-Fi is one word only if the dictionary says so.
                line.Reopen(at);
                line.Reopen(at + 1);
            }
        }
    }

    // A search for a range of characters is many times faster than one for a set.
    private static void SealMorae(CodedLine line, char firstGlide, char lastGlide)
    {
        var text = line.Text.Chars;
        for (int at = 0; text[at..].IndexOfAnyInRange(firstGlide, lastGlide) is >= 0 and var ahead; at++)
        {
            at += ahead;
            if (Kana.IsInsideMora(text, at) && line.Gaps[at] != Gap.Wall)
            {
                line.Gaps[at] = Gap.Sealed;
            }
        }
    }

    private static void OpenAfterSign(CodedLine line, int at)
    {
        if (line[at - 1].Type == CharType.Symbol && line.Gaps[at] == Gap.Closed)
        {
            line.Gaps[at] = Gap.Open;
        }
    }
}
