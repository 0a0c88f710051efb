namespace Kuzure.Text.Spans;

/// <summary>Recognises @mentions and #hashtags, in either width.</summary>
internal static class Handles
{
    private const int LongestJapaneseName = 20, LongestUnspacedName = 8, ShortestWithoutLetter = 4;

    public static ProtectedSpan? Mention(ReadOnlySpan<char> line, int at)
    {
        char before = line.AsciiAt(at - 1);
        int start = at + 1;
        if (start == line.Length || char.IsAsciiLetterOrDigit(before))
        {
            return null;
        }

        // A Latin handle ends where Japanese begins (@taroさん). A Japanese one must stand apart, unlike ライブ@渋谷.
        int end = new OneWidth(line, start).WordEnd(start, "_");
        if (end == start && !char.IsLetter(before))
        {
            end = JapaneseMentionEnd(line, start);
        }

        // @100円 is a price, and @_@ and @o@ are faces.
        var name = line[start..end];
        bool isName = HasLetter(name) || (name.Length >= ShortestWithoutLetter && name.Contains('_'));
        bool isFace = name.Length <= 1 && end < line.Length && line[end] == line[at];
        return isName && !isFace ? new(at, end, SpanKind.Mention) : null;
    }

    public static ProtectedSpan? Hashtag(ReadOnlySpan<char> line, int at)
    {
        // Not C# or &#x3042;, though a tag may follow laughter.
        char before = line.AsciiAt(at - 1);
        if (before == '&' || (char.IsAsciiLetter(before) && before != 'w'))
        {
            return null;
        }

        int start = at + 1, end = NameEnd(line, start), word = start;
        while (word < end && char.IsDigit(line[word]))
        {
            word++;
        }

        // #1, #3001のもの
        bool isNumber = !HasLetter(line[word..end]) || (word > start && Kana.IsHiragana(line[word]));
        return isNumber ? null : new(at, end, SpanKind.Hashtag);
    }

    // With no space after it, a long name is more likely a name run into its message.
    private static int JapaneseMentionEnd(ReadOnlySpan<char> line, int start)
    {
        int end = NameEnd(line, start);
        int longest = line.AsciiAt(end) is ' ' or ':' or '\t' ? LongestJapaneseName : LongestUnspacedName;
        return end - start > longest ? start : end;
    }

    private static bool HasLetter(ReadOnlySpan<char> name)
    {
        foreach (char c in name)
        {
            if (char.IsLetter(c) || char.IsSurrogate(c))
            {
                return true;
            }
        }

        return false;
    }

    private static int NameEnd(ReadOnlySpan<char> line, int start)
    {
        int end = start;
        while (end < line.Length && NameCharacterLength(line[end..], isFirst: end == start) is > 0 and int length)
        {
            end += length;
        }

        return end;
    }

    private static int NameCharacterLength(ReadOnlySpan<char> rest, bool isFirst) => rest switch
    {
        [var high, var low, ..] when Kanji.IsHighSurrogate(high) && char.IsLowSurrogate(low) => 2,
        ['_' or '＿' or '〇', ..] => 1,
        ['～' or '〜' or '\u3099' or '\u309A', ..] when !isFirst => 1,
        ['・' or '･', var next, ..] when !isFirst && char.IsLetter(next) => 1,
        _ => char.IsLetterOrDigit(rest[0]) ? 1 : 0,
    };
}
