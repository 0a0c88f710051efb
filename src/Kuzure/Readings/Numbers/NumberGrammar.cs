using System.Buffers;
using Kuzure.Text;

namespace Kuzure.Readings.Numbers;

/// <summary>Says numbers: 1,234, 3.5, 1万2000, 三百六十五, 一九八四, 数十 and 03-1234-5678.</summary>
internal static class NumberGrammar
{
    private const int GroupSize = 4, DigitsBetweenCommas = 3;
    private const long SmallestGroup = 10_000;

    // The names of the places in a group of four digits, and of the groups, from the second on.
    private static readonly Counter[] Places = [Counter.Named("十"), Counter.Named("百"), Counter.Named("千")];
    private static readonly Counter[] Groups = [Counter.Named("万"), Counter.Named("億"), Counter.Named("兆")];

    private static readonly SearchValues<char> OtherSeparators = SearchValues.Create(",，.．:：/／");

    /// <summary>Says a <see cref="Numeral.Run"/>. Signs that are not spoken stay as they are.</summary>
    /// <param name="run">One number or several, with separators between them.</param>
    /// <param name="isCounted">Whether a counter follows, so that 05 is five and not a code.</param>
    /// <param name="spoken">Where to say it. Its value is then that of the last number.</param>
    public static void Say(ReadOnlySpan<char> run, bool isCounted, SpokenNumber spoken)
    {
        if (!isCounted && IsCode(run))
        {
            SayOneByOne(run, spoken);
            return;
        }

        while (!run.IsEmpty)
        {
            spoken.StartNumber();
            int length = SayNumber(run, isCounted, spoken);
            if (length == 0)
            {
                SayOneByOne(run[..++length], spoken);
            }

            run = run[length..];
        }
    }

    /// <summary>Says digits by their places. Commas among them are silent.</summary>
    /// <returns>Their value.</returns>
    public static long SayByPlaces(ReadOnlySpan<char> digits, SpokenNumber spoken)
    {
        int place = CountDigits(digits);
        long value = 0;
        foreach (char c in digits)
        {
            if (Numeral.Of(c) is { } digit)
            {
                value = (10 * value) + digit.Value;
                SayPlace(digit, --place, value, spoken);
            }

            spoken.Pass();
        }

        return value;
    }

    private static void SayPlace(Numeral digit, int place, long valueSoFar, SpokenNumber spoken)
    {
        var (group, inGroup) = Math.DivRem(place, GroupSize);
        spoken.Value = Numeral.Vague;

        // 1000 is せん, but in a larger number it is いっせん.
        bool saysOne = inGroup == 0 || (inGroup == GroupSize - 1 && (group > 0 || valueSoFar > 1));
        bool isZeroAlone = place == 0 && valueSoFar == 0;
        if (digit.Value > 1 || (digit.Value == 1 && saysOne) || isZeroAlone)
        {
            spoken.Say(digit.Kana);
        }

        if (inGroup > 0 && digit.Value > 0)
        {
            spoken.Count(Places[inGroup - 1]);
        }
        else if (inGroup == 0 && group > 0 && valueSoFar % SmallestGroup > 0)
        {
            spoken.Count(Groups[group - 1]);
        }
    }

    // Telephone numbers and postal codes: 03-1234-5678, 100-0001.
    private static bool IsCode(ReadOnlySpan<char> run)
    {
        const int FewestDigits = 7, DigitsOfTwoYears = 8;
        int hyphen = run.IndexOfAny("-－−");
        int digits = hyphen < 0 ? 0 : CountDigits(run);
        bool isTwoYears = digits == DigitsOfTwoYears && hyphen == GroupSize;
        return digits >= FewestDigits && !isTwoYears && !run.ContainsAny(OtherSeparators);
    }

    private static void SayOneByOne(ReadOnlySpan<char> digits, SpokenNumber spoken)
    {
        foreach (char c in digits)
        {
            spoken.Say(Numeral.Of(c) is { } digit ? digit.Kana : new ReadOnlySpan<char>(in c));
            spoken.Pass();
        }
    }

    /// <returns>How many characters the first number of a text has.</returns>
    private static int SayNumber(ReadOnlySpan<char> text, bool isCounted, SpokenNumber spoken)
    {
        int at = 0;

        // The value of what was said, and of the digits that no power has followed yet.
        long total = 0, pending = 0;
        bool isExact = true;
        while (at < text.Length && Numeral.Of(text[at]) is { } numeral)
        {
            if (numeral.IsDigit)
            {
                at += SayDigits(text[at..], isCounted, spoken);
                pending = spoken.Value;
                isExact &= pending != Numeral.Vague;
                continue;
            }

            // Only small numbers are irregular, so the value of a large one is of no use.
            spoken.Value = total == 0 && pending > 0 ? pending : Numeral.Vague;
            if (numeral.IsPower)
            {
                spoken.Count(Counter.Named(text.Slice(at, 1)));
            }
            else
            {
                spoken.Say(numeral.Kana);
            }

            isExact &= numeral.IsPower && numeral.Value < SmallestGroup && pending < SmallestGroup;
            total = isExact ? total + (Math.Max(pending, 1) * numeral.Value) : 1;
            pending = 0;
            spoken.Pass();
            at++;
        }

        spoken.Value = isExact ? total + pending : Numeral.Vague;
        return at;
    }

    /// <returns>How many characters the digits have, with their commas and decimals.</returns>
    private static int SayDigits(ReadOnlySpan<char> text, bool isCounted, SpokenNumber spoken)
    {
        int length = WholeLength(text);
        long value = Numeral.Vague;
        if (IsSaidOneByOne(text[..length], isCounted))
        {
            SayOneByOne(text[..length], spoken);
        }
        else
        {
            value = SayByPlaces(text[..length], spoken);
        }

        spoken.Value = value;
        while (length < text.Length && IsPoint(text, length))
        {
            int decimals = DigitsAt(text, length + 1);
            spoken.Count(Counter.Named("<point>"));
            spoken.Pass();
            SayOneByOne(text.Slice(length + 1, decimals), spoken);
            spoken.Value = Numeral.Vague;
            length += 1 + decimals;
        }

        return length;
    }

    private static bool IsSaidOneByOne(ReadOnlySpan<char> digits, bool isCounted)
    {
        long first = Numeral.Of(digits[0])!.Value;
        bool isPadded = first == 0 && digits.Length > (isCounted ? 2 : 1);

        // 二三日 is two or three days.
        bool isRough = digits.Length == 2 && Kanji.Is(digits[0]) && Numeral.Of(digits[1])!.Value == first + 1;
        return isPadded || isRough || CountDigits(digits) > GroupSize * (Groups.Length + 1);
    }

    // ・ is a point only between kanji: 三・五, but not 3・4.
    private static bool IsPoint(ReadOnlySpan<char> text, int at) =>
        (text.AsciiAt(at) == '.' || (text[at] == '・' && Kanji.Is(text[at - 1]))) && DigitsAt(text, at + 1) > 0;

    private static int WholeLength(ReadOnlySpan<char> text)
    {
        int length = DigitsAt(text, 0);
        bool mayHaveCommas = length <= DigitsBetweenCommas;
        while (mayHaveCommas && text.AsciiAt(length) == ',' && DigitsAt(text, length + 1) == DigitsBetweenCommas)
        {
            length += 1 + DigitsBetweenCommas;
        }

        return length;
    }

    // Digits of one script: 第3四半期 has two numbers.
    private static int DigitsAt(ReadOnlySpan<char> text, int start)
    {
        int end = start;
        while (end < text.Length && Numeral.Of(text[end]) is { IsDigit: true }
            && Kanji.Is(text[end]) == Kanji.Is(text[start]))
        {
            end++;
        }

        return end - start;
    }

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int count = 0;
        foreach (char c in text)
        {
            count += Numeral.Is(c) ? 1 : 0;
        }

        return count;
    }
}
