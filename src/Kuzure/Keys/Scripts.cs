using Kuzure.Text;

namespace Kuzure.Keys;

/// <summary>How a whole word is written.</summary>
internal static class Scripts
{
    public static bool IsHiragana(ReadOnlySpan<char> word) => All(word, static c => Kana.IsHiragana(c) || c == 'ー');

    /// <summary>Whether it is katakana, with the marks that loanwords have.</summary>
    public static bool IsKatakana(ReadOnlySpan<char> word) =>
        All(word, static c => Kana.IsKatakana(c) || c is 'ー' or '・' or '=');

    public static bool IsKana(ReadOnlySpan<char> word) => All(word, static c => Kana.IsKana(c) || c is '・' or '=');

    public static bool IsJapanese(ReadOnlySpan<char> word) => All(word, static c => Kana.IsKana(c) || Kanji.Is(c));

    public static bool HasKanji(ReadOnlySpan<char> word) => !All(word, static c => !Kanji.Is(c));

    public static bool HasKatakana(ReadOnlySpan<char> word) => !All(word, static c => !Kana.IsKatakana(c));

    private static bool All(ReadOnlySpan<char> word, Func<char, bool> fits)
    {
        foreach (char c in word)
        {
            if (!fits(c))
            {
                return false;
            }
        }

        return true;
    }
}
