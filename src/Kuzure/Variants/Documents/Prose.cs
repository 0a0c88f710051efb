using System.Buffers;
using Kuzure.Text;

namespace Kuzure.Variants.Documents;

/// <summary>
/// Blanks out what is not prose: code, addresses, HTML tags, readings in brackets and the phrases that the user
/// ignores. Offsets stay as they were.
/// </summary>
internal sealed class Prose(IReadOnlyList<string> ignored)
{
    private static readonly SearchValues<char> Openers = SearchValues.Create("`<]:.(（《");
    private static readonly SearchValues<char> AddressEnds = SearchValues.Create(" \t\u3000<>\"`|、。，．「」『』（）【】");
    private static readonly string[] CodeElements = ["code", "pre", "kbd", "samp", "script", "style", "rt"];

    private char[] _blanked = [];

    /// <summary>The prose of a line, valid until the next call.</summary>
    public ReadOnlySpan<char> Of(ReadOnlySpan<char> line, MarkdownBlocks? markdown)
    {
        if (markdown?.IsCode(line) == true)
        {
            return default;
        }

        if (ignored.Count == 0 && markdown?.Closer is null && !line.ContainsAny(Openers))
        {
            return line;
        }

        if (_blanked.Length < line.Length)
        {
            _blanked = new char[2 * line.Length];
        }

        var prose = _blanked.AsSpan(0, line.Length);
        line.CopyTo(prose);
        BlankMarkup(line, prose, markdown);
        foreach (string phrase in ignored)
        {
            for (int at = 0; line[at..].IndexOf(phrase) is >= 0 and int found; at += phrase.Length)
            {
                prose.Slice(at += found, phrase.Length).Fill(' ');
            }
        }

        return prose;
    }

    private static void BlankMarkup(ReadOnlySpan<char> line, Span<char> prose, MarkdownBlocks? markdown)
    {
        int at = markdown?.Closer is { } open ? Close(line, 0, open, markdown) : 0;
        prose[..at].Fill(' ');
        while (line[at..].IndexOfAny(Openers) is >= 0 and int skipped)
        {
            at += skipped;
            int end = line[at] switch
            {
                '`' => CodeSpanEnd(line, at, markdown),
                '<' => TagEnd(line, at, markdown),
                ']' => DestinationEnd(line, at),
                '(' or '（' or '《' => GlossEnd(line, at),
                _ => line[at..].StartsWith("://") || line[..(at + 1)].EndsWith("www.") ? AddressEnd(line, at) : at,
            };
            prose[at..end].Fill(' ');
            at = Math.Max(end, at + 1);
        }
    }

    private static int CodeSpanEnd(ReadOnlySpan<char> line, int at, MarkdownBlocks? markdown)
    {
        int end = line.Length - line[at..].TrimStart('`').Length;
        return line[..at].EndsWith('\\') ? at : Close(line, end, line[at..end].ToString(), markdown);
    }

    private static int TagEnd(ReadOnlySpan<char> line, int at, MarkdownBlocks? markdown)
    {
        int length = line[at..] is ['<', '/' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..]
            ? line[(at + 1)..].IndexOfAny('<', '>')
            : -1;
        if (length < 0 || line[at + 1 + length] != '>')
        {
            return at;
        }

        var name = line.Slice(at + 1, length);
        name = name.Contains(' ') ? name[..name.IndexOf(' ')] : name;
        foreach (string element in CodeElements)
        {
            if (name.Equals(element, StringComparison.OrdinalIgnoreCase))
            {
                return Close(line, at + length + 2, $"</{element}>", markdown);
            }
        }

        return at + length + 2;
    }

    // [text](destination), or [label]: destination.
    private static int DestinationEnd(ReadOnlySpan<char> line, int at)
    {
        if (line[at..] is [']', ':', ..] && line.TrimStart() is ['[', not '^', ..] && line.IndexOf(']') == at)
        {
            int start = line.Length - line[(at + 2)..].TrimStart().Length;
            return line[start..].IndexOf(' ') is >= 0 and int length ? start + length : line.Length;
        }

        int end = at + 1;
        for (int depth = 0; end < line.Length && (depth > 0 || (end == at + 1 && line[end] == '(')); end++)
        {
            depth += line[end] == '(' ? 1 : line[end] == ')' ? -1 : 0;
        }

        return end;
    }

    // 過失（かしつ） gives a reading, not a second spelling.
    private static int GlossEnd(ReadOnlySpan<char> line, int at)
    {
        int end = at + 1;
        while (end < line.Length && (Kana.IsHiragana(line[end]) || line[end] is 'ー' or '・' or ' ' or '\u3000'))
        {
            end++;
        }

        return end < line.Length && "）)》、,，／/".Contains(line[end])
            && char.IsLetter(line[..at].TrimEnd(" 」』*") is [.., var last] ? last : ' ') ? end : at;
    }

    // An address may hold Japanese (/wiki/サーバの設定), but hiragana straight after its last letter is a particle.
    private static int AddressEnd(ReadOnlySpan<char> line, int at)
    {
        int end = at + 1;
        while (end < line.Length && !AddressEnds.Contains(line[end]) && line[end] != 'を'
            && !(Kana.IsHiragana(line[end]) && char.IsAsciiLetterOrDigit(line[end - 1])))
        {
            end++;
        }

        return end;
    }

    // Only in Markdown does an unclosed mark reach into the next line; in chat, a lone ` is part of a face.
    private static int Close(ReadOnlySpan<char> line, int from, string closer, MarkdownBlocks? markdown)
    {
        for (int at = from; line[at..].IndexOf(closer, StringComparison.OrdinalIgnoreCase) is >= 0 and int found;)
        {
            at += found + closer.Length;
            if (closer[0] != '`' || !line[at..].StartsWith('`'))
            {
                markdown?.Closer = null;
                return at;
            }

            at = line.Length - line[at..].TrimStart('`').Length;
        }

        markdown?.Closer = closer;
        return markdown is null && closer[0] == '`' ? from : line.Length;
    }
}
