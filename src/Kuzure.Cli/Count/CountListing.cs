using System.Globalization;
using Kuzure.Cli.Formats;
using Kuzure.Cli.Shell;
using Kuzure.Counting;
using Kuzure.IO;
using Wcwidth;

namespace Kuzure.Cli.Count;

internal enum CountFormat { Table, Tsv, Jsonl, Html }

/// <summary>The formats of <c>count</c>.</summary>
/// <param name="report">What to print.</param>
/// <param name="top">The most words in a list, if the user has said.</param>
/// <param name="isScreen">Whether a person is looking, so that a table should stop short.</param>
internal sealed class CountListing(CountReport report, int? top, bool isScreen)
{
    private const int WordsOnScreen = 40, WordsOfGroupOnScreen = 10, SpellingsInTable = 6;

    // One long address would otherwise push every row off the screen.
    private const int WidestKey = 24;

    private int TableRows => top ?? (!isScreen ? int.MaxValue : Compares ? WordsOfGroupOnScreen : WordsOnScreen);

    private bool Compares => report.Groups.Count > 0;

    public void Write(CountFormat format, Stream stream)
    {
        if (format == CountFormat.Jsonl)
        {
            WriteJsonl(stream);
            return;
        }

        using var writer = Terminal.Writer(stream);
        switch (format)
        {
            case CountFormat.Html:
                new CountPage(report, top, writer).Write();
                break;
            case CountFormat.Tsv:
                WriteTsv(writer);
                break;
            default:
                WriteTables(writer);
                break;
        }
    }

    /// <summary>What the user should be told beside the list, if anything.</summary>
    public string? Remark(CountFormat format) => report switch
    {
        { Rows.Count: 0 } => "found no words to count",
        { Groups.Count: 1 } => "--by has one value only, so there is nothing to compare",
        _ when format == CountFormat.Table && top is null && !Compares && report.Rows.Count > TableRows =>
            $"these are the first {TableRows} of {report.Rows.Count} words; --top N lists more",
        _ => null,
    };

    // A tab or a line break would split the row, and a control character would act on the terminal.
    private static string OnOneLine(string text) =>
        text.Any(IsBreak) ? string.Concat(text.Select(c => IsBreak(c) ? ' ' : c)) : text;

    private static bool IsBreak(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';

    // A quote at the start of a cell would make a spreadsheet swallow the lines after it.
    private static string Cell(string text) =>
        text.StartsWith('"') ? "'" + OnOneLine(text) : Csv.Defuse(OnOneLine(text));

    private static string Percent(long part, long whole) =>
        ((double)part / whole).ToString("0.0%", CultureInfo.InvariantCulture);

    private static string Spellings(KeyTally word)
    {
        var all = word.Spellings;
        var shown = all.Take(SpellingsInTable).Select(spelling => $"{spelling.Text} {spelling.Count}");
        string text = all is [var only] ? only.Text : string.Join(", ", shown);
        return all.Count > SpellingsInTable ? text + ", …" : text;
    }

    // The key and the tag come first, and then numbers, up to the last column.
    private static void WriteTable(List<string[]> rows, TextWriter writer)
    {
        const int FirstNumber = 2;
        int[] widths = [.. rows[0].Select((_, column) => Math.Min(rows.Max(row => Width(row[column])), WidestKey))];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length - 1; column++)
            {
                string cell = OnOneLine(row[column]);
                string padding = new(' ', Math.Max(0, widths[column] - Width(cell)));
                writer.Write(column < FirstNumber ? $"{cell}{padding}  " : $"{padding}{cell}  ");
            }

            writer.WriteLine(OnOneLine(row[^1]));
        }

        static int Width(string cell) => Math.Max(0, UnicodeCalculator.GetWidth(cell));
    }

    private void WriteJsonl(Stream stream)
    {
        var output = new Utf8Buffer { Drain = Drain };
        foreach (var (row, group) in report.Listed(top))
        {
            CountJson.Write(row, group, output);
            output.Append((byte)'\n');
        }

        Drain(output.Written);

        bool Drain(ReadOnlySpan<byte> bytes)
        {
            stream.Write(bytes);
            return true;
        }
    }

    private void WriteTsv(TextWriter writer)
    {
        foreach (var (row, group) in report.Listed(top))
        {
            string spellings = string.Join(' ', row.Word.Spellings.Select(spelling => spelling.Text));
            writer.Write($"{Cell(row.Word.Key)}\t{row.Word.Tag}\t{row.Count}\t{row.Word.Lines}\t{Cell(spellings)}");
            writer.WriteLine(group is null ? "" : $"\t{Cell(group.Name)}\t{CountJson.Score(row)}");
        }
    }

    private void WriteTables(TextWriter writer)
    {
        if (!Compares && report.Rows.Count > 0)
        {
            var rows = report.Rows.Take(TableRows).Select(row => (string[])
                [row.Word.Key, row.Word.Tag, $"{row.Count}", $"{row.Word.Lines}", Spellings(row.Word)]);
            WriteTable([["key", "tag", "count", "lines", "spellings"], .. rows], writer);
        }

        foreach (var (index, group) in report.Groups.Index())
        {
            string name = group.Name.Length > 0 ? OnOneLine(group.Name) : "(blank)";
            writer.Write(index > 0 ? "\n" : "");
            writer.WriteLine($"== {name}: {group.Lines} {(group.Lines == 1 ? "line" : "lines")}");
            var rows = group.Rows.TakeWhile(row => row.Score > 0).Take(TableRows).Select(row => Cells(row, group));
            WriteTable([["key", "tag", "count", "lines", "here", "elsewhere", "score", "spellings"], .. rows], writer);
        }
    }

    private static string[] Cells(CountRow row, GroupList group) =>
    [
        row.Word.Key,
        row.Word.Tag,
        $"{row.Count}",
        $"{row.Word.Lines}",
        Percent(row.Word.Lines, group.Lines),
        Percent(row.OtherLines, group.OtherLines),
        row.Score.ToString(row.IsClear ? "0.0" : "(0.0)", CultureInfo.InvariantCulture),
        Spellings(row.Word),
    ];
}
