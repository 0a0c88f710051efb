using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Training.Gathering;

/// <summary>What a whole key is written in.</summary>
internal enum KeyScript
{
    Hiragana,
    Katakana,
    Kanji,
    Latin,
    Mixed,
}

internal static class KeyScripts
{
    /// <summary>The script of a key. ー goes with either kana, and digits go with Latin letters.</summary>
    public static KeyScript Script(this string key) => key switch
    {
        _ when key.All(c => Kana.IsKatakana(c) || c == 'ー') => KeyScript.Katakana,
        _ when key.All(c => Kana.IsHiragana(c) || c == 'ー') => KeyScript.Hiragana,
        _ when key.All(Kanji.Is) => KeyScript.Kanji,
        _ when key.All(c => CharInfo.TypeOf(c) is CharType.Letter or CharType.Digit) => KeyScript.Latin,
        _ => KeyScript.Mixed,
    };

    /// <summary>Kana as a word's reading; empty if there is anything else in it.</summary>
    public static string AsReading(this string text) => text.All(Kana.IsKana) ? Kana.ToHiragana(text) : "";
}
