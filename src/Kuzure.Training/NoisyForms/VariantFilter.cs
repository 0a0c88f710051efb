using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.NoisyForms;

/// <summary>Judges proposed variants by the dictionary, and by how often they and their words occur in chat.</summary>
internal sealed class VariantFilter
{
    // Occurrences that a word needs to get variants.
    private const int Common = 25, CommonForSlips = 150, CommonForLoanwords = 3;

    // A variant that occurs more often than this is some other, innocent string. A long one seldom is.
    private const int MostByChance = 2, MostForLongSlip = 40, LongSlip = 6;

    // A word's occurrences for each one that its slip, or its hiragana without ー, may have.
    private const int UsesPerSlip = 100, UsesPerHiraganaSpelling = 8;

    // A phrase of words.tsv this long gets slips however rare it is.
    private const int LongPhrase = 7;

    // Without ー, shorter katakana from web text is as likely to be a native word.
    private const int ShortestUnmarkedLoanword = 4;

    private readonly ILookup<string, Word> _byKey;
    private readonly Dictionary<string, int> _counts;
    private readonly ILookup<string, string> _repairsOfSlips;
    private readonly HashSet<string> _nativeReadings;

    public VariantFilter(List<Word> words, ILookup<string, Word> byKey, List<Word> variants, IEnumerable<string> chat)
    {
        _byKey = byKey;
        var counted = variants
            .Where(word => word.Variation!.Rule
                is { IsForCommonWords: true } or { MakesLoanwords: true } or { MakesSlips: true })
            .SelectMany(word => (string[])[word.Key, word.Plain.Key, UsualSpelling(word.Plain)]);
        _counts = SubstringCounts.Of(counted, chat);
        _repairsOfSlips = variants
            .Where(word => word.Variation!.Rule.MakesSlips)
            .ToLookup(word => word.Key, word => word.Normal);
        _nativeReadings = [.. words
            .Where(word => word.Source is WordSource.Juman or WordSource.Corpus && !word.Key.Any(Kana.IsKatakana))
            .Select(word => word.Reading)];
    }

    public bool Accepts(Word variant) => variant.Variation!.Rule switch
    {
        { MakesLoanwords: true } => IsLoanwordInHiragana(variant),
        { MakesSlips: true } => IsUnambiguousSlip(variant),
        { IsForNewSpellings: true } when !IsNewSpelling(variant) => false,
        { IsForCommonWords: true } => IsCommon(variant.Plain),
        _ => true,
    };

    // The spelling that JUMAN holds to be the usual one, less the だ of an adjective.
    private static string UsualSpelling(Word word) =>
        word.Representative.Split('/')[0].TrimEnd('だ') is { Length: > 0 } usual ? usual : word.Key;

    private static bool IsCurated(Word word) => word.Source == WordSource.Juman || word.IsOurs;

    private bool IsLoanwordInHiragana(Word variant)
    {
        var plain = variant.Plain;
        bool hasLongMark = plain.Key.Contains('ー', StringComparison.Ordinal);
        bool soundsNative = _nativeReadings.Contains(variant.Key);

        // Native words and names are often in katakana too (オススメ, スモモ, サッポロ); their hiragana is no mistake.
        bool looksForeign = hasLongMark || plain.Key.Length >= ShortestUnmarkedLoanword;
        bool isForeign = IsCurated(plain) && plain.Source != WordSource.Slang
            ? hasLongMark || (UsualSpelling(plain).All(Kana.IsKatakana) && !JumanDictionary.IsSpecies(plain))
            : _counts[plain.Key] >= CommonForLoanwords && looksForeign && !soundsNative;
        bool isDrawnOutWord = variant.Key is [_, _, 'ー'] && _nativeReadings.Contains(variant.Key[..2]); // すきー
        bool isNativeName = plain.Pos.SubTag == JumanSubTag.Person
            || (plain.Pos.SubTag == JumanSubTag.Organization && soundsNative);

        int uses = _counts[variant.Key];
        bool isRarer = uses <= MostByChance || uses * (hasLongMark ? 1 : UsesPerHiraganaSpelling) <= _counts[plain.Key];
        bool isOtherWord = _byKey[variant.Key]
            .Any(word => IsCurated(word) && word.Representative != plain.Representative);
        return isForeign && isRarer && !isDrawnOutWord && !isNativeName && !isOtherWord;
    }

    private bool IsUnambiguousSlip(Word slip)
    {
        var plain = slip.Plain;
        bool isWorthMending = (plain.Source == WordSource.Table && plain.Key.Length >= LongPhrase)
            || (!plain.IsDoubtful && _counts[plain.Key] >= CommonForSlips);
        int byChance = slip.Key.Length >= LongSlip ? MostForLongSlip : MostByChance;
        return isWorthMending
            && _counts[slip.Key] <= byChance + (_counts[plain.Key] / UsesPerSlip)
            && !_byKey.Contains(slip.Key)
            && _repairsOfSlips[slip.Key].Distinct().Count() == 1;
    }

    private bool IsNewSpelling(Word variant) => !variant.Plain.IsDoubtful
        && !_byKey[variant.Key].Any(word => word.Source is WordSource.Juman or WordSource.Derived);

    private bool IsCommon(Word word) => word.IsOurs
        || (!word.IsDoubtful && Math.Max(_counts[word.Key], _counts[UsualSpelling(word)]) >= Common);
}
