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

        FieldPrinter.Reopen(record.Source, output);
        if (into is not null)
        {
            output.AppendQuoted(into);
            output.Append(":{"u8);
        }

        format.WriteMembers(record.Text, withText || into is not null, output);
        output.Append(into is null ? "}\n"u8 : "}}\n"u8);
    }
}
