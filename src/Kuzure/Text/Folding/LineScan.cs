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
            var beyondEnd = Vector128.Equals(here, Vector128<ushort>.Zero);
            if ((ComesThrice(here, window) & ~beyondEnd) != Vector128<ushort>.Zero)
            {
                traits |= LineTraits.Repeats;
            }

            var plain = beyondEnd | IsPlainJapanese(here);
            for (uint others = (~plain).ExtractMostSignificantBits(); others != 0; others &= others - 1)
            {
                traits |= Of(padded[i + (int)uint.TrailingZeroCount(others)]);
            }
        }

        return traits;
    }

    // At steps of one, two, three or four characters.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> ComesThrice(Vector128<ushort> here, ReadOnlySpan<ushort> window)
    {
        var after2 = Recurs(here, window, 2);
        var after4 = Recurs(here, window, 4);
        return (after2 & (Recurs(here, window, 1) | after4))
            | (Recurs(here, window, 3) & Recurs(here, window, 6))
            | (after4 & Recurs(here, window, 8));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> IsPlainJapanese(Vector128<ushort> here)
    {
        var punctuation = Within(here, '\u3000', '』');
        var voicingMarks = Within(here, '\u3099', '゜');
        return punctuation | (Within(here, 'ぁ', Kanji.Last) & ~voicingMarks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Recurs(Vector128<ushort> here, ReadOnlySpan<ushort> window, int step) =>
        Vector128.Equals(here, Vector128.Create(window[step..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Within(Vector128<ushort> chars, char first, char last) =>
        Vector128.LessThanOrEqual(chars - Vector128.Create((ushort)first), Vector128.Create((ushort)(last - first)));

    private static LineTraits Of(char c) => c switch
    {
        '！' or '，' or ',' or '？' or '～' or '〜' or '…' or ' ' or '!' or '?' => LineTraits.None,
        (>= '｡' and <= 'ﾟ') or '\u3099' or '\u309A' => LineTraits.Symbols | LineTraits.LooseKana,
        _ => CharacterWidth.IsAlphanumeric(c) ? LineTraits.None : LineTraits.Symbols,
    };
}
