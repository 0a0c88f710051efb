using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Variants.KanjiWords;

/// <summary>One reading of a kanji.</summary>
/// <param name="Kana">The reading, in hiragana.</param>
/// <param name="IsWhole">Whether it includes a word's ending (上 as あげ, in 売上), and so cannot conjugate.</param>
/// <param name="IsContinuative">Whether that word is a verb's continuative.</param>
internal readonly record struct KanjiSound(string Kana, bool IsWhole, bool IsContinuative);

/// <summary>The kana that each kanji can stand for.</summary>
internal static class KanjiReadings
{
    /// <summary>In the table, this follows a reading that is a verb's continuative.</summary>
    public const char ContinuativeMark = '.';

    /// <summary>This follows a reading that is some other whole word.</summary>
    public const char WordMark = '!';

    private static readonly Dictionary<char, KanjiSound[]> Table = EmbeddedTable
        .Rows("variants/kanji-readings.tsv")
        .ToDictionary(row => row[0][0], row => Array.ConvertAll(row[1].Split(' '), Parse));

    public static KanjiSound[] Of(char kanji) => Table.GetValueOrDefault(kanji, []);

    /// <summary>Whether a kanji and these kana, which may be none, can spell a continuative: 合わせ, 合せ, 合.</summary>
    public static bool IsContinuative(char kanji, ReadOnlySpan<char> okurigana)
    {
        foreach (var (kana, _, isContinuative) in Of(kanji))
        {
            if (isContinuative && kana.Length > okurigana.Length && kana.AsSpan().EndsWith(okurigana))
            {
                return true;
            }
        }

        return false;
    }

    private static KanjiSound Parse(string cell) => new(
        cell.TrimEnd(ContinuativeMark, WordMark),
        IsWhole: !Kana.IsKana(cell[^1]),
        IsContinuative: cell[^1] == ContinuativeMark);
}
