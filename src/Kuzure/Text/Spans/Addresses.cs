using Kuzure.Models;

namespace Kuzure.Text.Spans;

/// <summary>Recognises URLs and e-mail addresses, in either width. None starts before its <c>floor</c>.</summary>
internal static class Addresses
{
    private const int LongestHost = 255;
    private const string MailboxSigns = "._+-", PathSigns = "-._~:/?#@!$&*+,;=%", Punctuation = ".,:;!?*";

    private static readonly string[] CommonDomains = [.. EmbeddedTable.Rows("text/domains.txt").Select(row => row[0])];

    /// <summary>https://example.com/a, from its colon.</summary>
    public static ProtectedSpan? WithScheme(ReadOnlySpan<char> line, int colon, int floor)
    {
        var text = new OneWidth(line, colon);
        if (text[colon + 1] != '/' || text[colon + 2] != '/')
        {
            return null;
        }

        int start = text.WordStart(colon, floor, "");
        for (int i = start; i + "http".Length <= colon; i++)
        {
            // Laughter often runs into an address: wwwhttp://…
            if (text.Has(i, "http"))
            {
                start = i;
            }
        }

        int host = colon + "://".Length;
        int end = PathEnd(text, host);
        return start < colon && end > host ? new(start, end, SpanKind.Url) : null;
    }

    /// <summary>example.com/a, from its first dot.</summary>
    public static ProtectedSpan? BareHost(ReadOnlySpan<char> line, int dot, int floor)
    {
        var text = new OneWidth(line, dot);
        int start = text.WordStart(dot, floor, "-");
        if (start == dot || text[start - 1] == '.')
        {
            return null;
        }

        int end = HostEnd(text, start, out int lastLabel);
        bool isMailbox = text[text.WordEnd(end, MailboxSigns)] == '@';
        if (lastLabel <= dot || isMailbox)
        {
            return null;
        }

        bool followsWww = text.Has(start, "www.") && lastLabel > dot + 1;
        if (!followsWww && !IsCommonDomain(text, lastLabel, end))
        {
            return null;
        }

        return new(start, text[end] == '/' ? PathEnd(text, end) : end, SpanKind.Url);
    }

    /// <summary>taro@example.com, from its @.</summary>
    public static ProtectedSpan? Mail(ReadOnlySpan<char> line, int at, int floor)
    {
        var text = new OneWidth(line, at);
        int start = text.WordStart(at, floor, MailboxSigns);
        while (start < at && !char.IsAsciiLetterOrDigit(text[start]))
        {
            start++;
        }

        int end = HostEnd(text, at + 1, out int lastLabel);
        bool hasDomain = lastLabel > at + 1 && char.IsAsciiLetter(text[lastLabel]);
        return start < at && hasDomain ? new(start, end, SpanKind.Url) : null;
    }

    // In lower case only, so that ASP.NET is a word.
    private static bool IsCommonDomain(OneWidth text, int start, int end)
    {
        foreach (string domain in CommonDomains)
        {
            int same = 0;
            while (same < domain.Length && text[start + same] == domain[same])
            {
                same++;
            }

            if (same == domain.Length && start + same == end)
            {
                return true;
            }
        }

        return false;
    }

    private static int HostEnd(OneWidth text, int start, out int lastLabel)
    {
        lastLabel = start;
        int end = text.WordEnd(start, "-");
        while (end > lastLabel && end - start < LongestHost && StartsLabel(text, end))
        {
            lastLabel = end + 1;
            end = text.WordEnd(lastLabel, "-");
        }

        return end;
    }

    private static bool StartsLabel(OneWidth text, int dot) =>
        text[dot] == '.' && char.IsAsciiLetterOrDigit(text[dot + 1]);

    private static int PathEnd(OneWidth text, int start)
    {
        int end = start, slashes = 0;
        while (PieceEnd(text, end, slashes) is int next && next > end)
        {
            slashes += text[end] == '/' ? 1 : 0;
            end = next;
        }

        while (end > start && Punctuation.Contains(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    // A piece of a path is a character, a word in brackets or a stretch of Japanese.
    private static int PieceEnd(OneWidth text, int start, int slashes) => text[start] switch
    {
        '(' or '[' => BracketEnd(text, start),
        var c when char.IsAsciiLetterOrDigit(c) || PathSigns.Contains(c) => start + 1,
        _ => JapaneseEnd(text, start, slashes),
    };

    // /wiki/C_(x) and ?a[]=1, but not an emoticon.
    private static int BracketEnd(OneWidth text, int open)
    {
        int close = text.WordEnd(open + 1, "_%-");
        bool holdsWord = text[open] == '[' || char.IsAsciiLetterOrDigit(text[close - 1]);
        return text[close] is ')' or ']' && holdsWord ? close + 1 : open;
    }

    // Japanese is part of an address as a query's value (?q=すごい) or a page's name (/wiki/東京), but not in /aを見て.
    private static int JapaneseEnd(OneWidth text, int start, int slashes)
    {
        bool isValue = text[start - 1] is '=' or '+';
        bool isPage = text[start - 1] is '/' or '_' or '#' && slashes >= 2;
        bool Belongs(char c) => !char.IsAscii(c) && char.IsLetter(c) && c != 'を' && (isValue || !Kana.IsHiragana(c));

        int end = start;
        while ((isValue || isPage) && end < text.Line.Length && Belongs(text.Line[end]))
        {
            end++;
        }

        return end;
    }
}
