using System.Buffers;
using System.Globalization;
using Kuzure.Text;

namespace Kuzure.Keys;

/// <summary>Writes a number in plain digits: 1,000 and 千 as 1000, 3万5千 as 35000, 二〇二四 as 2024.</summary>
internal static class NumberKey
{
    /// <summary>The longest number that is rewritten, and room enough for any result.</summary>
    public const int Longest = 40;

    private const string Units = "十百千万億兆";
    private const int Myriad = 10_000;
    private const int DigitsInGroup = 3;

    // With the largest unit, this still fits a decimal.
    private const int LongestFactor = 12;

    private static readonly SearchValues<char> AnyUnit = SearchValues.Create(Units);
    private static readonly SearchValues<char> AnyKanjiDigit = SearchValues.Create(Kanji.Digits);
    private static readonly long[] UnitValues = [10, 100, 1_000, Myriad, 100_000_000, 1_000_000_000_000];

    /// <returns>The length written, or 0 if the word is not exactly one number: 数十, 二三.</returns>
    public static int Write(ReadOnlySpan<char> word, Span<char> key)
    {
        if (word.Length > Longest)
        {
            return 0;
        }

        // Digits alone keep their zeros, since 007 and version 1.10 are not 7 and 1.1.
        if (!word.ContainsAny(AnyUnit))
        {
            return WriteDigits(word, key);
        }

        int length = 0;
        Value(word)?.TryFormat(key, out length, "0.############", CultureInfo.InvariantCulture);
        return length;
    }

    private static decimal? Value(ReadOnlySpan<char> word)
    {
        // The largest unit splits the number into its factor and the rest: 三千五百|万|二千.
        int unit = Units.Length - 1;
        while (unit >= 0 && !word.Contains(Units[unit]))
        {
            unit--;
        }

        if (unit < 0)
        {
            return DigitsValue(word);
        }

        int at = word.IndexOf(Units[unit]);
        long size = UnitValues[unit];
        bool isSmallUnit = size < Myriad;
        decimal? factor = at == 0 && isSmallUnit ? 1 : Value(word[..at]);
        decimal? rest = at == word.Length - 1 ? 0 : Value(word[(at + 1)..]);
        bool isWellFormed = rest < size && (!isSmallUnit || factor < 10) && factor < UnitValues[^1];
        return isWellFormed ? (factor * size) + rest : null;
    }

    private static decimal? DigitsValue(ReadOnlySpan<char> word)
    {
        Span<char> digits = stackalloc char[Longest];
        digits = digits[..WriteDigits(word, digits)];
        bool isNumber = decimal.TryParse(
            digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal value);
        return isNumber && digits.Length <= LongestFactor ? value : null;
    }

    private static int WriteDigits(ReadOnlySpan<char> word, Span<char> digits)
    {
        // 二三 and 五六 mean "two or three" and "five or six".
        if (word is [not '〇', not '〇'] && !word.ContainsAnyExcept(AnyKanjiDigit))
        {
            return 0;
        }

        int length = 0;
        for (int i = 0; i < word.Length; i++)
        {
            char c = word[i] == '零' ? '〇' : word[i];
            int kanjiDigit = Kanji.Digits.IndexOf(c, StringComparison.Ordinal);
            if (kanjiDigit >= 0 || char.IsAsciiDigit(c) || c == '.')
            {
                digits[length++] = kanjiDigit >= 0 ? (char)('0' + kanjiDigit) : c;
            }
            else if (!IsThousandsSeparator(word, i))
            {
                return 0;
            }
        }

        return length;
    }

    private static bool IsThousandsSeparator(ReadOnlySpan<char> word, int at)
    {
        var after = word[(at + 1)..];
        int groupEnd = after.IndexOfAny(',', '.');
        return word[at] == ',' && at > 0 && (groupEnd < 0 ? after.Length : groupEnd) == DigitsInGroup;
    }
}
