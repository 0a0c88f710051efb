using System.Text.RegularExpressions;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>
/// Makes examples of text that looks noisy and is not, and of words that no dictionary has. Without them, injected noise
/// would teach that every ー is to be mended and every string is some known word.
/// </summary>
/// <param name="words">The dictionary.</param>
/// <param name="lines">Clean lines, in random order.</param>
internal sealed partial class LookAlikes(IReadOnlyList<Word> words, IReadOnlyList<CleanWord[]> lines)
{
    private const int Nicknames = 250, Ranges = 300, Titles = 900, Predicates = 900, SpelledOut = 2500, ForEachTableWord = 4;

    // Not か, と, に or ね: かーちゃん is かあちゃん.
    private const string PetNames = "あきくけさしすたちなのはひふまみむめゆよりる";

    private readonly Random _random = new(2);

    public IEnumerable<Example> Make()
    {
        string[] names = Keys(word => word is { Pos.SubTag: "人名", Uses: 0, Key.Length: >= 3 and <= 5 } && IsLoanword(word) && word.Key.AsSpan().ContainsAny("ーァィェォ"));
        string[] rare = Keys(word => word is { Source: WordSource.Wikipedia, Uses: 0, Key.Length: >= 4 and <= 9 } && IsLoanword(word));
        string[] ends = Keys(word => word is { Pos.SubTag: "地名" or "時相名詞", Uses: > 3, Key.Length: > 1 } && !word.Key.Any(Kana.IsHiragana));
        string[] stems = [.. rare.Select((word, i) => word[..(i % 4 == 0 ? 3 : 2)].TrimEnd('ー', 'ッ', 'ン')).Where(stem => stem.Length > 1)];
        IEnumerable<(string Text, PartOfSpeech? Pos)[]> made =
        [
            .. Replace(IsNoun, Nicknames, names, (_, name) => [Kana.ToHiragana(name)]), // まーてぃん
            .. Replace(IsNoun, Nicknames, names, (_, name) => [$"{Pick(PetNames.ToCharArray())}ー", Pick(["ちゃん", "くん", "たん"])]), // みーちゃん
            .. Replace(IsNoun, Ranges, ends, (_, end) => [end, Pick(["～", "〜"]), Pick(ends)]), // 東京～大阪
            .. Replace(IsNoun, Titles, rare, (_, word) => [word[..(word.Length / 2)] + Pick(rare)[^(2 + _random.Next(2))..].TrimStart("ーッャュョァィェォ".ToCharArray())]),
            .. Replace(IsPredicate, Predicates, stems, (old, stem) => [stem + old.Text[(old.Word.Lemma.Length - 1)..]]), // ヌポった
            .. TableWords(),
            .. InHiragana(),
        ];
        return made.Select((typed, i) => Example.MadeUp(typed, string.Concat(typed.Select(word => word.Text)), i));
    }

    private static bool IsLoanword(Word word) => word.Key.All(c => Kana.IsKatakana(c) || c == 'ー');

    private static bool IsNoun(CleanWord[] line, int i) =>
        line[i].Word.Pos.SubTag is "普通名詞" or "人名" && (i == 0 || line[i - 1].Word.Pos.Tag is "助詞" or "特殊") && (i + 1 == line.Length || line[i + 1].Word.Pos.Tag is not ("名詞" or "接頭辞"));

    // A verb or an adjective in kanji, whose ending shows.
    private static bool IsPredicate(CleanWord[] line, int i) =>
        line[i].Word is { Pos: { Tag: "動詞" or "形容詞", ConjugationType: "子音動詞ラ行" or "イ形容詞アウオ段" or "母音動詞" } } word
        && word.Source != WordSource.Placeholder && line[i].Text.Length >= word.Lemma.Length && !Kana.IsKana(word.Lemma[0]) && (i == 0 || !Kana.IsKatakana(line[i - 1].Text[^1]));

    private static (string Text, PartOfSpeech? Pos)[] Tagged(IEnumerable<CleanWord> line) => [.. line.Select(word => (word.Text, word.LikelyTag))];

    // What replaces a noun may be any kind of noun, and what replaces anything else has its tag.
    private static (string, PartOfSpeech?)[] With(CleanWord[] line, int at, string[] replacement) =>
        [.. Tagged(line[..at]), .. replacement.Select(text => (text, line[at].Word.Pos.Tag == "名詞" ? null : line[at].LikelyTag)), .. Tagged(line[(at + 1)..])];

    [GeneratedRegex("[あかがさざただなはばまやゃらわ]あ|[いきぎしじちにひびみり]い.?い|[うくすつふむゆる]う|[えけげせてでねへべめれ]え|[おこごそとどのほもよろを]お")]
    private static partial Regex LongVowel();

    private string[] Keys(Func<Word, bool> fits) => [.. words.Where(word => word.Departure is null && fits(word)).Select(word => word.Key)];

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private IEnumerable<(CleanWord[] Line, int At)> Places() => lines.Select(_ => Pick(lines)).Select(line => (line, _random.Next(line.Length)));

    private IEnumerable<(string, PartOfSpeech?)[]> Replace(Func<CleanWord[], int, bool> fits, int count, string[] choices, Func<CleanWord, string, string[]> replacement) =>
        Places().Where(place => fits(place.Line, place.At)).Take(choices.Length == 0 ? 0 : count)
            .Select(place => With(place.Line, place.At, replacement(place.Line[place.At], Pick(choices))));

    // The words of words.tsv are there to stay as they are, and most are too rare in the data to earn that.
    private IEnumerable<(string, PartOfSpeech?)[]> TableWords()
    {
        var places = Places().ToLookup(place => place.Line[place.At].Word.Pos);
        return words.Where(word => word is { Source: WordSource.Table, Departure: null, Pos: { ConjugationForm: "*" or "基本形", Tag: not ("助詞" or "助動詞" or "特殊") } } && places.Contains(word.Pos))
            .SelectMany(word => Enumerable.Repeat(word, ForEachTableWord))
            .Select(word => Pick([.. places[word.Pos].Take(500)]) is var (line, at) ? With(line, at, [word.Key]) : []);
    }

    // Vowels that meet by chance: かわいいいぬ, それはああする.
    private IEnumerable<(string, PartOfSpeech?)[]> InHiragana()
    {
        var spelling = new KanaSpelling(words);
        return lines.Select(line => Tagged(spelling.SpellOut(line, _random, oneIn: 2)))
            .Where(typed => typed.Zip(typed.Skip(1)).Any(pair => LongVowel().IsMatch(pair.First.Text[^1..] + pair.Second.Text[..Math.Min(pair.Second.Text.Length, 3)]) || _random.Next(60) == 0)).Take(SpelledOut);
    }
}
