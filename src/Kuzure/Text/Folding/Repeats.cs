namespace Kuzure.Text.Folding;

/// <summary>Finds what is typed three times or more for effect: ！！！！, wwww, ペロペロペロ.</summary>
internal static class Repeats
{
    private const int LongestUnit = 4;

    /// <summary>The first surplus at or after <paramref name="from"/>: all of a run but its first two units.</summary>
    public static bool FindSurplus(ReadOnlySpan<char> text, int from, out int start, out int end)
    {
        for (int i = from; i + 2 < text.Length; i++)
        {
            char c = text[i];
            if (c == text[i + 1] && c == text[i + 2] && CharacterWidth.ToAscii(c) is '!' or '?' or 'w' or 'W')
            {
                (start, end) = (i + 2, RunEnd(text, i, 1));
                if (!char.IsLetter(c) || IsLaughter(text, i, end))
                {
                    return true;
                }

                i = end - 1;
                continue;
            }

            for (int unit = 2; unit <= LongestUnit && i + (3 * unit) <= text.Length; unit++)
            {
                if (c == text[i + unit] && c == text[i + (2 * unit)] && IsKanaUnit(text.Slice(i, unit)))
                {
                    int count = (RunEnd(text, i, unit) - i) / unit;
                    if (count >= 3)
                    {
                        (start, end) = (i + (2 * unit), i + (count * unit));
                        return true;
                    }
                }
            }
        }

        start = end = text.Length;
        return false;
    }

    private static int RunEnd(ReadOnlySpan<char> text, int start, int unit) => start + unit + text[start..].CommonPrefixLength(text[(start + unit)..]);

    // A run of one kana may be several words (すもももももも), so it is left to the lattice.
    private static bool IsKanaUnit(ReadOnlySpan<char> unit)
    {
        foreach (char c in unit)
        {
            if (!Kana.IsKana(c))
            {
                return false;
            }
        }

        return unit.ContainsAnyExcept(unit[0]);
    }

    // Not awww, www.example or the WWW.
    private static bool IsLaughter(ReadOnlySpan<char> text, int start, int end)
    {
        char before = start > 0 ? CharacterWidth.ToAscii(text[start - 1]) : ' ';
        char after = end < text.Length ? CharacterWidth.ToAscii(text[end]) : ' ';
        bool small = char.IsLower(text[start]);
        bool inWord = char.IsAsciiLetter(after) || (char.IsAsciiLetter(before) && char.IsLower(before) == small && char.IsAscii(text[start - 1]) == char.IsAscii(text[start]));
        bool host = after == '.' && end + 1 < text.Length && char.IsAsciiLetterOrDigit(CharacterWidth.ToAscii(text[end + 1]));
        return !inWord && !host && (small || end - start > 3);
    }
}
