using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelNumberFormat;

namespace Kuzure.Cli.Files;

/// <summary>Spells the values of a sheet's cells as Excel shows them in Japan.</summary>
internal sealed partial class SheetCells
{
    // Excel keeps 15 digits. It shows a long number as 4.90123E+12, which would lose those of a product code.
    private const string AllDigits = "G15";

    private const string Weekdays = "日月火水木金土";

    // What stands for the day of the week while the library, which has no Japanese names for it, spells the rest.
    private const string WeekdayMark = "\uE000";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Dictionary<string, NumberFormat> _formats = [];

    public string Shown(IExcelDataReader reader, int column)
    {
        object? value = reader.GetValue(column);
        switch (value)
        {
            case null or string:
                return value as string ?? "";
            case bool truth:
                return truth ? "TRUE" : "FALSE";
        }

        string? code = LocalFormat(reader.GetNumberFormatIndex(column)) ?? reader.GetNumberFormatString(column);
        bool isGeneral = code is null or "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase);
        if (isGeneral || Parse(code!) is not { IsValid: true } format)
        {
            return General(value);
        }

        // Padding lines numbers up in a column, and is no part of them.
        string shown = format.Format(value, Invariant).Trim(' ');
        if (!shown.Contains(WeekdayMark, StringComparison.Ordinal))
        {
            return shown;
        }

        // The reader does not know such a format for a date's, and so leaves the value a number of days.
        var date = value is double days ? DateTime.FromOADate(days) : Convert.ToDateTime(value, Invariant);
        return shown.Replace(WeekdayMark, $"{Weekdays[(int)date.DayOfWeek]}", StringComparison.Ordinal);
    }

    // The built-in formats that depend on the country, by their numbers in ECMA-376, part 1, 18.8.30.
    private static string? LocalFormat(int id) => id switch
    {
        5 or 6 => "\"¥\"#,##0;\"¥\"-#,##0",
        7 or 8 => "\"¥\"#,##0.00;\"¥\"-#,##0.00",
        14 => "yyyy/m/d",
        22 => "yyyy/m/d h:mm",
        27 or 36 or 50 or 57 => "[$-411]ge\".\"m\".\"d",
        28 or 29 or 51 or 54 or 58 => "[$-411]ggge\"年\"m\"月\"d\"日\"",
        30 => "m/d/yy",
        31 => "yyyy\"年\"m\"月\"d\"日\"",
        32 => "h\"時\"mm\"分\"",
        33 => "h\"時\"mm\"分\"ss\"秒\"",
        34 or 52 or 55 => "yyyy\"年\"m\"月\"",
        35 or 53 or 56 => "m\"月\"d\"日\"",
        37 or 38 => "#,##0;-#,##0",
        39 or 40 => "#,##0.00;-#,##0.00",
        _ => null,
    };

    private static string General(object value)
    {
        if (value is DateTime date)
        {
            return date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy/M/d" : "yyyy/M/d H:mm:ss", Invariant);
        }

        string digits = value is double number ? number.ToString(AllDigits, Invariant) : $"{value}";
        bool fitsWithoutExponent = decimal.TryParse(digits, NumberStyles.Float, Invariant, out decimal exact);
        return fitsWithoutExponent && exact != 0 ? exact.ToString(Invariant) : digits;
    }

    // aaa is 月, and aaaa is 月曜日.
    [GeneratedRegex("\"[^\"]*\"|(?<weekday>a{3,4})")]
    private static partial Regex LiteralOrWeekday();

    private static string MarkWeekday(Match match) => match.Groups["weekday"].Length switch
    {
        0 => match.Value,
        3 => $"\"{WeekdayMark}\"",
        _ => $"\"{WeekdayMark}曜日\"",
    };

    private NumberFormat Parse(string code)
    {
        if (!_formats.TryGetValue(code, out var format))
        {
            _formats[code] = format = new NumberFormat(LiteralOrWeekday().Replace(code, MarkWeekday));
        }

        return format;
    }
}
