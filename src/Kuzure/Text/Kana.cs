namespace Kuzure.Text;

/// <summary>Facts about single kana.</summary>
internal static class Kana
{
    private const int KatakanaOffset = 'ァ' - 'ぁ';

    // The vowel of each character from ぁ to ゖ; っ and ん have none.
    private const string Vowels =
        "ああいいううええおお" // ぁ to お
        + "ああいいううええおお" // か to ご
        + "ああいいううええおお" // さ to ぞ
        + "ああいい\0ううええおお" // た to ど
        + "あいうえお" // な to の
        + "あああいいいうううえええおおお" // は to ぽ
        + "あいうえお" // ま to も
        + "ああううおお" // ゃ to よ
        + "あいうえお" // ら to ろ
        + "ああいえお\0うあえ"; // ゎ to ゖ

    // The kana that a small ゃ, ゅ or ょ makes one mora with, in either width.
    private const string Palatal = "きぎしじちぢにひびぴみりキギシジチヂニヒビピミリｷｼﾁﾆﾋﾐﾘﾞﾟ";

    /// <summary>Whether a gap lies inside a mora, as between the two characters of ちゃ.</summary>
    public static bool IsInsideMora(ReadOnlySpan<char> text, int at) =>
        at > 0 && at < text.Length && "ゃゅょャュョｬｭｮ".Contains(text[at]) && Palatal.Contains(text[at - 1]);

    public static bool IsHiragana(char c) => c is >= 'ぁ' and <= 'ゖ';

    /// <summary>A katakana letter; ー and ・ are not letters.</summary>
    public static bool IsKatakana(char c) => c is >= 'ァ' and <= 'ヺ';

    /// <summary>A letter of either script, or ー.</summary>
    public static bool IsKana(char c) => IsHiragana(c) || IsKatakana(c) || c == 'ー';

    public static char ToHiragana(char c) => c is >= 'ァ' and <= 'ヶ' ? (char)(c - KatakanaOffset) : c;

    public static char ToKatakana(char c) => IsHiragana(c) ? (char)(c + KatakanaOffset) : c;

    public static string ToHiragana(string text) => string.Concat(text.Select(ToHiragana));

    public static string ToKatakana(string text) => string.Concat(text.Select(ToKatakana));

    /// <summary>The vowel that a kana of either script ends in, as one of あいうえお, or U+0000.</summary>
    public static char Vowel(char c)
    {
        char hiragana = ToHiragana(c);
        return IsHiragana(hiragana) ? Vowels[hiragana - 'ぁ'] : '\0';
    }
}
