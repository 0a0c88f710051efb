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

    // The hiragana come first, and then the four other symbols.
    private const int Hiragana = 'ゖ' - 'ぁ' + 1, Symbols = Hiragana + 4;

    private static readonly byte[] Codes =
        [.. Enumerable.Range(0, char.MaxValue + 1).Select(c => (byte)Code(Symbol((char)c)))];

    private static readonly Lazy<BitArray> Trigrams = new(Load);

    /// <summary>What stands for a character in the table.</summary>
    public static char Symbol(char c) => c switch
    {
        _ when Kana.IsHiragana(c) || c == LongMark => c,
        _ when Kana.IsKatakana(c) => AnyKatakana,
        _ => Kanji.Is(c) ? AnyKanji : AnythingElse,
    };

    public static bool Contains(char before, char kana, char after) =>
        Trigrams.Value[Index(before, kana, after)];

    private static int Index(char first, char second, char third) =>
        (((Codes[first] * Symbols) + Codes[second]) * Symbols) + Codes[third];

    private static int Code(char symbol) => symbol switch
    {
        AnyKanji => Hiragana,
        AnyKatakana => Hiragana + 1,
        LongMark => Hiragana + 2,
        AnythingElse => Hiragana + 3,
        _ => symbol - 'ぁ',
    };

    private static BitArray Load()
    {
        var trigrams = new BitArray(Symbols * Symbols * Symbols);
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
