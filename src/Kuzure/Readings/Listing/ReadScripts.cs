using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>How a character comes by its reading.</summary>
internal enum ReadScript : byte
{
    Sign,
    Hiragana,
    Katakana,
    Kanji,
    Letter,
    Digit,
}

/// <summary>Tells which characters need a reading.</summary>
internal static class ReadScripts
{
    public static ReadScript Of(char c) => c switch
    {
        _ when Kana.IsHiragana(c) || c is 'ゝ' or 'ゞ' => ReadScript.Hiragana,
        _ when Kanji.Is(c) || Kanji.IsHighSurrogate(c) => ReadScript.Kanji,
        _ when Kana.IsKana(c) || c is 'ヽ' or 'ヾ' => ReadScript.Katakana,
        _ when char.IsAsciiDigit(CharacterWidth.ToAscii(c)) => ReadScript.Digit,
        _ when char.IsAsciiLetter(CharacterWidth.ToAscii(c)) => ReadScript.Letter,
        _ => ReadScript.Sign,
    };

    /// <summary>Whether the character at a position is a kana that is read as written, as ヶ in 霞ヶ関 is not.</summary>
    public static bool IsPlainKana(ReadOnlySpan<char> word, int at)
    {
        bool beforeKanji = at + 1 < word.Length && Kanji.Is(word[at + 1]);
        return !(beforeKanji && word[at] is 'ヶ' or 'ヵ') && Of(word[at]) is ReadScript.Hiragana or ReadScript.Katakana;
    }

    /// <summary>The length of a word without the kana at its end.</summary>
    public static int StemLength(ReadOnlySpan<char> word)
    {
        int length = word.Length;
        while (length > 0 && Of(word[length - 1]) is ReadScript.Hiragana or ReadScript.Katakana)
        {
            length--;
        }

        return length;
    }

    public static bool Has(ReadOnlySpan<char> word, ReadScript script)
    {
        foreach (char c in word)
        {
            if (Of(c) == script)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a text has kana, and nothing that is still to be read.</summary>
    public static bool IsReading(ReadOnlySpan<char> text)
    {
        bool hasKana = false;
        foreach (char c in text)
        {
            var script = Of(c);
            if (script >= ReadScript.Kanji)
            {
                return false;
            }

            hasKana |= script != ReadScript.Sign;
        }

        return hasKana;
    }

    public static bool IsAllKana(ReadOnlySpan<char> word) => StemLength(word) == 0;
}
