using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Shares a word's reading out among its kanji, by the readings that each has alone.</summary>
internal sealed class KanjiSounds
{
    private readonly ILookup<char, string> _sounds;

    public KanjiSounds(List<Word> words, WordEvidence evidence)
    {
        var juman = words.Select(word => (word.Key, word.Reading));
        var sudachi = evidence.Sudachi
            .Where(rows => rows.Key.Length == 1)
            .SelectMany(rows => rows, (rows, row) => (rows.Key, Reading: row.Reading.AsReading()));
        _sounds = juman.Concat(sudachi)
            .Where(word => word is { Key: [var kanji], Reading.Length: > 0 } && Kanji.IsIdeograph(kanji))
            .Select(word => (Kanji: word.Key[0], Sound: word.Reading))
            .Distinct()
            .ToLookup(pair => pair.Kanji, pair => pair.Sound);
    }

    /// <summary>The reading of each kanji, or null if the word is read as a whole (今日).</summary>
    public List<string>? Align(string kanji, string reading)
    {
        if (kanji.Length == 0)
        {
            return reading.Length == 0 ? [] : null;
        }

        foreach (string sound in _sounds[kanji[0]].Where(sound => sound.Length <= reading.Length))
        {
            string part = reading[..sound.Length];
            if (IsSameSound(part, sound) && Align(kanji[1..], reading[part.Length..]) is { } rest)
            {
                return [part, .. rest];
            }
        }

        return null;
    }

    // The first kana may be voiced after another kanji (じゃ in 神社), and the last be っ before one (がっ in 学校).
    private static bool IsSameSound(string part, string sound)
    {
        bool startsAlike = part[0] == sound[0]
            || part[0] == CharacterWidth.Compose(sound[0], 'ﾞ')
            || part[0] == CharacterWidth.Compose(sound[0], 'ﾟ');
        return startsAlike && (part[1..] == sound[1..] || (part[^1] == 'っ' && part[1..^1] == sound[1..^1]));
    }
}
