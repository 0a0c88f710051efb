using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints a table with results in it.</summary>
/// <param name="format">Makes the results.</param>
/// <param name="into">The name of a new column after the text's own; null to replace the text.</param>
/// <param name="bom">Whether to start with the mark by which Excel knows UTF-8.</param>
internal sealed class RowPrinter(LineFormat format, string? into, bool bom) : RewritingPrinter(format)
{
    public override void Print(TextBlock block, Utf8Buffer output)
    {
        output.Append(bom && block.Index == 0 ? TextEncoding.Utf8.Bom : default);
        base.Print(block, output);
    }

    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        var table = block.Table!;
        if (record.Kind == RecordKind.Header && into is not null && table.Names.Contains(into))
        {
            throw new KuzureException($"there is already a column '{into}'; choose another name with --into", block.File, record.Line);
        }

        if (record.Kind == RecordKind.Header && block.ContinuesTable)
        {
            return;
        }

        if (record.Kind == RecordKind.Other)
        {
            output.Append(record.Source);
        }
        else
        {
            output.Append(record.Source[..record.Place.Start]);
            PrintCells(record, table.Separator, output);
            output.Append(record.Source[record.Place.End..]);
        }

        output.Append((byte)'\n');
    }

    private void PrintCells(in Record record, char separator, Utf8Buffer output)
    {
        var cell = record.Source[record.Place];
        if (separator == TableRows.NoSeparator)
        {
            // A lone column may hold commas with no quotation marks, and a spreadsheet would split it there.
            separator = ',';
            cell = Cell(record.Text.ToString(), separator);
        }

        if (into is null)
        {
            string result = record.Kind == RecordKind.Header ? record.Text.ToString() : Csv.Defuse(Result(record.Text));
            output.Append(record.Text.SequenceEqual(result) ? cell : cell.StartsWith('"') ? Csv.Quote(result) : Cell(result, separator));
        }
        else
        {
            output.Append(cell);
            output.Append((byte)separator);
            output.Append(Cell(Csv.Defuse(record.Kind == RecordKind.Header ? into : Result(record.Text)), separator));
        }
    }

    private static string Cell(string text, char separator) => text.AsSpan().ContainsAny([separator, '"', '\r', '\n']) ? Csv.Quote(text) : text;
}
