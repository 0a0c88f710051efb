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

            int graphemeEnd = NextBoundary(inside, at + 1);
            var found = Graphemes.IsEmoji(line[at..graphemeEnd])
                ? new ProtectedSpan(at, graphemeEnd, SpanKind.Emoji)
                : Address(line, at, floor) ?? Emoticons.At(line, at, floor);
            if (found is { } span)
            {
                floor = NextBoundary(inside, span.End);
                spans.Add(new ProtectedSpan(NextBoundary(inside, span.Start), floor, span.Kind));
                at = floor - 1;
            }
        }
    }

    private static ProtectedSpan? Address(ReadOnlySpan<char> line, int at, int floor) => line.AsciiAt(at) switch
    {
        ':' => Addresses.WithScheme(line, at, floor),
        '.' => Addresses.BareHost(line, at, floor),
        '@' => Addresses.Mail(line, at, floor) ?? Handles.Mention(line, at),
        '#' => Handles.Hashtag(line, at),
        _ => null,
    };

    private static int NextBoundary(ReadOnlySpan<bool> inside, int from) => from + inside[from..].IndexOf(false);

    private static bool IsPlain(char c) =>
        c is (>= '\u3000' and <= Kanji.Last) or ' ' || CharacterWidth.IsAlphanumeric(c);
}
