using System.Globalization;
using System.Text.Unicode;
using Kuzure.IO;

namespace Kuzure.Training.Corpora;

/// <summary>An entry of a MeCab dictionary. <paramref name="Feature"/> is its fields as they stand.</summary>
internal sealed record MecabRow(
    long Line, string Surface, int Left, int Right, int Cost, string Feature, List<string> Fields)
{
    public static MecabRow Of(long line, string surface, int left, int right, int cost, string feature) =>
        new(line, surface, left, right, cost, feature, CsvLine.Split(feature) ?? [.. feature.Split(',')]);
}

/// <summary>Reads the source files of a MeCab dictionary, in UTF-8 or EUC-JP.</summary>
internal static class MecabSource
{
    /// <summary>
    /// The CSV files, in the folder's own order, as mecab-dict-index takes them; that order breaks ties between files.
    /// </summary>
    public static string[] WordFiles(string folder)
    {
        if (!Directory.Exists(folder))
        {
            string cause = File.Exists(folder) ? "this is a file; name the dictionary's folder" : "no such folder";
            throw new KuzureException(cause, folder);
        }

        return HasWordFiles(folder)
            ? CsvFiles(folder)
            : throw new KuzureException("no MeCab dictionary here: no *.csv files, and no sys.dic", folder);
    }

    public static bool HasWordFiles(string folder) => CsvFiles(folder).Length > 0;

    /// <summary>The lines that are not blank. One that cannot be decoded is left out, with a warning.</summary>
    public static IEnumerable<(long Number, string Text)> Lines(string path, Action<string> warn)
    {
        using var reader = LineReader.Open(path, EncodingOf(path), replaceInvalid: true);
        for (long replaced = 0; reader.Read(); replaced = reader.Replaced)
        {
            if (reader.Replaced > replaced)
            {
                warn($"{path}:{reader.Number}: skipped, because it is not valid {reader.Encoding.Name}");
            }
            else if (!reader.Line.Trim(" \t").IsEmpty)
            {
                yield return (reader.Number, reader.Line.ToString());
            }
        }
    }

    public static IEnumerable<MecabRow> Rows(string path, Action<string> warn)
    {
        foreach (var (number, line) in Lines(path, warn))
        {
            // The surface may be quoted and hold commas. The numbers never do, and what follows is kept as it is.
            int surfaceEnd = line.IndexOf(',', line[0] == '"' ? QuoteEnd(line) : 0);
            if (surfaceEnd < 0
                || line[(surfaceEnd + 1)..].Split(',', 4) is not [var left, var right, var cost, var feature]
                || CsvLine.Split(line[..surfaceEnd]) is not [var surface])
            {
                const string Cause = "an entry is surface,left id,right id,cost and then its fields, "
                    + "and this line has fewer parts or an open quote";
                throw new KuzureException(Cause, path, number);
            }

            if (surface.TrimStart(' ', '\t').Length == 0)
            {
                warn($"{path}:{number}: skipped, because its surface is empty");
                continue;
            }

            int Number(string text, string what) => int.TryParse(text, CultureInfo.InvariantCulture, out int value)
                ? value
                : throw new KuzureException($"the {what} must be a number, not '{text}'", path, number);
            yield return MecabRow.Of(
                number,
                surface.TrimStart(' ', '\t'),
                Number(left, "left id"),
                Number(right, "right id"),
                Number(cost, "cost"),
                feature.TrimStart(' ', '\t'));
        }
    }

    private static string[] CsvFiles(string folder) =>
        Directory.GetFiles(folder, "*.csv", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });

    private static int QuoteEnd(string line)
    {
        int at = 0;
        while (at < line.Length && line[at] == '"' && line.IndexOf('"', at + 1) is >= 0 and var close)
        {
            at = close + 1;
        }

        return at;
    }

    // By the majority of lines, since a dictionary in UTF-8 may have a few broken ones. Else the reader decides.
    private static TextEncoding? EncodingOf(string path)
    {
        using var file = TextFile.OpenRead(path);
        byte[] start = new byte[1 << 16];
        var bytes = start.AsSpan(0, file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        int balance = 0;
        foreach (var line in ((ReadOnlySpan<byte>)bytes).Split((byte)'\n'))
        {
            balance += System.Text.Ascii.IsValid(bytes[line]) ? 0 : Utf8.IsValid(bytes[line]) ? 1 : -1;
        }

        return balance > 0 && !bytes.Contains((byte)0) ? TextEncoding.Utf8 : null;
    }
}
