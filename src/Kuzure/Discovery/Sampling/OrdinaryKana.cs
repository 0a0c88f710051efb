using System.Collections;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Discovery.Sampling;

/// <summary>
/// The trigrams around a hiragana that ordinary text is made of. Almost any string of hiragana can be split into known
/// words, so a new word shows less in the analysis than in a rare trigram. Other scripts count as one symbol each.
/// </summary>
internal static class OrdinaryKana
{
    public const string TableName = "discovery/ordinary-kana.tsv";

    private const char AnyKanji = '字', AnyKatakana = 'ア', AnythingElse = '_', LongMark = 'ー';

    private static readonly string Symbols =
        string.Concat(Enumerable.Range('ぁ', 'ゖ' - 'ぁ' + 1).Select(code => (char)code))
        + AnyKanji + AnyKatakana + LongMark + AnythingElse;

    private static readonly Lazy<BitArray> Trigrams = new(Load);

    /// <summary>What stands for a character in the table.</summary>
    public static char Symbol(char c) => c switch
    {
        _ when Kana.IsHiragana(c) || c == LongMark => c,
        _ when Kana.IsKatakana(c) => AnyKatakana,
        _ => Kanji.Is(c) ? AnyKanji : AnythingElse,
    };

    public static bool Contains(char before, char kana, char after) =>
        Trigrams.Value[Index(Symbol(before), kana, Symbol(after))];

    private static int Index(char first, char second, char third) =>
        (((Code(first) * Symbols.Length) + Code(second)) * Symbols.Length) + Code(third);

    private static int Code(char symbol) => Kana.IsHiragana(symbol) ? symbol - 'ぁ' : Symbols.LastIndexOf(symbol);

    private static BitArray Load()
    {
        var trigrams = new BitArray(Symbols.Length * Symbols.Length * Symbols.Length);
        foreach (string[] row in EmbeddedTable.Rows(TableName))
        {
            foreach (char third in row[1])
            {
                trigrams[Index(row[0][0], row[0][1], third)] = true;
            }
        }

        return trigrams;
    }
}
