namespace Kuzure.Text.Spans;

/// <summary>Finds the addresses, mentions, hashtags, emoticons and emoji of a line, in linear time.</summary>
internal static class ProtectedSpans
{
    /// <summary>Adds the spans in order. <paramref name="inside"/> is true at each offset within a grapheme.</summary>
    public static void Find(ReadOnlySpan<char> line, ReadOnlySpan<bool> inside, List<ProtectedSpan> spans)
    {
        // Each kind is noticed at a telltale character, and may reach back as far as the end of the span before it.
        int floor = 0;
        for (int at = 0; at < line.Length; at++)
        {
            if (inside[at] || (IsPlain(line[at]) && !inside[at + 1]))
            {
                continue;
            }

            int next = at + 1 + inside[(at + 1)..].IndexOf(false);
            var found = Graphemes.IsEmoji(line[at..next]) ? new(at, next, SpanKind.Emoji) : Addresses.At(line, at, floor) ?? Emoticons.At(line, at, floor);
            if (found is var (start, end, kind))
            {
                start += inside[start..].IndexOf(false);
                floor = end + inside[end..].IndexOf(false);
                spans.Add(new ProtectedSpan(start, floor, kind));
                at = floor - 1;
            }
        }
    }

    private static bool IsPlain(char c) => c is (>= '\u3000' and <= '\u9FFF') or ' ' || char.IsAsciiLetterOrDigit(CharacterWidth.ToAscii(c));
}
