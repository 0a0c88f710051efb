using System.Globalization;

namespace Kuzure.Cli.Formats;

/// <summary>Makes text safe as a cell.</summary>
internal static class Csv
{
    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula. Japanese Excel also runs the full-width signs.</summary>
    public static string Defuse(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', .. var rest] start && !(start[0] is '+' or '-' && IsNumber(rest)) ? "'" + text : text;

    private static bool IsNumber(ReadOnlySpan<char> text) =>
        text.IsEmpty || (char.IsAsciiDigit(text[0]) && double.TryParse(text, NumberStyles.AllowDecimalPoint | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _));
}
