using Kuzure.Text;

namespace Kuzure.Lexicon;

/// <summary>The character types of the segmenter's features and of unknown words. There are eight, to fit three bits.</summary>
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

/// <summary>What a character sounds like to a noise rule that follows it. There are at most sixteen, to fit a mask.</summary>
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
        (>= '\u3400' and <= '\u4DBF') or (>= '\u4E00' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') or '々' or '〆' or '〇' => CharType.Kanji,
        (>= '\uD840' and <= '\uD8BF') or (>= '\uDC00' and <= '\uDFFF') => CharType.Kanji, // 𠮷; emoji are set aside before types matter
        var f when char.IsWhiteSpace(f) => CharType.Space,
        var f when char.IsDigit(f) => CharType.Digit,
        var f when char.IsLetter(f) && f is not (>= '\u3000' and <= '\u30FF') => CharType.Letter,
        _ => CharType.Symbol,
    };

    public static Sound SoundOf(char c) => (TypeOf(c), Kana.ToHiragana(c)) switch
    {
        (_, 'ん') => Sound.Nasal,
        (_, 'っ') => Sound.Stop,
        (CharType.Kanji, _) => Sound.Kanji,
        (CharType.LongMark, _) => Sound.LongMark,
        (var type, _) when "あいうえお".IndexOf(Kana.Vowel(c), StringComparison.Ordinal) is >= 0 and var row =>
            (type == CharType.Hiragana ? Sound.HiraganaA : Sound.KatakanaA) + (byte)row,
        _ => Sound.Other,
    };
}
