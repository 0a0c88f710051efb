namespace Kuzure.Text;

/// <summary>Which characters are kanji. No other file knows their ranges.</summary>
internal static class Kanji
{
    /// <summary>The digits, in order from 0.</summary>
    public const string Digits = "〇一二三四五六七八九";

    /// <summary>The bounds of the unified ideographs in one UTF-16 unit, from extension A to the main block.</summary>
    public const char First = '\u3400', Last = '\u9FFF';

    /// <summary>The start of the main block, which holds every kanji in common use.</summary>
    public const char FirstOfMainBlock = '\u4E00';

    /// <summary>The bounds of the compatibility ideographs, which are other forms of the unified ones.</summary>
    public const char FirstCompatible = '\uF900', LastCompatible = '\uFAFF';

    // The hexagrams of the I Ching lie between extension A and the main block.
    private const char FirstHexagram = '\u4DC0', LastHexagram = '\u4DFF';

    /// <summary>An ideograph in one UTF-16 unit.</summary>
    public static bool IsIdeograph(char c) => c
        is (>= First and < FirstHexagram)
        or (> LastHexagram and <= Last)
        or (>= FirstCompatible and <= LastCompatible);

    /// <summary>An ideograph, or a sign that is written and read as one: 々, 〆 and 〇.</summary>
    public static bool Is(char c) => IsIdeograph(c) || c is '々' or '〆' or '〇';

    /// <summary>The first of the two UTF-16 units of a rare kanji such as 𠮷.</summary>
    public static bool IsHighSurrogate(char c) => c is >= '\uD840' and <= '\uD8BF';
}
