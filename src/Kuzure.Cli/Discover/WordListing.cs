using System.Globalization;
using Kuzure.Cli.Formats;
using Kuzure.Lexicon;

namespace Kuzure.Cli.Discover;

internal enum WordListFormat { Table, Tsv, UserDict }

/// <summary>The formats of <c>discover</c>.</summary>
/// <param name="format">Which one.</param>
/// <param name="isAnnotated">Whether there are columns for the reading and the known word, as with --kinds.</param>
internal sealed class WordListing(WordListFormat format, bool isAnnotated)
{
    private const string Gap = "  ";

    public void Write(IReadOnlyList<FoundWord> words, TextWriter writer)
    {
        var lines = format switch
        {
            WordListFormat.Tsv => words.Select(TsvLine),
            WordListFormat.UserDict => words.Select(word => word.ToUserDictionaryLine()),
            _ => words.Count == 0 ? [] : Table(words),
        };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }
    }

    private static string Kind(FoundWord word) => word.Pos.Tag switch
    {
        JumanTag.Noun => "noun",
        JumanTag.Verb => "verb",
        _ => "adjective",
    };

    private static string Type(FoundWord word) =>
        word.Pos.Tag == JumanTag.Noun ? word.Pos.SubTag : word.Pos.ConjugationType;

    private static string Score(FoundWord word) => word.Score.ToString("F3", CultureInfo.InvariantCulture);

    // The padded columns hold only ASCII and full-width letters.
    private static int Width(string cell) => cell.EnumerateRunes().Sum(letter => letter.IsAscii ? 1 : 2);

    private static string[] Column(string heading, IEnumerable<string?> values, bool isNumber = false)
    {
        string[] cells = [heading, .. values.Select(value => value ?? "-")];
        int width = cells.Max(Width);
        return Array.ConvertAll(
            cells, cell => isNumber ? cell.PadLeft(width) : cell + new string(' ', width - Width(cell)));
    }

    private string TsvLine(FoundWord word)
    {
        // A quote at the start of a cell would make a spreadsheet swallow the lines after it.
        string example = Csv.Defuse(word.Example.TrimStart('"'));
        string line = $"{word.Lemma}\t{Kind(word)}\t{Score(word)}\t{word.Count}\t{example}";
        return isAnnotated ? $"{line}\t{word.Reading}\t{word.KnownAs}" : line;
    }

    private IEnumerable<string> Table(IReadOnlyList<FoundWord> words)
    {
        List<string[]> columns =
        [
            Column("lemma", words.Select(word => word.Lemma)),
            Column("kind", words.Select(Kind)),
            Column(isAnnotated ? "type" : "conjugation", words.Select(Type)),
            Column("score", words.Select(Score), isNumber: true),
            Column("count", words.Select(word => $"{word.Count}"), isNumber: true),
        ];
        if (isAnnotated)
        {
            columns.Add(Column("reading", words.Select(word => word.Reading)));
            columns.Add(Column("known as", words.Select(word => word.KnownAs)));
        }

        columns.Add(["example", .. words.Select(word => word.Example)]);
        return columns[0].Select((_, row) => string.Join(Gap, columns.Select(column => column[row])));
    }
}
