using System.Text.RegularExpressions;

namespace Kuzure;

/// <summary>A decision of the user's: this is to be written so, whether it is a variant or a synonym.</summary>
public sealed class SpellingRule
{
    private readonly Regex? _pattern;

    /// <summary>A rule for a whole word or phrase. It mends all forms of a verb, if both conjugate alike.</summary>
    public SpellingRule(string word, string replacement)
    {
        ArgumentException.ThrowIfNullOrEmpty(word);
        ArgumentNullException.ThrowIfNull(replacement);
        Word = word;
        Replacement = replacement;
    }

    /// <summary>A rule for each match of a pattern in a line's prose. The replacement may have <c>$1</c>.</summary>
    public SpellingRule(Regex pattern, string replacement)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        ArgumentNullException.ThrowIfNull(replacement);
        _pattern = pattern;
        Replacement = replacement;
    }

    /// <summary>The word, unless it has a pattern.</summary>
    internal string? Word { get; }

    internal string Replacement { get; }

    /// <summary>The reason for it, to show with what it finds.</summary>
    internal string Note { get; init; } = "";

    /// <summary>The number of a group that keeps the rule from applying when it captures anything.</summary>
    internal int? MustBeEmpty { get; init; }

    /// <summary>Where it was read from, for errors.</summary>
    internal (string? File, long Line) Source { get; init; }

    /// <summary>Whether a match is only a part of its replacement, which the text has: the サーバ of サーバー.</summary>
    internal static bool IsAlready(ReadOnlySpan<char> text, int at, ReadOnlySpan<char> matched, string replacement) =>
        replacement.AsSpan().IndexOf(matched) is >= 0 and int offset
        && offset <= at
        && text[(at - offset)..].StartsWith(replacement);

    /// <summary>The stretches that its pattern changes, none of them empty, and what each becomes.</summary>
    /// <exception cref="KuzureException">The pattern ran out of time.</exception>
    internal List<(int Start, int End, string Replacement)> Matches(string text)
    {
        List<(int, int, string)> changes = [];
        try
        {
            for (var match = _pattern!.Match(text); match.Success && text.Length > 0; match = match.NextMatch())
            {
                bool isExcepted = MustBeEmpty is { } group && match.Groups[group].Length > 0;
                string replacement = match.Result(Replacement);
                if (!isExcepted && !IsAlready(text, match.Index, match.ValueSpan, replacement))
                {
                    changes.Add(Change(text, match, replacement));
                }
            }
        }
        catch (RegexMatchTimeoutException e)
        {
            string cause = $"the pattern took over {e.MatchTimeout.TotalSeconds} s on one line";
            throw new KuzureException($"{cause}; look for a repeat inside a repeat", Source.File, Source.Line, e);
        }

        return changes;
    }

    // An insertion takes in the character beside it.
    private static (int, int, string) Change(string text, Match match, string replacement)
    {
        int at = match.Index;
        if (match.Length > 0)
        {
            return (at, at + match.Length, replacement);
        }

        int start = at > 1 && char.IsSurrogatePair(text, at - 2) ? at - 2 : at - 1;
        return at == 0 ? (0, 1, replacement + text[0]) : (start, at, text[start..at] + replacement);
    }
}
