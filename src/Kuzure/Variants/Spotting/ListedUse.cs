using Kuzure.Models;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>A row of <c>model/variants/uses.tsv</c>, which explains the columns.</summary>
internal sealed record ListedUse(string[] Spellings, string[] Before, string[] After, VariantKind Kind, string Safe)
{
    public static IReadOnlyList<ListedUse> All { get; } = [.. EmbeddedTable.Rows("variants/uses.tsv").Select(Parse)];

    private static readonly Dictionary<string, ListedUse> ByUse = All.ToDictionary(row => row.Name);

    /// <summary>Its first spelling and condition, which no other row has.</summary>
    public string Name { get; } = $"{Spellings[0]} {Before[0]}";

    /// <summary>The use of its spellings, if they are counted with no noun.</summary>
    public string Use => field ??= Uses.Listed(Name, "");

    /// <summary>Whether the noun before it is counted as part of the word.</summary>
    public bool HasHost => Before[0] == "host";

    /// <summary>The row that a use names; null for other uses, and for a row that only another version has.</summary>
    public static ListedUse? Of(string use) => Uses.RowOf(use) is { } name ? ByUse.GetValueOrDefault(name) : null;

    /// <summary>The listed words that a user may mean by a spelling.</summary>
    public static IEnumerable<WrittenWord> Named(string text) =>
        from row in All
        from spelling in row.Spellings
        where row.HasHost ? text.EndsWith(spelling, StringComparison.Ordinal) : text == spelling
        select new WrittenWord(text, Use: Uses.Listed(row.Name, text.AsSpan(..^spelling.Length)));

    /// <summary>Whether any other spelling of the row can be rewritten as this one unread.</summary>
    public bool IsSafeTarget(string text) =>
        Safe == "any" || (Safe == "first" && text.EndsWith(Spellings[0], StringComparison.Ordinal));

    private static ListedUse Parse(string[] row) => new(
        Spellings: row[0].Split(' '),
        Before: row[1].Split(' '),
        After: row[2].Split(' '),
        Kind: Enum.Parse<VariantKind>(row[3], ignoreCase: true),
        Safe: row[4]);
}
