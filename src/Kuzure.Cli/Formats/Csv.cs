using System.Globalization;

namespace Kuzure.Cli.Formats;

/// <summary>Makes text safe as a cell.</summary>
internal static class Csv
{
    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Defuse(string text) => IsFormula(text) ? "'" + text : text;

    /// <summary>Whether a spreadsheet would run a text. Japanese Excel also runs the full-width signs.</summary>
    public static bool IsFormula(ReadOnlySpan<char> text) => text.TrimStart() switch
    {
        ['+' or '-', .. var rest] => !rest.IsEmpty && !IsNumber(rest),
        ['=' or '@' or '＝' or '＋' or '－' or '＠', ..] => true,
        _ => false,
    };

    private static bool IsNumber(ReadOnlySpan<char> text)
    {
        const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowThousands;
        return char.IsAsciiDigit(text[0]) && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out _);
    }
}
