using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints JSON Lines with results in them.</summary>
/// <param name="format">Makes the results.</param>
/// <param name="into">The name of a new field at the end of each object; null to replace the text.</param>
internal sealed class FieldPrinter(LineFormat format, string? into) : RewritingPrinter(format)
{
    /// <summary>Writes an object that has a member up to where one more would start.</summary>
    public static void Reopen(ReadOnlySpan<char> json, Utf8Buffer output)
    {
        output.Append(json[..json.LastIndexOf('}')]);
        output.Append((byte)',');
    }

    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        if (record.Kind != RecordKind.Text)
        {
            output.Append(record.Source);
        }
        else if (into is null)
        {
            output.Append(record.Source[..record.Place.Start]);
            output.AppendQuoted(Result(record.Text));
            output.Append(record.Source[record.Place.End..]);
        }
        else
        {
            Reopen(record.Source, output);
            output.AppendQuoted(into);
            output.Append((byte)':');
            output.AppendQuoted(Result(record.Text));
            output.Append((byte)'}');
        }

        output.Append((byte)'\n');
    }
}
