using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints the <c>jsonl</c> object for each row of a table, with its cells as strings in <c>row</c>.</summary>
internal sealed class RowObjectPrinter(JsonlFormat format) : Printer
{
    private readonly HashSet<string> _keys = [];

    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        var table = block.Table!;
        if (record.Line <= table.HeaderLine)
        {
            return;
        }

        var cells = table.Split(record.Source.ToString());
        if (Array.TrueForAll(cells, cell => cell.Value.Length == 0))
        {
            return;
        }

        int start = 0;
        foreach (int end in format.UnitEnds(record.Text))
        {
            output.Append((byte)'{');
            format.WriteMembers(record.Text[start..end], record.Line, withText: true, output);
            PrintRow(table.Names, [.. cells.Select(cell => cell.Value)], output);
            start = end;
        }
    }

    private void PrintRow(IReadOnlyList<string> names, string[] cells, Utf8Buffer output)
    {
        output.Append(""","row":{"""u8);
        _keys.Clear();
        for (int i = 0; i < cells.Length; i++)
        {
            // A column with no name of its own goes by its number.
            string key = i < names.Count ? names[i] : "";
            while (key.Length == 0 || !_keys.Add(key))
            {
                key += key.Length == 0 ? $"{i + 1}" : $"_{i + 1}";
            }

            output.Append(i > 0 ? ","u8 : default);
            output.AppendQuoted(key);
            output.Append((byte)':');
            output.AppendQuoted(cells[i]);
        }

        output.Append("}}\n"u8);
    }
}
