using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>Finds small numbers with what they count, in digits, kanji or kana: 1つ, 一つ, ひとつ.</summary>
internal static class Numerals
{
    private const char Ordinal = '第', Ten = '十';
    private const int LongestOrdinalNoun = 8;

    private static readonly string[][] Table = [.. EmbeddedTable.Rows("variants/numerals.tsv")];
    private static readonly string[] Counters = [.. Cells("counter").OrderByDescending(counter => counter.Length)];
    private static readonly string[] Idioms = [.. Cells("idiom")];

    private static readonly Dictionary<string, string> InKana =
        Table.Where(row => row[0] == "kana").ToDictionary(row => row[1], row => row[2]);

    private static readonly string KanaStarts = string.Concat(InKana.Keys.Select(kana => kana[0]));

    public static bool IsKanjiDigit(char c) => Kanji.Digits.Contains(c) || c is Ten or '百' or '千' or '万' or '億';

    /// <summary>The spelling with its number in ASCII digits; null if it has no number up to 99.</summary>
    public static string? Key(string text)
    {
        if (InKana.TryGetValue(text, out string? inDigits))
        {
            return inDigits;
        }

        int start = text.StartsWith(Ordinal) ? 1 : 0, end = NumberEnd(text, start);
        return Value(text.AsSpan(start..end)) is { } value ? $"{text[..start]}{value}{text[end..]}" : null;
    }

    public static void Spot(Spots spots)
    {
        var text = spots.Passage.Text;
        for (int at = 0; at < text.Length; at++)
        {
            int end = NumberEnd(text, at);
            if (end > at)
            {
                SpotNumber(spots, at, end);
                at = end - 1;
            }
            else if (KanaStarts.Contains(text[at]) && spots.IsBoundary(at))
            {
                SpotKana(spots, at);
            }
        }
    }

    private static IEnumerable<string> Cells(string kind) =>
        Table.Where(row => row[0] == kind).SelectMany(row => row[1].Split(' '));

    private static int NumberEnd(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && (Script.IsDigit(text[at]) || IsKanjiDigit(text[at])))
        {
            at++;
        }

        return at;
    }

    private static int? Value(ReadOnlySpan<char> number) => number switch
    {
        [var only] when Digit(only) > 0 => Digit(only),
        [Ten] => 10,
        [Ten, var ones] when IsKanji(ones) => 10 + Digit(ones),
        [var tens, Ten] when IsKanji(tens) => 10 * Digit(tens),
        [var tens, Ten, var ones] when IsKanji(tens) && IsKanji(ones) => (10 * Digit(tens)) + Digit(ones),
        [var tens, var ones] when Script.IsDigit(tens) && Digit(tens) > 0 && Script.IsDigit(ones) =>
            (10 * Digit(tens)) + Digit(ones),
        _ => null,
    };

    private static bool IsKanji(char digit) => Kanji.Digits.IndexOf(digit) > 0;

    private static int Digit(char c) =>
        Script.IsDigit(c) ? CharUnicodeInfo.GetDecimalDigitValue(c) : Kanji.Digits.IndexOf(c);

    private static void SpotNumber(Spots spots, int start, int end)
    {
        var text = spots.Passage.Text;
        char before = CharacterWidth.ToAscii(spots.Passage[start - 1]);
        bool isOrdinal = before == Ordinal && spots.IsBoundary(start - 1);
        bool isPartOfMore = char.IsAsciiLetter(before) || before is '.' or ',' or '-' or '~' or '〜' or '数' or '何';
        int first = isOrdinal ? start - 1 : start;
        if (isPartOfMore || !spots.IsBoundary(first) || Value(text[start..end]) is null || IsIdiom(text[first..]))
        {
            return;
        }

        int counterEnd = CounterEnd(spots, end);
        var next = spots.Words[spots.TokenAt(end)];
        bool namesNoun = isOrdinal && Kanji.Is(spots.Passage[end]) && next.End - end <= LongestOrdinalNoun;
        if (counterEnd > end || namesNoun)
        {
            // A counter with spellings of its own (か月) is counted by itself.
            int last = counterEnd > end ? counterEnd : next.End;
            spots.Add(first, spots.IsFree(end, last) ? last : end, Uses.Numeral);
        }
    }

    private static int CounterEnd(Spots spots, int at)
    {
        foreach (string counter in Counters)
        {
            int end = at + counter.Length;
            if (spots.Passage.Text[at..].StartsWith(counter) && (spots.IsBoundary(end) || spots.Passage[end] == '目'))
            {
                return end;
            }
        }

        return at;
    }

    private static void SpotKana(Spots spots, int at)
    {
        var rest = spots.Passage.Text[at..];
        foreach (string kana in InKana.Keys)
        {
            if (rest.StartsWith(kana) && !IsIdiom(rest))
            {
                spots.Add(at, at + kana.Length, Uses.Numeral);
            }
        }
    }

    private static bool IsIdiom(ReadOnlySpan<char> text)
    {
        foreach (string idiom in Idioms)
        {
            if (text.StartsWith(idiom))
            {
                return true;
            }
        }

        return false;
    }
}
