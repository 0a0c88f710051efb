using System.Text.RegularExpressions;
using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Tells SudachiDict's sound spellings from its noisy ones, and says how common each must be.</summary>
internal sealed partial class SudachiSpellings(WordEvidence evidence)
{
    /// <summary>More channels than any word has.</summary>
    public const int Never = int.MaxValue;

    // Channels that a word needs, by how easily it is taken for something else. Short hiragana hides noise and splits
    // function words, short katakana and Latin cut unknown words up, and a native word in katakana may be part of a
    // clause to mend (オナカスイタ). A channel or two may be no more than a mistake in splitting the subtitles.
    private const int Any = 0, Seen = 1, Confirmed = 2, Occasional = 5, Regular = 10, Frequent = 40, Everyday = 150;

    private const int ShortestLatinInLowerCase = 4;

    /// <summary>Whether a verb is the potential form of the one that it is normalised to: 煽れる.</summary>
    public bool IsPotential(SudachiRow row) => row.ConjugationType != Tags.None
        && row.Reading is [.. var stem, var last, 'ル']
        && Kana.Vowel(last) == 'え'
        && NormalRows(row).Any(normal => SudachiTags.IsConsonantVerb(normal) && normal.Reading[..^1] == stem);

    /// <summary>The least channels for a spelling: 0 if it needs none, <see cref="Never"/> for noise.</summary>
    public int LeastChannels(string key, SudachiRow row, PartOfSpeech pos)
    {
        bool isNoise = NoisySpellings.IsLengthened(key) || Repeat().IsMatch(key) || Stress().IsMatch(key);
        if (isNoise || !Word.CanBeKey(key) || !key.All(IsWordCharacter))
        {
            return Never;
        }

        return key.Script() switch
        {
            KeyScript.Latin => ForLatin(key, row, pos),
            KeyScript.Katakana => ForKatakana(key, row, pos),
            _ when !SoundsLikeNormalForm(row, pos) || LacksEnding(row, pos) => Never,
            KeyScript.Hiragana => ForHiragana(key, row, pos),
            KeyScript.Kanji => key.Length == 1 ? Regular : Any,
            _ => ForMixed(key, row, pos),
        };
    }

    private static bool IsWordCharacter(char c) => CharInfo.TypeOf(c) is not CharType.Symbol && c != '～';

    // An unknown word would do as well, but for the reading. Most of the people's names are also English words.
    private static int ForLatin(string key, SudachiRow row, PartOfSpeech pos)
    {
        int shortest = key.Any(char.IsUpper) ? 2 : ShortestLatinInLowerCase;
        bool isNoun = pos.Tag == JumanTag.Noun && pos.SubTag != JumanSubTag.Person;
        bool hasReading = row.Reading.AsReading().Length > 0;
        return isNoun && hasReading && key.Length >= shortest && char.IsLetter(key[0]) ? Regular : Never;
    }

    private static int ForHiragana(string key, SudachiRow row, PartOfSpeech pos)
    {
        // A loanword in hiragana (げっと) is mended.
        if (row.Normalized.Script() == KeyScript.Katakana && pos.Tag == JumanTag.Noun)
        {
            return Never;
        }

        // A verb's or an adjective's stem is shorter than the word, and a name is as risky as a shorter word.
        int morae = key.Count(c => c is not ('ゃ' or 'ゅ' or 'ょ'));
        bool hasEnding = row.ConjugationType != Tags.None;
        return (hasEnding || pos.IsName() ? morae - 1 : morae) switch
        {
            < 3 => Never,
            3 => pos.Tag == JumanTag.Noun && !pos.IsName() ? Frequent : Regular,
            4 => Occasional,
            _ => Confirmed,
        };
    }

    private static int ForMixed(string key, SudachiRow row, PartOfSpeech pos) => key switch
    {
        _ when !char.IsLetter(key[0]) => Never,
        [not ('お' or 'ご'), var second, ..] when Kana.IsHiragana(key[0]) && Kanji.Is(second) => Never, // い見
        [_, var last] when Kana.IsHiragana(last) => row.Normalized == row.Spelling ? Regular : Never, // 度る, 気い
        _ when pos.IsName() => Any,
        _ => Confirmed,
    };

    private int ForKatakana(string key, SudachiRow row, PartOfSpeech pos)
    {
        // Verbs, set phrases and function words in katakana are mended, and サー is a lengthened サ.
        bool canStay = pos.Tag is JumanTag.Noun or JumanTag.Adjective or JumanTag.Adverb;
        bool isLoanword = row.Normalized.Script() is KeyScript.Katakana or KeyScript.Latin;
        if (!canStay || key is [_] or [_, 'ー'] || (!isLoanword && !SoundsLikeNormalForm(row, pos)))
        {
            return Never;
        }

        return key switch
        {
            { Length: 2 } => isLoanword || pos.Tag == JumanTag.Adverb ? Frequent : Everyday,
            _ when !isLoanword => pos.Tag == JumanTag.Adverb ? Confirmed : Frequent,
            _ when row.Normalized != row.Spelling => IsMisspelled(row) ? Never : Confirmed,
            _ => Seen,
        };
    }

    // ラアメン, キヤンセル: a full-sized kana where the usual spelling has ー or a small one.
    private static bool IsMisspelled(SudachiRow row) => row.Spelling.Length == row.Normalized.Length
        && row.Spelling.Zip(row.Normalized)
            .Any(pair => pair is ('ア', 'ー') or ('ツ', 'ッ') or ('ヤ', 'ャ') or ('ユ', 'ュ') or ('ヨ', 'ョ'));

    // 増る, 正い, 大好: old okurigana, which in today's text is a slip or a piece of another word.
    private static bool LacksEnding(SudachiRow row, PartOfSpeech pos)
    {
        static int Ending(string spelling) => spelling.Reverse().TakeWhile(Kana.IsHiragana).Count();
        return pos.Tag != JumanTag.Noun
            && row.Spelling[0] == row.Normalized[0]
            && Ending(row.Spelling) < Ending(row.Normalized);
    }

    // Another spelling of a word is read as the word is. A changed sound (ちげえ, バーカ, the どり of 鳥) is not.
    private bool SoundsLikeNormalForm(SudachiRow row, PartOfSpeech pos)
    {
        if (row.Normalized == row.Spelling || IsPotential(row))
        {
            return true;
        }

        string reading = row.Spelling.All(Kana.IsKana) ? Kana.ToKatakana(row.Spelling) : row.Reading;

        // A mimetic word is normalised without the っ that it has before と.
        string sound = pos.Tag == JumanTag.Adverb ? reading.TrimEnd('ッ') : reading;
        string? usual = NormalRows(row).Where(normal => normal.Tag == row.Tag).MinBy(row => row.Rank)?.Reading;
        return usual == reading || usual == sound;
    }

    private IEnumerable<SudachiRow> NormalRows(SudachiRow row) => evidence.Sudachi[Word.Fold(row.Normalized)];

    // どんどんどん, はははは.
    [GeneratedRegex(@"(..+)\1\1|(.)\2\2\2")]
    private static partial Regex Repeat();

    // とろっとろ, ニッコニコ; ちょッと, 手ェ, まア.
    [GeneratedRegex(@"^(..)[っッ]\1$|^(.)[っッ](.)\2\3$|[ぁ-ん]ッ|[^ァ-ヶー][ァィゥェォ]|^[ぁ-ん][アイウエオ]$")]
    private static partial Regex Stress();
}
