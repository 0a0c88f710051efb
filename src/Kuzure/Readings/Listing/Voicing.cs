using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>The changes of a hiragana where two parts of a word meet. One that cannot change stays as it is.</summary>
internal static class Voicing
{
    /// <summary>か → が.</summary>
    public static char Voiced(char kana) => CharacterWidth.Compose(kana, 'ﾞ') is not '\0' and var c ? c : kana;

    /// <summary>ほ → ぽ.</summary>
    public static char WithRing(char kana) => CharacterWidth.Compose(kana, 'ﾟ') is not '\0' and var c ? c : kana;

    /// <summary>Whether two kana differ at most in voicing.</summary>
    public static bool AreAlike(char first, char second) => first == second || Plain(first) == Plain(second);

    /// <summary>が → か, ぽ → ほ. Unicode puts these forms just after the plain one.</summary>
    public static char Plain(char kana) => kana switch
    {
        _ when Voiced((char)(kana - 1)) == kana => (char)(kana - 1),
        _ when WithRing((char)(kana - 2)) == kana => (char)(kana - 2),
        _ => kana,
    };
}
