using Kuzure.Models;

namespace Kuzure.Keys;

/// <summary>What <c>model/keys/classes.tsv</c> says of a tag.</summary>
/// <param name="Class">Its class.</param>
/// <param name="Ending">What its lemmas end in that is no part of the key: the だ of 好きだ.</param>
internal sealed record TagClass(WordClass Class, string Ending)
{
    private static readonly string[][] Rows = [.. EmbeddedTable.Rows("keys/classes.tsv")];

    public static TagClass Of(PartOfSpeech pos)
    {
        foreach (string[] row in Rows)
        {
            if (row[0] == pos.Tag && Fits(row[1], pos.SubTag) && Fits(row[2], pos.ConjugationType))
            {
                return new TagClass(Enum.Parse<WordClass>(row[3]), row.ElementAtOrDefault(4) ?? "");
            }
        }

        return new TagClass(WordClass.Nominal, "");
    }

    public ReadOnlySpan<char> WithoutEnding(ReadOnlySpan<char> lemma) =>
        lemma.Length > Ending.Length && lemma.EndsWith(Ending) ? lemma[..^Ending.Length] : lemma;

    private static bool Fits(string pattern, string part) =>
        pattern == "*" || part.StartsWith(pattern, StringComparison.Ordinal);
}
