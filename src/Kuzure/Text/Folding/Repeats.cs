using System.Buffers;

namespace Kuzure.Text.Folding;

/// <summary>A unit of text that comes three times or more in a row.</summary>
internal readonly record struct Repeat(int Start, int UnitLength, int Count)
{
    public const int UnitsKept = 2, LongestShortUnit = 4;

    /// <summary>Where the units start that a cut removes.</summary>
    public int SurplusStart => Start + (UnitsKept * UnitLength);

    public int End => Start + (Count * UnitLength);

    /// <summary>Whether it may be several words, as たまたま|たまご is. Neither ！！！ nor a long unit comes by chance.</summary>
    public bool MayBeChance => UnitLength is > 1 and <= LongestShortUnit;
}

/// <summary>Finds what may be typed three times or more for effect: ！！！！, wwww, ペロペロペロ, or a whole phrase.</summary>
internal static class Repeats
{
    public const int LongestUnit = 24;

    private const int FewestUnits = Repeat.UnitsKept + 1;

    // The signs that a chant may have. Any other suggests a list, a table or prose, in which each unit counts.
    private const string ChantSigns = "!?~〜…☆★♪♡♥●";

    private static readonly SearchValues<char> Numerals = SearchValues.Create(Kanji.Digits + "十百千万億");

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

            if (RepeatedUnit(text[i..]) is > 0 and int unit && IsWordOrChant(text.Slice(i, unit)))
            {
                return Run(text, i, unit);
            }
        }

        return null;
    }

    /// <summary>False if no repeat of a short unit starts here. The text is padded.</summary>
    public static bool MayStartShortRepeat(ReadOnlySpan<char> text)
    {
        if (text[0] == text[1] && text[0] == text[2] && CharacterWidth.ToAscii(text[0]) is '!' or '?' or 'w' or 'W')
        {
            return true;
        }

        var shortUnits = text[..(FewestUnits * Repeat.LongestShortUnit)];
        return RepeatedUnit(shortUnits) is > 0 and int unit && IsWordOrChant(text[..unit]);
    }

    // The length of the shortest unit that the text starts with three times, or 0.
    private static int RepeatedUnit(ReadOnlySpan<char> text)
    {
        for (int unit = 2; unit <= LongestUnit && FewestUnits * unit <= text.Length; unit++)
        {
            if (text[0] == text[unit] && text[unit..].StartsWith(text[..(Repeat.UnitsKept * unit)]))
            {
                return unit;
            }
        }

        return 0;
    }

    private static Repeat Run(ReadOnlySpan<char> text, int start, int unit) =>
        new(start, unit, 1 + (text[start..].CommonPrefixLength(text[(start + unit)..]) / unit));

    // A run of one kana may be several words (すもももももも), so it is left to the lattice.
    private static bool IsWordOrChant(ReadOnlySpan<char> unit)
    {
        bool isLong = unit.Length > Repeat.LongestShortUnit;
        int letters = 0;
        foreach (char c in unit)
        {
            char ascii = CharacterWidth.ToAscii(c);
            if (Kana.IsKana(c) || Kanji.Is(c))
            {
                letters++;
            }
            else if (!isLong || !(ChantSigns.Contains(ascii) || char.IsAsciiLetter(ascii)))
            {
                return false;
            }
        }

        return letters > 1 && unit.ContainsAnyExcept(unit[0]) && unit.ContainsAnyExcept(Numerals);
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
