namespace Kuzure.Text;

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
    public static LineTraits Of(ReadOnlySpan<char> line)
    {
        var traits = LineTraits.None;
        char back1 = '\0', back2 = '\0', back3 = '\0', back4 = '\0';
        for (int i = 0; i < line.Length; i++)
        {
            char c = line[i];

            // Kana and kanji are told by one range, as a branch between them would be mispredicted.
            if ((uint)(c - 'ぁ') > '\u9FFF' - 'ぁ' || (uint)(c - '\u3099') <= '゜' - '\u3099')
            {
                traits |= Of(c);
            }

            if ((c == back2 && (c == back1 || c == back4)) || (c == back3 && i >= 6 && c == line[i - 6]) || (c == back4 && i >= 8 && c == line[i - 8]))
            {
                traits |= LineTraits.Repeats;
            }

            (back4, back3, back2, back1) = (back3, back2, back1, c);
        }

        return traits;
    }

    private static LineTraits Of(char c) => c switch
    {
        (>= '\u3000' and <= '』') or '！' or '？' or '～' or '〜' or '…' or ' ' or '!' or '?' => LineTraits.None,
        (>= '｡' and <= 'ﾟ') or '\u3099' or '\u309A' => LineTraits.Symbols | LineTraits.LooseKana,
        _ => char.IsAsciiLetterOrDigit(CharacterWidth.ToAscii(c)) ? LineTraits.None : LineTraits.Symbols,
    };
}
