using System.Globalization;
using Kuzure.Cli.Formats;
using Kuzure.Lexicon;

namespace Kuzure.Cli.Discover;

internal enum WordListFormat { Table, Tsv, UserDict }

/// <summary>The formats of <c>discover</c>.</summary>
internal static class WordListing
{
    private static readonly string[] Heading = ["lemma", "kind", "conjugation", "score", "count", "example"];

    public static void Write(IReadOnlyList<FoundPredicate> words, WordListFormat format, TextWriter writer)
    {
        var lines = format switch
        {
            WordListFormat.Tsv => words.Select(TsvLine),
            WordListFormat.UserDict => words.Select(word => word.ToUserDictionaryLine()),
            _ => words.Count == 0 ? [] : Table([Heading, .. words.Select(Cells)]),
        };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }
    }

    // A quote at the start of a cell would make a spreadsheet swallow the lines after it.
    private static string TsvLine(FoundPredicate word) =>
        $"{word.Lemma}\t{Kind(word)}\t{Score(word)}\t{word.Count}\t{Csv.Defuse(word.Example.TrimStart('"'))}";

    private static string[] Cells(FoundPredicate word) =>
        [word.Lemma, Kind(word), word.Pos.ConjugationType, Score(word), $"{word.Count}", word.Example];

    private static IEnumerable<string> Table(string[][] rows)
    {
        int[] widths = [.. Enumerable.Range(0, Heading.Length).Select(column => rows.Max(row => Width(row[column])))];
        return rows.Select(row => string.Join("  ", row.Select(Padded)));

        string Padded(string cell, int column) => Heading[column] switch
        {
            "example" => cell,
            "score" or "count" => cell.PadLeft(widths[column]),
            _ => cell + new string(' ', widths[column] - Width(cell)),
        };
    }

    private static string Kind(FoundPredicate word) => word.Pos.Tag == JumanTag.Verb ? "verb" : "adjective";

    private static string Score(FoundPredicate word) => word.Score.ToString("F3", CultureInfo.InvariantCulture);

    // The padded columns hold only ASCII and full-width letters.
    private static int Width(string cell) => cell.Sum(c => char.IsAscii(c) ? 1 : 2);
}
