using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Kuzure.Text.Folding;

/// <summary>The kinds of work that a line may need before the look-up.</summary>
[Flags]
internal enum LineTraits
{
    None = 0,

    /// <summary>A character that may belong to a protected span or to a longer grapheme.</summary>
    Symbols = 1,

    /// <summary>Half-width or decomposed kana.</summary>
    LooseKana = 2,

    /// <summary>A character that comes three times at even steps.</summary>
    Repeats = 4,
}

/// <summary>One quick pass that lets most lines skip all the rest of <see cref="FoldedText.Load"/>.</summary>
internal static class LineScan
{
    /// <summary>How many U+0000 must follow the line: a vector's worth, and two of the longest repeated unit.</summary>
    public const int Padding = 16;

    public static LineTraits Of(ReadOnlySpan<char> padded)
    {
        var traits = LineTraits.None;
        var units = MemoryMarshal.Cast<char, ushort>(padded);
        for (int i = 0; i < units.Length - Padding; i += Vector128<ushort>.Count)
        {
            var window = units.Slice(i, Padding);
            var here = Vector128.Create(window);
            var beyond = Vector128.Equals(here, Vector128<ushort>.Zero);
            Vector128<ushort> again2 = Again(here, window, 2), again4 = Again(here, window, 4);
            var thrice = (again2 & (Again(here, window, 1) | again4)) | (Again(here, window, 3) & Again(here, window, 6)) | (again4 & Again(here, window, 8));
            traits |= (thrice & ~beyond) == Vector128<ushort>.Zero ? LineTraits.None : LineTraits.Repeats;

            var plain = beyond | Within(here, '\u3000', '』') | (Within(here, 'ぁ', '\u9FFF') & ~Within(here, '\u3099', '゜'));
            for (uint others = (~plain).ExtractMostSignificantBits(); others != 0; others &= others - 1)
            {
                traits |= Of(padded[i + (int)uint.TrailingZeroCount(others)]);
            }
        }

        return traits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Again(Vector128<ushort> here, ReadOnlySpan<ushort> window, int step) => Vector128.Equals(here, Vector128.Create(window[step..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Within(Vector128<ushort> chars, char first, char last) =>
        Vector128.LessThanOrEqual(chars - Vector128.Create((ushort)first), Vector128.Create((ushort)(last - first)));

    private static LineTraits Of(char c) => c switch
    {
        '！' or '，' or ',' or '？' or '～' or '〜' or '…' or ' ' or '!' or '?' => LineTraits.None,
        (>= '｡' and <= 'ﾟ') or '\u3099' or '\u309A' => LineTraits.Symbols | LineTraits.LooseKana,
        _ => char.IsAsciiLetterOrDigit(CharacterWidth.ToAscii(c)) ? LineTraits.None : LineTraits.Symbols,
    };
}
