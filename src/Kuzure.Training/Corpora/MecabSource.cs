using System.Globalization;
using System.Text.Unicode;
using Kuzure.IO;

namespace Kuzure.Training.Corpora;

/// <summary>A line of a MeCab dictionary's CSV files or of its unk.def. <paramref name="Feature"/> is its fields as they stand.</summary>
internal sealed record MecabRow(long Line, string Surface, int Left, int Right, int Cost, string Feature, List<string> Fields);

/// <summary>Reads the source files of a MeCab dictionary, in UTF-8 or EUC-JP.</summary>
internal static class MecabSource
{
    /// <summary>The CSV files, in the folder's own order, as mecab-dict-index takes them; that order breaks ties between files.</summary>
    public static string[] WordFiles(string folder) =>
        !Directory.Exists(folder) ? throw new KuzureException(File.Exists(folder) ? "this is a file; name the folder of a MeCab dictionary's sources" : "no such folder", folder)
        : Directory.GetFiles(folder, "*.csv", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }) is { Length: > 0 } files ? files
        : throw new KuzureException("no *.csv files here; a MeCab dictionary is read from its sources, not from a compiled sys.dic", folder);

    /// <summary>The lines that are not blank, with their numbers. One that cannot be decoded is left out, with a warning.</summary>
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
            // The surface may be quoted and hold commas. The three numbers never do, and what follows them is kept as it is.
            int surfaceEnd = line.IndexOf(',', line[0] == '"' ? QuoteEnd(line) : 0);
            if (surfaceEnd < 0 || line[(surfaceEnd + 1)..].Split(',', 4) is not [var left, var right, var cost, var feature] || CsvLine.Split(line[..surfaceEnd]) is not [var surface])
            {
                throw new KuzureException("an entry is surface,left id,right id,cost and then its fields, and this line has fewer parts or an open quote", path, number);
            }

            if (surface.TrimStart(' ', '\t').Length == 0)
            {
                warn($"{path}:{number}: skipped, because its surface is empty");
                continue;
            }

            int Number(string text, string what) => int.TryParse(text, CultureInfo.InvariantCulture, out int value) ? value
                : throw new KuzureException($"the {what} must be a number, not '{text}'", path, number);
            feature = feature.TrimStart(' ', '\t');
            yield return new MecabRow(
                number, surface.TrimStart(' ', '\t'), Number(left, "left id"), Number(right, "right id"), Number(cost, "cost"), feature, CsvLine.Split(feature) ?? [.. feature.Split(',')]);
        }
    }

    private static int QuoteEnd(string line)
    {
        int at = 0;
        while (at < line.Length && line[at] == '"' && line.IndexOf('"', at + 1) is >= 0 and var close)
        {
            at = close + 1;
        }

        return at;
    }

    // By the majority of lines, since a dictionary in UTF-8 may have a few broken ones. Anything else is left to the reader.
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
