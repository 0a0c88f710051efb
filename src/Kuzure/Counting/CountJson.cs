using System.Globalization;
using Kuzure.IO;

namespace Kuzure.Counting;

/// <summary>Writes a word of a <see cref="CountReport"/> as JSON.</summary>
internal static class CountJson
{
    /// <summary>Writes one object, with no line end.</summary>
    /// <param name="row">The word.</param>
    /// <param name="group">The group in whose list it is, if any.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(CountRow row, GroupList? group, Utf8Buffer output)
    {
        WriteText("""{"key":""", row.Word.Key, output);
        WriteText(""","tag":""", row.Word.Tag, output);
        output.Append($$""","count":{{row.Count}},"lines":{{row.Word.Lines}},"spellings":[""");
        foreach (var (index, (text, count)) in row.Word.Spellings.Index())
        {
            WriteText(index > 0 ? """,{"text":""" : """{"text":""", text, output);
            output.Append($$""","count":{{count}}}""");
        }

        output.Append("""],"examples":[""");
        foreach (var (index, example) in row.Word.Examples.Index())
        {
            WriteText(index > 0 ? """,{"before":""" : """{"before":""", example.Before, output);
            WriteText(""","word":""", example.Word, output);
            WriteText(""","after":""", example.After, output);
            output.Append((byte)'}');
        }

        output.Append((byte)']');
        if (group is not null)
        {
            WriteText(""","group":""", group.Name, output);
            output.Append($$""","groupLines":{{group.Lines}},"linesElsewhere":{{row.OtherLines}},"score":""");
            output.Append(Score(row));
        }

        output.Append((byte)'}');
    }

    public static string Score(CountRow row) => (Math.Round(row.Score, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static void WriteText(string name, string text, Utf8Buffer output)
    {
        output.Append(name);
        output.AppendQuoted(text);
    }
}
