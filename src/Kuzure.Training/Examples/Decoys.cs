using System.Text.RegularExpressions;
using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>
/// Makes examples of text that looks noisy and is not, and of words that no dictionary has. Without them, injected
/// noise would teach that every ー is to be mended and every string is some known word.
/// </summary>
internal sealed partial class Decoys
{
    // How many examples each kind gets.
    private const int Nicknames = 400, Ranges = 300, Titles = 1200, HiraganaNouns = 900, LatinNames = 300;
    private const int NativeNames = 1800, NamesBeforeParticles = 900, CalledNames = 1500, StressedWords = 500;
    private const int Predicates = 600, OtherPredicates = 200, KatakanaNouns = 1000, Imperatives = 1200;
    private const int SpelledOut = 2500, Hasty = 3000, HalfKanaWords = 600, ForEachTableWord = 3;

    // Not か, と, に or ね: かーちゃん is かあちゃん.
    private const string PetNames = "あきくけさしすたちなのはひふまみむめゆよりる";

    private readonly Random _random = new(2);
    private readonly IReadOnlyList<Word> _words;
    private readonly List<CleanWord[]> _lines;
    private readonly ChatStyle _style;
    private readonly CoinedWords _coined;

    /// <param name="words">The dictionary.</param>
    /// <param name="lines">Clean lines, in random order.</param>
    public Decoys(IReadOnlyList<Word> words, List<CleanWord[]> lines)
    {
        _words = [.. words.Where(word => word.Variation is null)];
        _lines = lines;
        _style = new ChatStyle(_words, _random);
        _coined = new CoinedWords(_words, _random);
    }

    /// <summary>The likely tag of a coined word.</summary>
    public static PartOfSpeech AnyNoun { get; } = new(JumanTag.Noun, "", Tags.None, Tags.None);

    public IEnumerable<IReadOnlyList<MadeUpWord>> Make() =>
    [
        .. Nouns(Nicknames, () => [_coined.HiraganaName()]), // まーてぃん
        .. Nouns(Nicknames, () => [$"{Pick([.. PetNames])}ー", Pick(["ちゃん", "くん", "たん"])]), // みーちゃん
        .. Nouns(Ranges, () => [_coined.EndOfRange(), Pick(["～", "〜"]), _coined.EndOfRange()]), // 東京～大阪
        .. Nouns(Titles, () => [_coined.Title()]),
        .. Nouns(HiraganaNouns, () => [_coined.HiraganaNoun()]),
        .. Nouns(LatinNames, () => [_coined.LatinName()]),
        .. Nouns(NativeNames, () => [_coined.NativeName()]),
        .. BeforeEndings(),
        .. Stems(Predicates, IsPredicate, _coined.KatakanaStem), // ヌポった
        .. Stems(OtherPredicates, IsRaVerb, _coined.HiraganaStem),
        .. Stems(OtherPredicates, IsRaVerb, _coined.KanjiStem),
        .. Stems(OtherPredicates, IsRaVerb, _coined.LatinStem),
        .. NativeNounsInKatakana(),
        .. OneWordInKatakana(),
        .. HalfInKana(),
        .. Commands(),
        .. TableWords(),
        .. VowelsThatMeet(),
        .. _lines.Take(Hasty).Select(line => Unchanged(_style.Loosen(_style.Loosen(line)))),
    ];

    /// <summary>Names said by themselves, as a viewer calls them out.</summary>
    public IEnumerable<string> Names() => Enumerable.Range(0, _coined.HasMaterial ? CalledNames : 0)
        .Select(_ => _random.Next(5) switch
        {
            0 => _coined.HiraganaNoun(),
            1 or 2 => _coined.Title(),
            _ => _coined.NativeName(),
        });

    private static bool IsNoun(CleanWord[] line, int at) =>
        line[at].Word.Pos.SubTag is JumanSubTag.CommonNoun or JumanSubTag.Person
        && (at == 0 || line[at - 1].Word.Pos.Tag is not (JumanTag.Noun or JumanTag.Prefix))
        && (at + 1 == line.Length || line[at + 1].Word.Pos.Tag is not (JumanTag.Noun or JumanTag.Prefix));

    // A verb or an adjective in kanji, whose ending shows.
    private static bool IsPredicate(CleanWord[] line, int at) =>
        line[at] is { IsUnknown: false, Word: var word }
        && word.Pos.IsVerbOrAdjective()
        && word.Pos.ConjugationType is JumanType.RaVerb or JumanType.AuoAdjective or JumanType.VowelVerb
        && line[at].Text == word.Key
        && word.Key.Length >= word.Lemma.Length
        && !Kana.IsKana(word.Lemma[0])
        && (at == 0 || !Kana.IsKatakana(line[at - 1].Text[^1]));

    private static bool IsRaVerb(CleanWord[] line, int at) =>
        IsPredicate(line, at)
        && line[at].Word.Pos.ConjugationType == JumanType.RaVerb
        && (at == 0 || line[at - 1].Word.Pos.Tag is JumanTag.Particle or JumanTag.Special or JumanTag.Adverb);

    private static bool MayBeStressed(Word word) => word.Pos
        is { Tag: JumanTag.Adverb }
        or { Tag: JumanTag.Adjective, ConjugationType: JumanType.AuoAdjective, ConjugationForm: JumanForm.Basic };

    private static MadeUpWord[] Unchanged(IEnumerable<CleanWord> line) => [.. line.Select(word => word.Unchanged)];

    private static MadeUpWord[] With(CleanWord[] line, int at, PartOfSpeech? tag, params string[] texts) =>
    [
        .. Unchanged(line[..at]),
        .. texts.Select(text => new MadeUpWord(text, text, texts.Length == 1 ? tag : null)),
        .. Unchanged(line[(at + 1)..]),
    ];

    [GeneratedRegex(
        "[あかがさざただなはばまやゃらわ]あ|[いきぎしじちにひびみり]い.?い|[うくすつふむゆる]う|[えけげせてでねへべめれ]え|[おこごそとどのほもよろを]お")]
    private static partial Regex LongVowel();

    [GeneratedRegex("^(っ|[らりるれろたていくかなさ])")]
    private static partial Regex VerbEnding();

    private T Pick<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    private IEnumerable<(CleanWord[] Line, int At)> Places(Func<CleanWord[], int, bool> fits) => _lines
        .Select(_ => _style.Loosen(Pick(_lines)))
        .Select(line => (Line: line, At: _random.Next(line.Length)))
        .Where(place => fits(place.Line, place.At));

    private IEnumerable<MadeUpWord[]> Nouns(int count, Func<string[]> coin) => Places(IsNoun)
        .Take(_coined.HasMaterial ? count : 0)
        .Select(place => With(place.Line, place.At, AnyNoun, coin()));

    private IEnumerable<MadeUpWord[]> Stems(int count, Func<CleanWord[], int, bool> fits, Func<string> coin) =>
        Places(fits).Take(_coined.HasMaterial ? count : 0).Select(place =>
        {
            var word = place.Line[place.At].Word;
            return With(place.Line, place.At, word.Pos, coin() + word.Key[(word.Lemma.Length - 1)..]);
        });

    // ミラルって誰, ミラルなの: what follows a new noun often looks like the ending of a new verb or adjective.
    private IEnumerable<MadeUpWord[]> BeforeEndings() =>
        Places((line, at) => IsNoun(line, at) && at + 1 < line.Length && VerbEnding().IsMatch(line[at + 1].Text))
            .Take(_coined.HasMaterial ? NamesBeforeParticles : 0)
            .Select(place => With(place.Line, place.At, AnyNoun, _coined.Title()));

    // ネコ, ヤキニク: one content word in katakana is a choice, not noise.
    private IEnumerable<MadeUpWord[]> NativeNounsInKatakana() =>
        Places((line, at) => IsNoun(line, at) && line[at].Word.Reading.Length > 1 && line[at].Text.Any(Kanji.Is))
            .Take(KatakanaNouns)
            .Select(place => With(place.Line, place.At, AnyNoun, Kana.ToKatakana(place.Line[place.At].Word.Reading)));

    // それはヒドイと思う, ソックリだ: so is one adjective or adverb among words that are spelled as usual.
    private IEnumerable<MadeUpWord[]> OneWordInKatakana() =>
        Places((line, at) => line.Length > 2 && MayBeStressed(line[at].Word) && line[at].Word.Reading.Length > 2)
            .Take(StressedWords)
            .Select(place => With(place.Line, place.At, null, Kana.ToKatakana(place.Line[place.At].Word.Reading)));

    // でん車
    private IEnumerable<MadeUpWord[]> HalfInKana()
    {
        var spellings = _words
            .Where(word => word.Source == WordSource.HalfKana)
            .ToLookup(word => (word.Lemma, word.Pos));
        return Places((line, at) => spellings.Contains((line[at].Text, line[at].Word.Pos)))
            .DistinctBy(place => place.Line[place.At].Text)
            .Take(HalfKanaWords)
            .Select(place =>
            {
                var (text, word) = place.Line[place.At];
                return With(place.Line, place.At, word.Pos, Pick([.. spellings[(text, word.Pos)]]).Key);
            });
    }

    // ちょっと待て: the corpora have hardly a bare imperative, and many a noun and a potential verb spelled like one.
    private IEnumerable<MadeUpWord[]> Commands()
    {
        var imperatives = _words
            .Where(word => word.Pos is { Tag: JumanTag.Verb, ConjugationForm: JumanForm.Imperative })
            .ToLookup(word => (word.Lemma, word.Pos.ConjugationType));
        Word? Imperative(Word verb) => verb.Remark == JumanDictionary.Potential || verb.Source == WordSource.Placeholder
            ? null
            : imperatives[(verb.Lemma, verb.Pos.ConjugationType)].FirstOrDefault();

        return Places((line, at) => line[at].Word.Pos.Tag == JumanTag.Verb && Imperative(line[at].Word) is not null)
            .GroupBy(place => place.Line[place.At].Word.Lemma)
            .SelectMany(sameVerb => sameVerb.Take(ForEachTableWord + 1))
            .Take(Imperatives)
            .Select(place =>
            {
                var verb = Imperative(place.Line[place.At].Word)!;
                var before = _random.Next(3) == 0 ? [] : place.Line[..place.At];
                string end = Pick(["", "", "", "！", "ｗｗ"]);
                return (MadeUpWord[])[.. Unchanged(before), new(verb.Key, verb.Key, verb.Pos), new(end, end, null)];
            });
    }

    // The words of the project's tables are there to stay as they are, and most are too rare in the data to earn that.
    private IEnumerable<MadeUpWord[]> TableWords()
    {
        var places = Places((_, _) => true).ToLookup(place => place.Line[place.At].Word.Pos);
        var byTag = places.ToDictionary(sameTag => sameTag.Key, sameTag => sameTag.ToList());
        return _words
            .Where(word => word.Pos.ConjugationForm is Tags.None or JumanForm.Basic && byTag.ContainsKey(word.Pos))
            .Where(word => word.Pos.Tag is not (JumanTag.Particle or JumanTag.Auxiliary or JumanTag.Special))
            .SelectMany(word => Enumerable.Repeat(word, word.Source switch
            {
                WordSource.Table => ForEachTableWord,
                WordSource.Slang => 1,
                _ => 0,
            }))
            .Select(word => Pick(byTag[word.Pos]) is var (line, at) ? With(line, at, word.Pos, word.Key) : []);
    }

    // かわいいいぬ, それはああする.
    private IEnumerable<MadeUpWord[]> VowelsThatMeet()
    {
        static bool Meet((CleanWord First, CleanWord Second) pair) =>
            LongVowel().IsMatch(pair.First.Text[^1..] + string.Concat(pair.Second.Text.Take(3)));

        return _lines
            .Select(line => _style.SpellOut(_style.Loosen(line), oneIn: 2))
            .Where(line => line.Zip(line.Skip(1)).Any(Meet))
            .Take(SpelledOut)
            .Select(Unchanged);
    }
}
