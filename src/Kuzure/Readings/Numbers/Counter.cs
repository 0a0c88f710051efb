using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Numbers;

/// <summary>A change where a number meets a counter: ろく and ほん make ろっぽん.</summary>
/// <param name="Ending">How the number's reading ends.</param>
/// <param name="Changed">What that ending becomes.</param>
/// <param name="Counter">What the counter's reading becomes: ゛ or ゜ for its first kana, all of it, or nothing.</param>
internal sealed record SoundChange(string Ending, string Changed, string Counter)
{
    /// <summary>Parses <c>ろく>ろっ.゜</c>.</summary>
    public static SoundChange Parse(string text)
    {
        string[] parts = text.Split('>', '.');
        return new SoundChange(parts[0], parts[1], parts.Length > 2 ? parts[2] : "");
    }
}

/// <summary>A number and a counter that are read as a word of their own: ひと and り.</summary>
internal sealed record Irregular(long Value, string Number, string Counter)
{
    /// <summary>Parses <c>1=ひと.り</c>.</summary>
    public static Irregular Parse(string text)
    {
        string[] parts = text.Split('=', '.');
        return new Irregular(long.Parse(parts[0], CultureInfo.InvariantCulture), parts[1], parts[2]);
    }
}

/// <summary>A row of <c>model/readings/counters.tsv</c>, which explains the parts.</summary>
internal sealed record Counter(string Kana, SoundChange[] Changes, Irregular[] Irregulars, string[] Conditions)
{
    /// <summary>The most characters that a counter is spelled with.</summary>
    public const int LongestSpelling = 5;

    private static readonly Dictionary<string, SoundChange[]> Classes = [];
    private static readonly Dictionary<char, SoundChange[]> ByFirstKana = [];
    private static readonly Dictionary<string, Counter[]>.AlternateLookup<ReadOnlySpan<char>> Table = Load();

    /// <summary>The row for a spelling whatever stands around it.</summary>
    public static Counter Named(ReadOnlySpan<char> spelling) => Table[spelling][^1];

    /// <summary>The first row for a spelling that suits the text before the number and after the counter.</summary>
    public static Counter? Find(ReadOnlySpan<char> spelling, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (spelling.Length > LongestSpelling)
        {
            return null;
        }

        Span<char> narrow = stackalloc char[spelling.Length];
        for (int i = 0; i < narrow.Length; i++)
        {
            narrow[i] = CharacterWidth.ToAscii(spelling[i]);
        }

        foreach (var counter in Table.TryGetValue(narrow, out var rows) ? rows : [])
        {
            if (counter.Suits(before, after))
            {
                return counter;
            }
        }

        return null;
    }

    /// <summary>The changes before a counter in kanji that the table lacks.</summary>
    public static SoundChange[] UsualChanges(char firstKana) => ByFirstKana.GetValueOrDefault(firstKana, []);

    private static Dictionary<string, Counter[]>.AlternateLookup<ReadOnlySpan<char>> Load()
    {
        foreach (string[] row in EmbeddedTable.Rows("readings/sound-changes.tsv"))
        {
            Classes[row[0]] = Array.ConvertAll(Items(row, 1), SoundChange.Parse);
            foreach (char kana in row.Length > 2 ? row[2] : "")
            {
                ByFirstKana[kana] = Classes[row[0]];
            }
        }

        Dictionary<string, Counter[]> table = [];
        foreach (string[] row in EmbeddedTable.Rows("readings/counters.tsv"))
        {
            SoundChange[] changes = [.. Items(row, 1).SelectMany(name => Classes[name])];
            var irregulars = Array.ConvertAll(Items(row, 2), Irregular.Parse);
            foreach (string[] word in Items(row, 0).Select(item => item.Split('=')))
            {
                var counter = new Counter(word[1], changes, irregulars, Items(row, 3));
                table[word[0]] = [.. table.GetValueOrDefault(word[0], []), counter];
            }
        }

        return table.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    private static string[] Items(string[] row, int column) =>
        column < row.Length && row[column] != "-" ? row[column].Split(' ') : [];

    // In a condition, _ is the number with its counter, and a last # is another number.
    private static bool Holds(ReadOnlySpan<char> condition, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        int place = condition.IndexOf('_');
        var following = condition[(place + 1)..].TrimEnd('#');
        return before.EndsWith(condition[..place])
            && after.StartsWith(following)
            && (condition[^1] != '#' || (after.Length > following.Length && Numeral.Is(after[following.Length])));
    }

    private bool Suits(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        foreach (string condition in Conditions)
        {
            if (Holds(condition, before, after))
            {
                return true;
            }
        }

        return Conditions.Length == 0;
    }
}
