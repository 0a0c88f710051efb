using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints JSON Lines with the members of the <c>jsonl</c> object added to each object.</summary>
/// <param name="format">Makes the results.</param>
/// <param name="into">The name of one new field that holds them all; null to add each on its own.</param>
/// <param name="withText">False if the object's own <c>text</c> is the text.</param>
internal sealed class FieldObjectPrinter(JsonlFormat format, string? into, bool withText) : Printer
{
    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        if (record.Kind != RecordKind.Text)
        {
            output.Append(record.Source);
            output.Append((byte)'\n');
            return;
        }

        int start = 0;
        foreach (int end in format.UnitEnds(record.Text))
        {
            PrintUnit(record, record.Text[start..end], output);
            start = end;
        }
    }

    private void PrintUnit(in Record record, ReadOnlySpan<char> text, Utf8Buffer output)
    {
        var rest = record.Source;
        if (!withText && into is null && text.Length < record.Text.Length)
        {
            // The object's own text is what the offsets count in, so it must be the sentence.
            output.Append(rest[..record.Place.Start]);
            output.AppendQuoted(text);
            rest = rest[record.Place.End..];
        }

        FieldPrinter.Reopen(rest, output);
        if (into is not null)
        {
            output.AppendQuoted(into);
            output.Append(":{"u8);
        }

        format.WriteMembers(text, record.Line, withText || into is not null, output);
        output.Append(into is null ? "}\n"u8 : "}}\n"u8);
    }
}
