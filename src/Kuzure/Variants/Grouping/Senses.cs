using Kuzure.Models;
using Kuzure.Variants.Latin;
using Kuzure.Variants.Spotting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>The variants that need no judging: a table or a rule gives them one name, their sense.</summary>
internal static class Senses
{
    private static readonly Dictionary<string, string> OtherKanji = EmbeddedTable
        .Rows("variants/other-kanji.tsv")
        .SelectMany(row => row.Select(spelling => KeyValuePair.Create(spelling, row[0])))
        .ToDictionary();

    /// <summary>The sense of a word, if it has one, and the kind of its variants.</summary>
    public static (VariantKind Kind, string Name)? Of(WrittenWord word) => word switch
    {
        _ when ListedUse.Of(word.Use) is { } row => (row.Kind, word.Use),
        { Use: Uses.Numeral } => (VariantKind.Numeral, Numerals.Key(word.Text) ?? word.Text),
        { Use: not "" } => null,
        _ when SignSpotter.IsSign(word.Text) => (VariantKind.Width, Script.Narrow(word.Text)),
        _ when LatinWords.IsLatin(word.Text) => (VariantKind.Latin, LatinWords.Key(word.Text)),
        _ when OtherKanji.TryGetValue(word.Text, out string? usual) => (VariantKind.Kanji, usual + word.Conjugation),
        _ => null,
    };

    /// <summary>The link between two words of one sense.</summary>
    public static Link LinkOf(WrittenWord a, WrittenWord b, VariantKind kind) =>
        Script.Narrow(a.Text) == Script.Narrow(b.Text)
            ? new Link(VariantKind.Width, IsSure: !SignSpotter.IsSign(a.Text))
            : new Link(kind, IsSure: kind == VariantKind.Latin || ListedUse.Of(a.Use) is not null);

    /// <summary>Whether two spellings have one sense in some use.</summary>
    public static bool AreOne(string a, string b) => AllOf(a).Intersect(AllOf(b)).Any();

    private static IEnumerable<(VariantKind, string)> AllOf(string text) => ListedUse.Named(text)
        .Concat([new WrittenWord(text), new WrittenWord(text, Use: Uses.Numeral)])
        .Select(Of)
        .OfType<(VariantKind, string)>();
}
