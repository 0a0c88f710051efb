using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>
/// Rewrites a clean line as a hasty writer would have typed it, with no noise: shorter, with fewer particles and more
/// hiragana. Most noise happens in such lines (そーじ), and most false alarms.
/// </summary>
internal sealed class ChatStyle(IEnumerable<Word> words, Random random)
{
    private const string DroppedParticles = "をがは";

    private readonly HashSet<(string Key, string Lexeme)> _inHiragana =
    [
        .. words
            .Where(word => word.Variation is null && word.Key == word.Reading && word.Representative.Length > 0)
            .Select(word => (word.Key, word.Representative)),
    ];

    public static bool IsSign(CleanWord word) => word.Word.Pos.Tag == JumanTag.Special;

    /// <summary>The line, changed in some of these ways or in none.</summary>
    public CleanWord[] Loosen(CleanWord[] line)
    {
        line = OneIn(2) ? Clause(line) : line;
        line = line is [_, .., { Word.Pos.SubTag: JumanSubTag.FullStop }] && !OneIn(3) ? line[..^1] : line;
        line = OneIn(3) ? WithoutParticles(line) : line;
        return OneIn(3) ? SpellOut(line, oneIn: 3) : line;
    }

    /// <summary>One of the stretches between the line's signs, with the sign that ends it half of the time.</summary>
    public CleanWord[] Clause(CleanWord[] line)
    {
        int start = random.Next(line.Length), end = start;
        while (start > 0 && !IsSign(line[start - 1]))
        {
            start--;
        }

        while (end < line.Length && !IsSign(line[end]))
        {
            end++;
        }

        bool keepsSign = end < line.Length && line[end].Word.Pos.SubTag != JumanSubTag.Comma && OneIn(2);
        bool startsPhrase = end > start && line[start].Word.Pos.Tag
            is not (JumanTag.Particle or JumanTag.Suffix or JumanTag.Copula or JumanTag.Auxiliary);
        return startsPhrase ? line[start..(keepsSign ? end + 1 : end)] : line;
    }

    /// <summary>Puts about one in so many words into hiragana, of those that the dictionary has in it too.</summary>
    public CleanWord[] SpellOut(CleanWord[] line, int oneIn) =>
        [.. line.Select(word => OneIn(oneIn) && HasHiragana(word) ? word with { Text = word.Word.Reading } : word)];

    private static CleanWord[] WithoutParticles(CleanWord[] line)
    {
        bool IsDropped(CleanWord word, int at) => at > 0 && at + 1 < line.Length
            && word is { Text: [var particle], Word.Pos.Tag: JumanTag.Particle }
            && DroppedParticles.Contains(particle, StringComparison.Ordinal)
            && line[at - 1].Word.Pos.Tag is JumanTag.Noun or JumanTag.Demonstrative
            && line[at + 1].Word.Pos.Tag is JumanTag.Noun or JumanTag.Verb or JumanTag.Adjective or JumanTag.Adverb;

        return [.. line.Where((word, at) => !IsDropped(word, at))];
    }

    private bool OneIn(int chances) => random.Next(chances) == 0;

    private bool HasHiragana(CleanWord word) => word.Word.Reading.Length > 1
        && !word.Text.Any(Kana.IsKatakana)
        && _inHiragana.Contains((word.Word.Reading, word.Word.Representative));
}
