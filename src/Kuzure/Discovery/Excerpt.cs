namespace Kuzure.Discovery;

/// <summary>Cuts examples out of the text, and chooses between them.</summary>
internal static class Excerpt
{
    // In UTF-16 units: how far an example goes to either side of the stem, and the length that reads best.
    private const int Reach = 80;
    private const int IdealLength = 24;

    /// <summary>The text around a stem, as typed. It holds no tab, line break or other control character.</summary>
    public static ReadOnlySpan<char> Around(ReadOnlySpan<char> line, int stemStart, int stemEnd)
    {
        int start = stemStart;
        int end = stemEnd;
        while (start > 0 && stemStart - start < Reach && !IsBreak(line[start - 1]))
        {
            start--;
        }

        while (end < line.Length && end - stemEnd < Reach && !IsBreak(line[end]))
        {
            end++;
        }

        start += char.IsLowSurrogate(line[start]) ? 1 : 0;
        end -= char.IsHighSurrogate(line[end - 1]) ? 1 : 0;
        return line[start..end].Trim();
    }

    /// <summary>
    /// Negative if the first is the better. It is a total order, so the choice does not depend on which came first.
    /// </summary>
    public static int Compare(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        int byLength = Math.Abs(first.Length - IdealLength) - Math.Abs(second.Length - IdealLength);
        return byLength != 0 ? byLength : first.SequenceCompareTo(second);
    }

    private static bool IsBreak(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';
}
