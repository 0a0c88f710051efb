using System.Globalization;
using Kuzure.IO;

namespace Kuzure.Cli.Formats;

/// <summary>Makes text safe as a cell.</summary>
internal static class Csv
{
    public static string Quote(string text) => CsvLine.Quote(text);

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Defuse(string text) => IsFormula(text) ? "'" + text : text;

    /// <summary>Whether a spreadsheet would run a text. Japanese Excel also runs the full-width signs.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) => text.TrimStart() switch
    {
        ['+' or '-', .. var rest] => !rest.IsEmpty && !IsNumber(rest),
        ['=' or '@' or '＝' or '＋' or '－' or '＠', ..] => true,
        _ => false,
    };

    // 1,200.5, and the same as a percentage or a price.
    private static bool IsNumber(ReadOnlySpan<char> text)
    {
        const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowThousands;
        text = text.TrimStart("¥$").TrimEnd('%');
        return text is [>= '0' and <= '9', ..] && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out _);
    }
}
