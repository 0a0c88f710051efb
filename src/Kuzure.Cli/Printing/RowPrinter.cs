using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.Cli.Tables;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints a table with results in it.</summary>
/// <param name="format">Makes the results.</param>
/// <param name="into">The name of a new column after the text's own; null to replace the text.</param>
/// <param name="bom">Whether to start with the mark by which Excel knows UTF-8.</param>
/// <param name="guard">Null to write cells that look like formulas as they are.</param>
internal sealed class RowPrinter(LineFormat format, string? into, bool bom, FormulaGuard? guard)
    : RewritingPrinter(format)
{
    public override void Print(TextBlock block, Utf8Buffer output)
    {
        output.Append(bom && block.Index == 0 ? TextEncoding.Utf8.Bom : default);
        base.Print(block, output);
    }

    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        if (record.Kind == RecordKind.Header && into is not null && block.Table!.Names.Contains(into))
        {
            string cause = $"there is already a column '{into}'; choose another name with --into";
            throw new KuzureException(cause, block.File, record.Line);
        }

        if (record.Kind == RecordKind.Header && block.ContinuesTable)
        {
            return;
        }

        if (record.Kind == RecordKind.Other)
        {
            output.Append(Copied(record.Source, block, record.Line));
        }
        else
        {
            output.Append(Copied(record.Source[..record.Place.Start], block, record.Line));
            PrintCells(block, record, output);
            output.Append(Copied(record.Source[record.Place.End..], block, record.Line));
        }

        output.Append((byte)'\n');
    }

    private static string Cell(string text, char separator) =>
        text.AsSpan().ContainsAny([separator, '"', '\r', '\n']) ? Csv.Quote(text) : text;

    // In TSV that was written with no quoting, a result's own marks stay bare too, unless they would hide a formula.
    private static bool StaysBare(string result, in Record record, char separator) => separator == '\t'
        && record.Text.Contains('"')
        && record.Text.SequenceEqual(record.Source[record.Place])
        && !result.AsSpan().ContainsAny('\t', '\r', '\n')
        && !Csv.IsFormula(result.Replace("\"", "", StringComparison.Ordinal));

    private void PrintCells(TextBlock block, in Record record, Utf8Buffer output)
    {
        char separator = block.Table!.Separator;
        var cell = record.Source[record.Place];
        if (separator == TableRows.NoSeparator)
        {
            // A lone column may hold commas with no quotation marks, and a spreadsheet would split it there.
            separator = ',';
            cell = Cell(record.Text.ToString(), separator);
        }

        bool isHeader = record.Kind == RecordKind.Header;
        if (into is not null || isHeader)
        {
            output.Append(Copied(cell, block, record.Line));
        }

        if ((isHeader ? into : Result(record.Text)) is not { } result)
        {
            return;
        }

        result = guard?.Defuse(result, block, record.Line) ?? result;
        string written = StaysBare(result, record, separator) ? result : Cell(result, separator);
        if (into is not null)
        {
            output.Append((byte)separator);
            output.Append(written);
        }
        else if (record.Text.SequenceEqual(result))
        {
            output.Append(cell);
        }
        else
        {
            bool wasQuoted = cell.StartsWith('"') && !cell.SequenceEqual(record.Text);
            output.Append(wasQuoted ? Csv.Quote(result) : written);
        }
    }

    // Cells as the file has them. A sheet's text may look like a formula, though, and would become one in CSV.
    private ReadOnlySpan<char> Copied(ReadOnlySpan<char> cells, TextBlock block, long line)
    {
        if (guard is null || block.Table is not { IsSheet: true } sheet)
        {
            return cells;
        }

        var defused = sheet.Split(cells.ToString()).Select(cell => guard.Defuse(cell.Value, block, line));
        return string.Join(sheet.Separator, defused.Select(cell => Cell(cell, sheet.Separator)));
    }
}
