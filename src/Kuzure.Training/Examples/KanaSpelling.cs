using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>Puts words into hiragana, as chat does and print would not. Most noise happens there (そーじ), and most false alarms.</summary>
internal sealed class KanaSpelling(IEnumerable<Word> words)
{
    private readonly HashSet<(string Key, string Representative)> _inHiragana =
        [.. words.Where(word => word.Departure is null && word.Key == word.Reading && word.Representative.Length > 0).Select(word => (word.Key, word.Representative))];

    /// <summary>A line with about one in so many of its words spelled out, of those that the dictionary has in hiragana too.</summary>
    public CleanWord[] SpellOut(CleanWord[] line, Random random, int oneIn) =>
        [.. line.Select(word => random.Next(oneIn) == 0 && word.Word.Reading.Length > 1 && !word.Text.Any(Kana.IsKatakana)
            && _inHiragana.Contains((word.Word.Reading, word.Word.Representative)) ? word with { Text = word.Word.Reading } : word)];
}
