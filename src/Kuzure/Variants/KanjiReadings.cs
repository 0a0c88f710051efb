using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>The kana that each kanji can stand for.</summary>
internal static class KanjiReadings
{
    /// <summary>In the table, these follow a reading that is a verb's continuative, and one that is some other whole word.</summary>
    public const char ContinuativeMark = '.', WordMark = '!';

    private static readonly Dictionary<char, Reading[]> Table = EmbeddedTable.Rows("variants/kanji-readings.tsv").ToDictionary(
        row => row[0][0],
        row => row[1].Split(' ').Select(kana => new Reading(kana.TrimEnd(ContinuativeMark, WordMark), !Kana.IsKana(kana[^1]), kana[^1] == ContinuativeMark)).ToArray());

    public static Reading[] Of(char kanji) => Table.GetValueOrDefault(kanji, []);

    /// <summary>Whether a kanji with these kana after it, which may be none, can spell a continuative: 合わせ, 合せ, 合.</summary>
    public static bool IsContinuative(char kanji, ReadOnlySpan<char> okurigana)
    {
        foreach (var reading in Of(kanji))
        {
            if (reading.IsContinuative && reading.Kana.Length > okurigana.Length && reading.Kana.AsSpan().EndsWith(okurigana))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One reading.</summary>
    /// <param name="Kana">The reading, in hiragana.</param>
    /// <param name="IsWhole">Whether it includes a word's ending (上 as あげ, in 売上), and so cannot be conjugated further.</param>
    /// <param name="IsContinuative">Whether that word is a verb's continuative.</param>
    internal readonly record struct Reading(string Kana, bool IsWhole, bool IsContinuative);
}
