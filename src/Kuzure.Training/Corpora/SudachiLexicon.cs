using System.Globalization;
using Kuzure.IO;

namespace Kuzure.Training.Corpora;

/// <summary>A word of SudachiDict, in its dictionary form.</summary>
/// <param name="Spelling">Its spelling, with Latin letters in ASCII.</param>
/// <param name="Tag">Its UniDic tag: 名詞-普通名詞-一般.</param>
/// <param name="ConjugationType">UniDic's conjugation type, or *.</param>
/// <param name="Reading">In katakana.</param>
/// <param name="Normalized">The spelling that SudachiDict normalises it to.</param>
/// <param name="Cost">Lower is commoner; null if it is listed only as a part of other words.</param>
/// <param name="IsCompound">Whether SudachiDict splits it into shorter words.</param>
internal sealed record SudachiRow(
    string Spelling, string Tag, string ConjugationType, string Reading, string Normalized, int? Cost, bool IsCompound)
{
    /// <summary>Orders rows by cost, with those that have none last.</summary>
    public int Rank => Cost ?? int.MaxValue;

    /// <summary>The shorter words of a compound, with / between them.</summary>
    public string Parts { get; init; } = "";
}

/// <summary>A word of TUBELEX: its occurrences, how many channels use it, and its commonest UniDic tag.</summary>
internal sealed record TubelexRow(string Spelling, int Count, int Channels, string Tag);

/// <summary>Reads the word lists in a data folder's lexicon/. A list that is not there has no rows.</summary>
internal static class SudachiLexicon
{
    private const string Absent = "*";

    /// <summary>The rows of sudachi-core.tsv[.gz].</summary>
    public static IEnumerable<SudachiRow> Words(string folder) => Read(folder, "sudachi-core.tsv", 7, row =>
        new SudachiRow(
            Spelling: row.Fields[0],
            Tag: string.Intern(row.Fields[1]),
            ConjugationType: string.Intern(row.Fields[2]),
            Reading: row.Fields[3],
            Normalized: row.Fields[4],
            Cost: row.Fields[5] == Absent ? null : row.Number(5),
            IsCompound: row.Fields[6] != Absent)
        {
            Parts = row.Fields[6],
        });

    /// <summary>The rows of tubelex.tsv[.gz], whose Latin letters are in lower case.</summary>
    public static IEnumerable<TubelexRow> Frequencies(string folder) => Read(folder, "tubelex.tsv", 4, row =>
        new TubelexRow(row.Fields[0], row.Number(1), row.Number(2), string.Intern(row.Fields[3])));

    private static IEnumerable<T> Read<T>(string folder, string name, int columns, Func<LexiconLine, T> parse)
    {
        string plain = Path.Combine(folder, name);
        if (Array.Find([plain, plain + ".gz"], File.Exists) is not { } path)
        {
            yield break;
        }

        foreach (var (index, text) in TextFile.ReadLines(path).Index().Where(line => line.Item.Length > 0))
        {
            var line = new LexiconLine(path, index + 1, text.Split('\t'));
            yield return line.Fields.Length >= columns && line.Fields[0].Length > 0
                ? parse(line)
                : throw new KuzureException($"a row needs {columns} columns, separated by tabs", path, line.Line);
        }
    }

    private readonly record struct LexiconLine(string Path, int Line, string[] Fields)
    {
        public int Number(int column) => int.TryParse(Fields[column], CultureInfo.InvariantCulture, out int number)
            ? number
            : throw new KuzureException($"column {column + 1} must be a number", Path, Line);
    }
}
