namespace Kuzure.Text.Spans;

/// <summary>Recognises URLs, e-mail addresses, @mentions and #hashtags, in either width.</summary>
internal static class Addresses
{
    private const int LongestLabel = 64, LongestHost = 255, LongestJapaneseName = 20, LongestUnspacedName = 8;

    // A host with no scheme and no www. counts only with one of these endings, so that file names and versions do not.
    private const string CommonDomains = " com net org jp io co me tv ly be gl info biz dev app edu gov ";

    /// <summary>The address whose ':', '.', '@' or '#' is at <paramref name="at"/>; it starts at <paramref name="floor"/> or later.</summary>
    public static ProtectedSpan? At(ReadOnlySpan<char> line, int at, int floor) => CharacterWidth.ToAscii(line[at]) switch
    {
        ':' => WithScheme(line, at, floor),
        '.' => BareHost(line, at, floor),
        '@' => Mail(line, at, floor) ?? Mention(line, at),
        '#' => Hashtag(line, at),
        _ => null,
    };

    private static ProtectedSpan? WithScheme(ReadOnlySpan<char> line, int colon, int floor)
    {
        var text = new OneWidth(line, colon);
        if (text[colon + 1] != '/' || text[colon + 2] != '/')
        {
            return null;
        }

        int start = text.WordStart(colon, floor, "");
        for (int i = start; i + 4 <= colon; i++)
        {
            // Laughter often runs into an address: wwwhttp://…
            if (text.Has(i, "http"))
            {
                start = i;
            }
        }

        int end = PathEnd(text, colon + 3);
        return start < colon && end > colon + 3 ? new(start, end, SpanKind.Url) : null;
    }

    private static ProtectedSpan? BareHost(ReadOnlySpan<char> line, int dot, int floor)
    {
        var text = new OneWidth(line, dot);
        int start = text.WordStart(dot, floor, "-");
        if (start == dot || text[start - 1] == '.')
        {
            return null;
        }

        int end = HostEnd(text, start, out int lastLabel);
        if (lastLabel <= dot || text[text.WordEnd(end, "._+-")] == '@')
        {
            return null;
        }

        Span<char> domain = stackalloc char[Math.Min(end - lastLabel, 8) + 2];
        domain.Fill(' ');
        for (int i = 1; i < domain.Length - 1; i++)
        {
            domain[i] = text[lastLabel + i - 1];
        }

        bool known = CommonDomains.AsSpan().IndexOf(domain) >= 0 || (text.Has(start, "www.") && lastLabel > dot + 1);
        return known ? new(start, text[end] == '/' ? PathEnd(text, end) : end, SpanKind.Url) : null;
    }

    private static ProtectedSpan? Mail(ReadOnlySpan<char> line, int at, int floor)
    {
        var text = new OneWidth(line, at);
        int start = text.WordStart(at, floor, "._+-");
        while (start < at && !char.IsAsciiLetterOrDigit(text[start]))
        {
            start++;
        }

        int end = HostEnd(text, at + 1, out int lastLabel);
        return start < at && lastLabel > at + 1 && char.IsAsciiLetter(text[lastLabel]) ? new(start, end, SpanKind.Url) : null;
    }

    private static ProtectedSpan? Mention(ReadOnlySpan<char> line, int at)
    {
        char before = at > 0 ? CharacterWidth.ToAscii(line[at - 1]) : ' ';
        if (at + 1 == line.Length || char.IsAsciiLetterOrDigit(before))
        {
            return null;
        }

        // A Latin handle ends where Japanese begins (@taroさん). A Japanese one must stand apart, unlike ライブ@渋谷.
        int end = new OneWidth(line, at + 1).WordEnd(at + 1, "_");
        if (end == at + 1 && !char.IsLetter(before))
        {
            end = NameEnd(line, at + 1);

            // With no space after it, a long name is more likely a name run into its message.
            bool spaced = end < line.Length && CharacterWidth.ToAscii(line[end]) is ' ' or ':' or '\t';
            end = end - at - 1 > (spaced ? LongestJapaneseName : LongestUnspacedName) ? at + 1 : end;
        }

        // @100円 is a price, and @_@ a face.
        bool named = HasLetter(line[(at + 1)..end]) || (end - at > 4 && line[at..end].Contains('_'));
        return named && (end == line.Length || line[end] != line[at] || end - at > 2) ? new(at, end, SpanKind.Mention) : null;
    }

    private static ProtectedSpan? Hashtag(ReadOnlySpan<char> line, int at)
    {
        // Not C#, &#x3042;, #1 or #3001のもの.
        char before = at > 0 ? CharacterWidth.ToAscii(line[at - 1]) : ' ';
        int end = char.IsAsciiLetter(before) && before != 'w' || before == '&' ? at + 1 : NameEnd(line, at + 1);
        int word = at + 1;
        while (word < end && char.IsDigit(line[word]))
        {
            word++;
        }

        return HasLetter(line[word..end]) && (word == at + 1 || !Kana.IsHiragana(line[word])) ? new(at, end, SpanKind.Hashtag) : null;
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
        while (end < line.Length)
        {
            char c = line[end];
            bool rareKanji = c is >= '\uD840' and <= '\uD8BF' && end + 1 < line.Length && char.IsLowSurrogate(line[end + 1]);
            bool inner = end > start && (c is '～' or '〜' or '\u3099' or '\u309A' || (c is '・' or '･' && end + 1 < line.Length && char.IsLetter(line[end + 1])));
            if (!(char.IsLetterOrDigit(c) || c is '_' or '＿' or '〇' || rareKanji || inner))
            {
                break;
            }

            end += rareKanji ? 2 : 1;
        }

        return end;
    }

    private static int HostEnd(OneWidth text, int start, out int lastLabel)
    {
        int end = text.WordEnd(lastLabel = start, "-");
        while (end > lastLabel && end - start < LongestHost && text[end] == '.' && char.IsAsciiLetterOrDigit(text[end + 1]))
        {
            end = text.WordEnd(lastLabel = end + 1, "-");
        }

        return end;
    }

    private static int PathEnd(OneWidth text, int start)
    {
        int end = start, slashes = 0;
        while (true)
        {
            char c = text[end];
            if (char.IsAsciiLetterOrDigit(c) || "-._~:/?#@!$&*+,;=%".Contains(c))
            {
                slashes += c == '/' ? 1 : 0;
                end++;
            }
            else if (c is '(' or '[' && text.WordEnd(end + 1, "_%-") is int close && text[close] is ')' or ']' && (c == '[' || char.IsAsciiLetterOrDigit(text[close - 1])))
            {
                end = close + 1;
            }
            else if (JapaneseEnd(text.Line, end, text[end - 1], slashes) is int next && next > end)
            {
                end = next;
            }
            else
            {
                break;
            }
        }

        while (end > start && ".,:;!?*".Contains(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    // Japanese is part of an address as a query's value (?q=すごい) or as a page's name (/wiki/東京), but not in /aを見て.
    private static int JapaneseEnd(ReadOnlySpan<char> line, int start, char before, int slashes)
    {
        bool value = before is '=' or '+', page = before is '/' or '_' or '#' && slashes >= 2;
        int end = start;
        while ((value || page) && end < line.Length && line[end] >= 0x80 && char.IsLetter(line[end]) && line[end] != 'を' && (value || !Kana.IsHiragana(line[end])))
        {
            end++;
        }

        return end;
    }

    /// <summary>A line read as ASCII in the width of one of its characters: the other width, and beyond either end, is U+0000.</summary>
    private readonly ref struct OneWidth(ReadOnlySpan<char> line, int like)
    {
        private readonly int _shift = line[like] < 0x80 ? 0 : '！' - '!';

        public ReadOnlySpan<char> Line { get; } = line;

        public char this[int i] => (uint)i >= (uint)Line.Length ? '\0'
            : Line[i] - _shift is >= '!' and <= '~' and int c ? (char)c
            : Line[i] == '−' && _shift > 0 ? '-' : '\0';

        public bool Has(int start, string lowerCase)
        {
            int i = 0;
            while (i < lowerCase.Length && (this[start + i] | 0x20) == lowerCase[i])
            {
                i++;
            }

            return i == lowerCase.Length;
        }

        public int WordStart(int end, int floor, string others)
        {
            int start = end;
            while (start > floor && end - start < LongestLabel && IsInWord(this[start - 1], others))
            {
                start--;
            }

            return start;
        }

        public int WordEnd(int start, string others)
        {
            int end = start;
            while (end - start < LongestLabel && IsInWord(this[end], others))
            {
                end++;
            }

            return end;
        }

        private static bool IsInWord(char c, string others) => char.IsAsciiLetterOrDigit(c) || others.Contains(c);
    }
}
