namespace Kuzure.Text.Folding;

/// <summary>A unit of text that comes three times or more in a row.</summary>
internal readonly record struct Repeat(int Start, int UnitLength, int Count)
{
    public const int UnitsKept = 2;

    /// <summary>Where the units start that a cut removes.</summary>
    public int SurplusStart => Start + (UnitsKept * UnitLength);

    public int End => Start + (Count * UnitLength);

    /// <summary>Whether it is ！！！ or www. Any other is of kana, and may be several words: たまたま|たまご.</summary>
    public bool IsOfSigns => UnitLength == 1;
}

/// <summary>Finds what may be typed three times or more for effect: ！！！！, wwww, ペロペロペロ.</summary>
internal static class Repeats
{
    private const int LongestUnit = 4, FewestUnits = Repeat.UnitsKept + 1;

    /// <summary>The first repeat that starts at <paramref name="from"/> or later.</summary>
    public static Repeat? Find(ReadOnlySpan<char> text, int from)
    {
        for (int i = from; i + FewestUnits <= text.Length; i++)
        {
            char c = text[i];
            if (c == text[i + 1] && c == text[i + 2] && CharacterWidth.ToAscii(c) is '!' or '?' or 'w' or 'W')
            {
                var run = Run(text, i, 1);
                if (!char.IsLetter(c) || IsLaughter(text, i, run.End))
                {
                    return run;
                }

                i = run.End - 1;
                continue;
            }

            for (int unit = 2; unit <= LongestUnit && i + (FewestUnits * unit) <= text.Length; unit++)
            {
                bool mayRepeat = c == text[i + unit] && c == text[i + (2 * unit)] && IsKanaUnit(text.Slice(i, unit));
                if (mayRepeat && Run(text, i, unit) is { Count: >= FewestUnits } run)
                {
                    return run;
                }
            }
        }

        return null;
    }

    private static Repeat Run(ReadOnlySpan<char> text, int start, int unit) =>
        new(start, unit, 1 + (text[start..].CommonPrefixLength(text[(start + unit)..]) / unit));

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
