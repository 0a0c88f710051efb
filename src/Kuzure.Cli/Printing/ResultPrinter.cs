using Kuzure.Cli.Formats;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Prints the result of each line of text, and nothing of the record around it.</summary>
internal sealed class ResultPrinter(Format format, bool severalFiles) : Printer
{
    protected override void Print(TextBlock block, in Record record, Utf8Buffer output)
    {
        if (record.Kind != RecordKind.Text)
        {
            return;
        }

        int file = severalFiles ? block.FileNumber : 0;
        var rest = record.Text;
        for (int part = 0; part == 0 || !rest.IsEmpty; part++)
        {
            var line = TakeLine(ref rest, out _);
            var place = new LinePlace(file, record.Line, part);
            int start = 0;
            foreach (int end in format.UnitEnds(line))
            {
                place = format.SplitsSentences ? place with { Sentence = place.Sentence + 1 } : place;
                format.Write(line[start..end], place, output);
                start = end;
            }
        }
    }
}
