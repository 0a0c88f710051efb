using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>Coins words that look real and are in no dictionary, out of pieces of rare ones.</summary>
internal sealed class CoinedWords
{
    private const string NoStart = "ーンッャュョァィゥェォんっゃゅょぁぃぅぇぉ", NoStemEnd = "ーンッんっ";
    private const int MostTries = 20;
    private const string Letters = "abcdefghijklmnopqrstuvwxyz";

    private static readonly char[] Particles = [.. "がはをもにでてとかなねよのぜぞわやだた"];

    private readonly Random _random;
    private readonly string[] _names, _loanwords, _readings, _nativeReadings, _kanjiNouns, _ends;

    public CoinedWords(IReadOnlyList<Word> words, Random random)
    {
        string[] Keys(Func<Word, bool> fits) => [.. words.Where(fits).Select(word => word.Key)];

        _random = random;
        _names = Keys(word => word is { Pos.SubTag: JumanSubTag.Person, Uses: 0, Key.Length: >= 3 and <= 5 }
            && IsKatakana(word)
            && word.Key.AsSpan().ContainsAny("ーァィェォ"));
        _loanwords = Keys(word => word is { IsDoubtful: true, Uses: 0, Key.Length: >= 4 and <= 9 } && IsKatakana(word));
        _kanjiNouns = Keys(word => word is { Pos.Tag: JumanTag.Noun, Uses: > 3, Key.Length: 2 }
            && word.Key.All(Kanji.Is));
        _ends = Keys(word => word is { Pos.SubTag: JumanSubTag.Place or JumanSubTag.TemporalNoun, Uses: > 3 }
            && word.Key.Length > 1
            && !word.Key.Any(Kana.IsHiragana));
        var nouns = words.Where(word => word.Pos.Tag == JumanTag.Noun && word.Key.All(Kanji.Is)).ToList();
        _readings = [.. nouns.Select(word => word.Reading).Where(reading => reading.Length is >= 3 and <= 6)];
        _nativeReadings =
        [
            .. nouns
                .Where(word => word.Reading.Length is >= 2 and <= 4 && (word.Key.Length == 1 || word.Pos.IsName()))
                .Where(word => word.Commonness > 1)
                .Select(word => word.Reading),
        ];
    }

    /// <summary>False for a dictionary too small to take pieces from.</summary>
    public bool HasMaterial =>
        Array.TrueForAll([_names, _loanwords, _readings, _nativeReadings, _kanjiNouns, _ends], list => list.Length > 0);

    public string HiraganaName() => Kana.ToHiragana(Pick(_names));

    public string EndOfRange() => Pick(_ends);

    public string Title()
    {
        string first = Pick(_loanwords);
        return first[..(first.Length / 2)] + Piece(Pick(_loanwords)[^(2 + _random.Next(2))..]);
    }

    /// <summary>Two clipped words run together, as nicknames and slang are made: ぺこらん, まじぽか.</summary>
    public string HiraganaNoun()
    {
        string Source() => _random.Next(2) == 0 ? Pick(_readings) : Kana.ToHiragana(Pick(_loanwords));
        string noun = Source()[..2] + Piece(Source()[..(1 + _random.Next(3))]);

        // What ends like a particle mostly is one.
        return noun[..2] + noun[2..].TrimEnd(Particles);
    }

    /// <summary>A name in katakana that sounds Japanese, as monsters and bands have: ヤマカゼミズチ.</summary>
    public string NativeName()
    {
        string Part() => _random.Next(4) == 0 ? Piece(Pick(_loanwords)[^3..]) : Pick(_nativeReadings);
        string rest = string.Concat(Enumerable.Range(0, _random.Next(3)).Select(_ => Part()));
        return Kana.ToKatakana(Pick(_nativeReadings) + rest);
    }

    public string LatinName()
    {
        string name = char.ToUpperInvariant(Pick(Letters)) + Latin(2 + _random.Next(5));
        return _random.Next(6) switch
        {
            0 => $"{name}.{Latin(2 + _random.Next(2))}",
            1 => $"{name[0]}&{char.ToUpperInvariant(Pick(Letters))}",
            2 => $"{name[0]}#",
            3 => $"{name[0]}++",
            4 => name.ToUpperInvariant(),
            _ => name,
        };
    }

    public string KatakanaStem() => Stem(() => Pick(_loanwords)[..(_random.Next(4) == 0 ? 3 : 2)]);

    public string HiraganaStem() => Kana.ToHiragana(KatakanaStem());

    public string KanjiStem() => Pick(_kanjiNouns);

    public string LatinStem() => _random.Next(2) == 0 ? Latin(3 + _random.Next(3)) : Latin(3).ToUpperInvariant();

    private static bool IsKatakana(Word word) => word.Key.All(c => Kana.IsKatakana(c) || c == 'ー');

    private static string Piece(string text) => text.AsSpan().TrimStart(NoStart).ToString();

    // Gives up after a few tries, in a dictionary whose every word starts badly.
    private static string Stem(Func<string> coin) => Enumerable.Range(0, MostTries)
        .Select(_ => coin())
        .FirstOrDefault(stem => !NoStemEnd.AsSpan().Contains(stem[^1])) ?? coin();

    private string Latin(int length) => new(_random.GetItems<char>(Letters, length));

    private string Pick(string[] choices) => choices[_random.Next(choices.Length)];

    private char Pick(string choices) => choices[_random.Next(choices.Length)];
}
