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

    /// <summary>What may be the start of a short <see cref="Repeat"/>, or three characters that recur.</summary>
    Repeats = 4,

    /// <summary>One of the <see cref="StrayCharacters"/>.</summary>
    Strays = 8,

    /// <summary>One of the <see cref="KanaMarks"/>.</summary>
    Marks = 16,
}

/// <summary>One quick pass that lets most lines skip all the rest of <see cref="FoldedText.Load"/>.</summary>
internal static class LineScan
{
    /// <summary>How many U+0000 must follow the line: a vector's worth, and the longest repeated unit.</summary>
    public const int Padding = 8 + Repeats.LongestUnit;

    public static LineTraits Of(ReadOnlySpan<char> padded)
    {
        var traits = LineTraits.None;
        var units = MemoryMarshal.Cast<char, ushort>(padded);
        for (int i = 0; i < units.Length - Padding; i += Vector128<ushort>.Count)
        {
            var window = units.Slice(i, Padding);
            var here = Vector128.Create(window);
            var beyondEnd = Vector128.Equals(here, Vector128<ushort>.Zero);
            var thrice = ComesThrice(here, window) & ~beyondEnd;
            if ((thrice | TripleRecurs(window)) != Vector128<ushort>.Zero && MayRepeat(padded[i..], thrice))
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

    // Most characters that come three times at even steps, as の does, have other characters between them.
    private static bool MayRepeat(ReadOnlySpan<char> padded, Vector128<ushort> thrice)
    {
        for (uint lanes = thrice.ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
        {
            if (Repeats.MayStartShortRepeat(padded[(int)uint.TrailingZeroCount(lanes)..]))
            {
                return true;
            }
        }

        return TripleRecurs(MemoryMarshal.Cast<char, ushort>(padded)) != Vector128<ushort>.Zero;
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

    // Two long units are a vector and two characters, so some window starts with three that the next unit has.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> TripleRecurs(ReadOnlySpan<ushort> window)
    {
        var (first, second) = (Vector128.Create(window[0]), Vector128.Create(window[1]));
        var third = Vector128.Create(window[2]);
        var recurs = Vector128<ushort>.Zero;
        for (int step = Repeat.LongestShortUnit + 1; step <= Repeats.LongestUnit; step += Vector128<ushort>.Count)
        {
            recurs |= Recurs(first, window, step) & Recurs(second, window, step + 1) & Recurs(third, window, step + 2);
        }

        return recurs;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> IsPlainJapanese(Vector128<ushort> here)
    {
        var punctuation = Within(here, '\u3000', '』');
        var marks = Within(here, '\u3099', 'ゞ') | Within(here, 'ヽ', 'ヾ');
        return punctuation | (Within(here, 'ぁ', Kanji.Last) & ~marks);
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
        'ﾞ' or '\u3099' => LineTraits.Symbols | LineTraits.LooseKana | LineTraits.Marks,
        (>= '｡' and <= 'ﾟ') or '\u309A' => LineTraits.Symbols | LineTraits.LooseKana,
        _ when KanaMarks.Is(c) => LineTraits.Symbols | LineTraits.Marks,
        _ when StrayCharacters.IsRadical(c) || StrayCharacters.IsInvisible(c) => LineTraits.Symbols | LineTraits.Strays,
        _ => CharacterWidth.IsAlphanumeric(c) ? LineTraits.None : LineTraits.Symbols,
    };
}
