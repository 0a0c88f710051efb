using System.Collections.Frozen;
using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Numbers;

/// <summary>A character that numbers are written with: a row of <c>model/readings/numerals.tsv</c>.</summary>
/// <param name="Value">A digit, a power of ten, or <see cref="Vague"/>.</param>
/// <param name="Kana">Its reading before any sound change.</param>
internal sealed record Numeral(long Value, string Kana)
{
    /// <summary>The value of 何 and 数, and of any number that is not a whole one.</summary>
    public const long Vague = -1;

    private static readonly FrozenDictionary<char, Numeral> Table = EmbeddedTable.Rows("readings/numerals.tsv")
        .SelectMany(row => row[0], (row, c) => (Spelling: c, Numeral: Parse(row)))
        .ToFrozenDictionary(pair => pair.Spelling, pair => pair.Numeral);

    private static readonly Numeral[] Digits = [.. "0123456789".Select(digit => Table[digit])];

    public bool IsDigit => Value is >= 0 and <= 9;

    public bool IsPower => Value > 9;

    public static Numeral? Of(char c) => CharacterWidth.ToAscii(c) switch
    {
        >= '0' and <= '9' and var digit => Digits[digit - '0'],
        _ when Kanji.Is(c) && Table.TryGetValue(c, out var numeral) => numeral,
        _ => null,
    };

    public static bool Is(char c) => Of(c) is not null;

    /// <summary>A sign that can stand between the digits of a number, a date, a time or a telephone number.</summary>
    public static bool IsSeparator(char c) =>
        CharacterWidth.ToAscii(c) is ',' or '.' or ':' or '/' or '-' or '−' or '・';

    /// <summary>The length of the numerals at the start of a text, with single separators between them.</summary>
    public static int Run(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (Is(text[at]))
            {
                length = at + 1;
            }
            else if (at != length || length == 0 || !IsSeparator(text[at]))
            {
                break;
            }
        }

        return length;
    }

    private static Numeral Parse(string[] row) =>
        new(row[1] == "?" ? Vague : long.Parse(row[1], CultureInfo.InvariantCulture), row[2]);
}
