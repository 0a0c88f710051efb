using Kuzure.Keys;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Latin;

/// <summary>Finds the katakana words of a text that an English word can be read as.</summary>
internal sealed class Transliteration
{
    public const int ShortestWord = 3;

    private const char WordEnd = '#';
    private const int ShortestUnlisted = 5;

    private static readonly Dictionary<string, string[]> Listed = EmbeddedTable
        .Rows("variants/loanwords.tsv")
        .ToDictionary(row => row[0], row => Array.ConvertAll(row[1].Split(' '), Plain));

    private static readonly HashSet<string> ListedKatakana = [.. Listed.Values.SelectMany(readings => readings)];

    private static readonly ILookup<char, (string Letters, string[] Sounds)> Readings = EmbeddedTable
        .Rows("variants/english-sounds.tsv")
        .ToLookup(row => row[0][0], row => (row[0], Array.ConvertAll(row[1].Split(' '), sound => sound.Trim('-'))));

    private readonly ILookup<string, string> _words, _byPlain;
    private readonly HashSet<string> _beginnings = [];

    public Transliteration(IEnumerable<string> katakana)
    {
        string[] words = [.. katakana.Where(word => word.Length >= ShortestWord)];
        _words = words.ToLookup(Sounds);
        _byPlain = words.ToLookup(Plain);
        foreach (var word in _words)
        {
            _beginnings.UnionWith(Enumerable.Range(0, word.Key.Length + 1).Select(length => word.Key[..length]));
        }
    }

    /// <summary>The katakana spellings of some Latin words, which katakana may follow: Webサイト.</summary>
    public IEnumerable<string> Of(string text)
    {
        int length = LatinWords.LatinLength(text);
        string latin = Script.Narrow(text[..length]);
        bool isWord = length >= ShortestWord && latin.Any(char.IsAsciiLetterLower) && !latin.Any(char.IsAsciiDigit);
        if (!isWord)
        {
            return [];
        }

        string lower = latin.ToLowerInvariant(), rest = text[length..];
        string singular = lower.EndsWith('s') ? lower[..^1] : lower;
        if ((Listed.GetValueOrDefault(lower) ?? Listed.GetValueOrDefault(singular)) is { } readings)
        {
            string[] joints = ["", "ー"];
            return readings.SelectMany(reading => joints.SelectMany(joint => _byPlain[Plain(reading + joint + rest)]));
        }

        string letters = lower.Replace(' ', WordEnd).Replace('-', WordEnd) + WordEnd;
        HashSet<(int At, string Sounds)> reached = [];
        Read(letters, 0, "", reached);

        // Letters can be read in many ways, but リスト is list and so cannot be React.
        return
            from state in reached
            where state.At == letters.Length && length >= ShortestUnlisted
            from word in _words[state.Sounds + Sounds(rest)]
            where word.EndsWith(rest, StringComparison.Ordinal) && !ListedKatakana.Contains(Plain(word[..^rest.Length]))
            select word;
    }

    private static string Plain(string word) => LoanwordSkeleton.Reduce(Script.Widen(word).ToCharArray()).ToString();

    private static string Sounds(string word) =>
        string.Concat(SoundAlignment.Sounds(Script.Widen(word)).Where(sound => sound is not ('^' or 'q')));

    // The vowels that katakana puts between a consonant and what follows. ティ is tei, and シェ is Sie.
    private static string[] Links(string before, string next)
    {
        char last = before.Length > 0 ? before[^1] : WordEnd;
        if (!Romaji.IsConsonant(last))
        {
            return [""];
        }

        return (last, next.Length > 0 ? next[0] : WordEnd) switch
        {
            ('t' or 'd', 'i') => ["", "e"],
            ('S' or 'H' or 'j', 'e') => ["", "i"],
            (_, 'a' or 'i' or 'u' or 'e' or 'o' or 'y') => [""],
            ('t' or 'd', _) => ["o"],
            ('S' or 'H' or 'j' or 'k', _) => ["u", "i"],
            _ => ["u"],
        };
    }

    private void Read(string letters, int at, string sounds, HashSet<(int, string)> reached)
    {
        if (!_beginnings.Contains(sounds) || !reached.Add((at, sounds)) || at == letters.Length)
        {
            return;
        }

        if (letters[at] == WordEnd)
        {
            Array.ForEach(Links(sounds, ""), link => Read(letters, at + 1, sounds + link, reached));
        }
        else if (at > 0 && letters[at] == letters[at - 1] && Romaji.IsConsonant(letters[at]))
        {
            Read(letters, at + 1, sounds, reached);
        }

        var rows = Readings[letters[at]].Where(row => letters.AsSpan(at).StartsWith(row.Letters));
        foreach (var (spelled, readings) in rows)
        {
            int next = at + spelled.TrimEnd(WordEnd).Length;
            foreach (string reading in readings)
            {
                string[] links = reading.Length == 0 ? [""] : Links(sounds, reading);
                Array.ForEach(links, link => Read(letters, next, sounds + link + reading, reached));
            }
        }
    }
}
