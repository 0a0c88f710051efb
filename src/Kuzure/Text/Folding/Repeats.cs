namespace Kuzure.Text.Folding;

/// <summary>Finds what is typed three times or more for effect: ！！！！, wwww, ペロペロペロ.</summary>
internal static class Repeats
{
    private const int LongestUnit = 4, FewestUnits = 3, UnitsKept = 2;

    /// <summary>The first surplus at or after <paramref name="from"/>: all of a run but its first two units.</summary>
    public static bool FindSurplus(ReadOnlySpan<char> text, int from, out int start, out int end)
    {
        for (int i = from; i + 2 < text.Length; i++)
        {
            char c = text[i];
            if (c == text[i + 1] && c == text[i + 2] && CharacterWidth.ToAscii(c) is '!' or '?' or 'w' or 'W')
            {
                start = i + UnitsKept;
                end = RunEnd(text, i, 1);
                if (!char.IsLetter(c) || IsLaughter(text, i, end))
                {
                    return true;
                }

                i = end - 1;
                continue;
            }

            for (int unit = 2; unit <= LongestUnit && i + (FewestUnits * unit) <= text.Length; unit++)
            {
                if (c == text[i + unit] && c == text[i + (2 * unit)] && IsKanaUnit(text.Slice(i, unit)))
                {
                    int count = (RunEnd(text, i, unit) - i) / unit;
                    if (count >= FewestUnits)
                    {
                        start = i + (UnitsKept * unit);
                        end = i + (count * unit);
                        return true;
                    }
                }
            }
        }

        start = end = text.Length;
        return false;
    }

    private static int RunEnd(ReadOnlySpan<char> text, int start, int unit) =>
        start + unit + text[start..].CommonPrefixLength(text[(start + unit)..]);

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
        char before = text.AsciiAt(start - 1), after = text.AsciiAt(end);
        bool isLower = char.IsLower(text[start]);
        bool endsWord = char.IsAsciiLetter(before)
            && char.IsLower(before) == isLower
            && char.IsAscii(text[start - 1]) == char.IsAscii(text[start]);
        bool startsWord = char.IsAsciiLetter(after);
        bool startsHost = after == '.' && char.IsAsciiLetterOrDigit(text.AsciiAt(end + 1));
        bool isInitials = !isLower && end - start <= "WWW".Length;
        return !(endsWord || startsWord || startsHost || isInitials);
    }
}
