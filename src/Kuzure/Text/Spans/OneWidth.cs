namespace Kuzure.Text.Spans;

/// <summary>
/// A line read as ASCII in the width of one of its characters. The other width, and all beyond either end, is U+0000.
/// </summary>
internal readonly ref struct OneWidth(ReadOnlySpan<char> line, int like)
{
    private const int LongestWord = 64;
    private const int LowerCaseBit = 0x20;

    private readonly int _offset = char.IsAscii(line[like]) ? 0 : CharacterWidth.FullWidthOffset;

    public ReadOnlySpan<char> Line { get; } = line;

    public char this[int at] => (uint)at >= (uint)Line.Length ? '\0' : Narrow(Line[at]);

    /// <summary>Whether a word stands at a position, in either case.</summary>
    public bool Has(int start, string lowerCase)
    {
        int i = 0;
        while (i < lowerCase.Length && (this[start + i] | LowerCaseBit) == lowerCase[i])
        {
            i++;
        }

        return i == lowerCase.Length;
    }

    /// <summary>The start of the letters, digits and <paramref name="signs"/> that end at a position.</summary>
    public int WordStart(int end, int floor, string signs)
    {
        int start = end;
        while (start > floor && end - start < LongestWord && IsInWord(this[start - 1], signs))
        {
            start--;
        }

        return start;
    }

    /// <summary>The end of the letters, digits and <paramref name="signs"/> that start at a position.</summary>
    public int WordEnd(int start, string signs)
    {
        int end = start;
        while (end - start < LongestWord && IsInWord(this[end], signs))
        {
            end++;
        }

        return end;
    }

    private static bool IsInWord(char c, string signs) => char.IsAsciiLetterOrDigit(c) || signs.Contains(c);

    private char Narrow(char c) => (c - _offset) switch
    {
        >= '!' and <= '~' and int ascii => (char)ascii,
        _ when c == '−' && _offset > 0 => '-',
        _ => '\0',
    };
}
