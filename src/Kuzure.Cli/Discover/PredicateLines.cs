using System.Globalization;
using Kuzure.Cli.Formats;

namespace Kuzure.Cli.Discover;

/// <summary>The formats of <c>discover</c>.</summary>
internal static class PredicateLines
{
    // A quote at the start of a cell would make a spreadsheet swallow the lines after it.
    public static void WriteTsv(IReadOnlyList<FoundPredicate> words, TextWriter writer)
    {
        foreach (var word in words)
        {
            writer.WriteLine($"{word.Lemma}\t{Kind(word)}\t{Score(word)}\t{word.Count}\t{Csv.Defuse(word.Example.TrimStart('"'))}");
        }
    }

    public static void WriteUserDictionary(IReadOnlyList<FoundPredicate> words, TextWriter writer)
    {
        foreach (var word in words)
        {
            writer.WriteLine(word.ToUserDictionaryLine());
        }
    }

    public static void WriteTable(IReadOnlyList<FoundPredicate> words, TextWriter writer)
    {
        if (words.Count == 0)
        {
            return;
        }

        string[][] rows =
        [
            ["lemma", "kind", "conjugation", "score", "count", "example"],
            .. words.Select(word => (string[])[word.Lemma, Kind(word), word.Pos.ConjugationType, Score(word), $"{word.Count}", word.Example]),
        ];
        int[] widths = [.. Enumerable.Range(0, 5).Select(column => rows.Max(row => Width(row[column])))];
        foreach (string[] row in rows)
        {
            string Gap(int column) => new(' ', widths[column] - Width(row[column]));
            writer.WriteLine($"{row[0]}{Gap(0)}  {row[1]}{Gap(1)}  {row[2]}{Gap(2)}  {Gap(3)}{row[3]}  {Gap(4)}{row[4]}  {row[5]}");
        }
    }

    private static string Kind(FoundPredicate word) => word.Pos.Tag == "動詞" ? "verb" : "adjective";

    private static string Score(FoundPredicate word) => word.Score.ToString("F3", CultureInfo.InvariantCulture);

    // The padded columns hold only ASCII and full-width letters.
    private static int Width(string cell) => cell.Sum(c => char.IsAscii(c) ? 1 : 2);
}
