using Kuzure.Models;

namespace Kuzure.Variants.Words;

/// <summary>A row of <c>model/variants/kana-words.tsv</c>: a verb or an adjective in kana, and its kanji.</summary>
internal sealed record KanaWord(string[] Kanji, bool IsSafeAsKana, bool IsSafeAsKanji)
{
    private static readonly Dictionary<string, KanaWord> Table = EmbeddedTable
        .Rows("variants/kana-words.tsv")
        .ToDictionary(row => row[0], row => new KanaWord(row[1].Split(' '), row.Length > 2, row is [_, _, "any"]));

    public static KanaWord? Of(string kana) => Table.GetValueOrDefault(kana);
}
