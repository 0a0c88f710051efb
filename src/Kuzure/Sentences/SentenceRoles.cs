using System.Buffers;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Text.Spans;

namespace Kuzure.Sentences;

/// <summary>What a character does for the end of a sentence.</summary>
internal enum SentenceRole : byte
{
    /// <summary>Part of a word, or a sign that means nothing here.</summary>
    Text,

    /// <summary>。, which ends a sentence whatever follows.</summary>
    FullStop,

    /// <summary>！ or ？, which may also lie inside one: すごい！と思った.</summary>
    Exclamation,

    /// <summary>An emoji, an emoticon, ♪ or ww, which may also stand for a word: 🍣を食べた.</summary>
    Flourish,

    /// <summary>White space, or a sign that ends no sentence but goes with an end before it.</summary>
    Trailer,

    /// <summary>An address, a mention or a hashtag. These alone make no sentence.</summary>
    Link,
}

/// <summary>Gives each character of an analysed line its <see cref="SentenceRole"/>.</summary>
internal static class SentenceRoles
{
    private const string Flourishes = "♪♫♬♡♥", Trailers = "…‥・~〜☆★.,、､･";

    private static readonly SearchValues<char> ShortcodeLetters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789_-");

    private static readonly string[] Asides = ["(笑)", "(泣)", "(汗)", "(涙)", "(怒)", "(爆)", "(苦笑)", "(爆笑)"];

    private static readonly string[] Names =
        [.. EmbeddedTable.Rows("text/names-with-stops.txt").Select(row => row[0]).OrderByDescending(n => n.Length)];

    /// <param name="line">The line.</param>
    /// <param name="worker">Its analysis.</param>
    /// <param name="roles">As long as the line.</param>
    public static void Assign(ReadOnlySpan<char> line, Worker worker, Span<SentenceRole> roles)
    {
        for (int at = 0; at < line.Length;)
        {
            var (role, length) = At(line, at);
            roles.Slice(at, length).Fill(role);
            at += length;
        }

        var folded = worker.Builder.Line.Text;
        foreach (var (start, end, kind) in folded.Protected)
        {
            var role = kind is SpanKind.Emoji or SpanKind.Emoticon ? SentenceRole.Flourish : SentenceRole.Link;
            roles[folded.SourceOffset(start)..folded.SourceOffset(end)].Fill(role);
        }

        for (int i = 0; i < worker.Count; i++)
        {
            var token = worker[i];
            if (IsNameWithSigns(token) && roles[token.Range][0] == SentenceRole.Text)
            {
                roles[token.Range].Clear();
            }
        }

        ClearListedNames(line, roles);
    }

    private static (SentenceRole Role, int Length) At(ReadOnlySpan<char> line, int at) => line.AsciiAt(at) switch
    {
        '。' or '｡' => (SentenceRole.FullStop, 1),
        '.' when IsJapanesePeriod(line, at) => (SentenceRole.FullStop, 1),
        '!' or '?' when IsInCode(line, at) => (SentenceRole.Text, 1),
        '!' or '?' or '‼' or '⁉' or '⁈' or '⁇' => (SentenceRole.Exclamation, 1),
        'w' => Laughter(line, at),
        '(' when AsideLength(line, at) is > 0 and int length => (SentenceRole.Flourish, length),
        ':' when ShortcodeLength(line[at..]) is > 0 and int length => (SentenceRole.Flourish, length),
        '笑' when IsLaugh(line, at) => (SentenceRole.Trailer, 1),
        var c when Flourishes.Contains(c) => (SentenceRole.Flourish, 1),
        var c when Trailers.Contains(c) || char.IsWhiteSpace(c) => (SentenceRole.Trailer, 1),
        _ => (SentenceRole.Text, 1),
    };

    // Papers end their sentences with ． or a dot. Not 3.5, ..., めも.txt or 打率は．３００
    private static bool IsJapanesePeriod(ReadOnlySpan<char> line, int at)
    {
        char before = line.AsciiAt(at - 1), after = line.AsciiAt(at + 1);
        bool startsMore = char.IsAsciiDigit(after) || (line[at] == '.' && char.IsAsciiLetter(after));
        return at > 1 && Kana.IsHiragana(before) && after != '.' && !startsMore;
    }

    // a!=b, index.php?id=3
    private static bool IsInCode(ReadOnlySpan<char> line, int at) =>
        at + 1 < line.Length && char.IsAscii(line[at])
        && (line[at + 1] == '=' || (at > 0 && char.IsAsciiLetter(line[at - 1]) && char.IsAsciiLetter(line[at + 1])));

    // One w is laughter only after hiragana or an end: not 100w, nor ダブルw.
    private static (SentenceRole Role, int Length) Laughter(ReadOnlySpan<char> line, int at)
    {
        int end = at;
        while (line.AsciiAt(end) == 'w')
        {
            end++;
        }

        char before = line.AsciiAt(at - 1);
        bool isInWord = char.IsAsciiLetterLower(before) || char.IsAsciiLetterOrDigit(line.AsciiAt(end));
        bool isLaughter = end - at > 1 || Kana.IsHiragana(before) || before is 'ー' or '!' or '?';
        return (isLaughter && !isInWord ? SentenceRole.Flourish : SentenceRole.Text, end - at);
    }

    // Not 笑う or 笑顔.
    private static bool IsLaugh(ReadOnlySpan<char> line, int at) =>
        line[(at + 1)..] is not [var next, ..] || next == '笑' || !char.IsLetter(next);

    // An emoji as chat services export it: :clap:
    private static int ShortcodeLength(ReadOnlySpan<char> text)
    {
        int length = text[1..].IndexOfAnyExcept(ShortcodeLetters);
        return length > 1 && text[1 + length] == ':' && !char.IsAsciiDigit(text[1]) ? length + 2 : 0;
    }

    private static int AsideLength(ReadOnlySpan<char> line, int at)
    {
        foreach (string aside in Asides)
        {
            if (Matches(line, at, aside))
            {
                return aside.Length;
            }
        }

        return 0;
    }

    // The dictionary's word must be whole as typed: a run of signs that was cut to two is no part of it.
    private static bool IsNameWithSigns(in TokenView token) =>
        token.User is not null
        || (!token.IsUnknown && token.Pos.Tag == JumanTag.Noun && token.Word.Length == token.Surface.Length);

    private static void ClearListedNames(ReadOnlySpan<char> line, Span<SentenceRole> roles)
    {
        for (int at = 0; at < line.Length; at++)
        {
            if (roles[at] is not (SentenceRole.FullStop or SentenceRole.Exclamation))
            {
                continue;
            }

            foreach (string name in Names)
            {
                int start = at - name.IndexOf(line.AsciiAt(at), StringComparison.Ordinal);
                if (start <= at && Matches(line, start, name))
                {
                    roles.Slice(start, name.Length).Clear();
                }
            }
        }
    }

    private static bool Matches(ReadOnlySpan<char> line, int start, string text)
    {
        int length = 0;
        while (length < text.Length && line.AsciiAt(start + length) == text[length])
        {
            length++;
        }

        return length == text.Length;
    }
}
