using Kuzure.Text;

namespace Kuzure.Lexicon;

/// <summary>
/// The character types of the segmenter's features and of unknown words. There are eight, to fit three bits.
/// </summary>
internal enum CharType : byte
{
    Symbol,
    Hiragana,
    Katakana,
    Kanji,
    Letter,
    Digit,
    LongMark,

    /// <summary>White space, and the padding before and after a line.</summary>
    Space,
}

/// <summary>
/// What a character sounds like to a noise rule that follows it. There are at most sixteen, to fit a mask.
/// </summary>
internal enum Sound : byte
{
    Other,
    HiraganaA,
    HiraganaI,
    HiraganaU,
    HiraganaE,
    HiraganaO,
    KatakanaA,
    KatakanaI,
    KatakanaU,
    KatakanaE,
    KatakanaO,
    Nasal,
    Stop,
    Kanji,
    LongMark,
}

/// <summary>
/// A row of the model's character table. Codes are small numbers, kana and frequent characters first; characters
/// that differ only in width share one, which is how the look-up folds width.
/// </summary>
internal readonly record struct CharInfo(ushort Code, CharType Type, Sound Sound)
{
    /// <summary>The code of every character that the model has never seen.</summary>
    public const ushort Unseen = 0;

    /// <summary>What stands before and after a line.</summary>
    public static CharInfo Padding => new(1, CharType.Space, Sound.Other);

    /// <summary>The one character that stands for <paramref name="c"/> and its look-alikes in a look-up.</summary>
    public static char Fold(char c) => c switch
    {
        >= '!' and <= '~' => (char)(c + ('！' - '!')),
        '〜' or '〰' or '∼' => '～',
        '−' => '－',
        '—' => '―',
        '¥' => '￥',
        _ => c,
    };

    public static CharType TypeOf(char c) => Fold(c) switch
    {
        'ー' or '～' => CharType.LongMark,
        var f when Kana.IsHiragana(f) => CharType.Hiragana,
        var f when Kana.IsKatakana(f) => CharType.Katakana,
        var f when Kanji.Is(f) || IsHalfOfKanji(f) => CharType.Kanji,
        var f when char.IsWhiteSpace(f) => CharType.Space,
        var f when char.IsDigit(f) => CharType.Digit,
        var f when char.IsLetter(f) && !IsInKanaBlocks(f) => CharType.Letter,
        _ => CharType.Symbol,
    };

    public static Sound SoundOf(char c) => (TypeOf(c), Kana.ToHiragana(c)) switch
    {
        (_, 'ん') => Sound.Nasal,
        (_, 'っ') => Sound.Stop,
        (CharType.Kanji, _) => Sound.Kanji,
        (CharType.LongMark, _) => Sound.LongMark,
        (var type, _) => SoundOfVowel(type, Kana.Vowel(c)),
    };

    private static Sound SoundOfVowel(CharType type, char vowel)
    {
        int row = "あいうえお".IndexOf(vowel, StringComparison.Ordinal);
        var first = type == CharType.Hiragana ? Sound.HiraganaA : Sound.KatakanaA;
        return row < 0 ? Sound.Other : first + (byte)row;
    }

    // Either half of 𠮷. Any second half will do, since emoji are set aside before types matter.
    private static bool IsHalfOfKanji(char c) => c is >= '\uD840' and <= '\uD8BF' || char.IsLowSurrogate(c);

    // Unicode counts marks such as ゝ and ヾ as letters.
    private static bool IsInKanaBlocks(char c) => c is >= '\u3000' and <= '\u30FF';
}
