using System.Text;

namespace Kuzure.IO;

/// <summary>The CSV of MeCab's dictionaries: a record is one line, and a field with a comma is quoted.</summary>
internal static class CsvLine
{
    /// <summary>The fields, or null if a quote is left open.</summary>
    public static List<string>? Split(string line, char separator = ',')
    {
        List<string> fields = [];
        for (int at = 0; at <= line.Length;)
        {
            StringBuilder? quoted = null;
            while (at < line.Length && line[at] == '"')
            {
                int close = line.IndexOf('"', at + 1);
                if (close < 0)
                {
                    return null;
                }

                // Two marks in a row stand for one.
                quoted = quoted?.Append('"') ?? new StringBuilder();
                quoted.Append(line, at + 1, close - at - 1);
                at = close + 1;
            }

            int next = line.IndexOf(separator, at);
            int end = next >= 0 ? next : line.Length;
            fields.Add(quoted?.Append(line, at, end - at).ToString() ?? line[at..end]);
            at = end + 1;
        }

        return fields;
    }

    /// <summary>A field in quotes.</summary>
    public static string Quote(string field) => $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Appends a field, in quotes if it needs them.</summary>
    public static void Append(Utf8Buffer output, ReadOnlySpan<char> field)
    {
        if (!field.ContainsAny(',', '"'))
        {
            output.Append(field);
            return;
        }

        output.Append((byte)'"');
        for (int quote; (quote = field.IndexOf('"')) >= 0; field = field[(quote + 1)..])
        {
            output.Append(field[..(quote + 1)]);
            output.Append((byte)'"');
        }

        output.Append(field);
        output.Append((byte)'"');
    }
}
