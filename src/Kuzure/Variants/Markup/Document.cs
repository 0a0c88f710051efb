using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>A text, with LF between its lines, and the <see cref="Cover"/> of each of its characters.</summary>
internal sealed class Document(string text)
{
    // What patterns see in place of markup that is already marked: U+FFFC, and a zero-width space.
    private const char HiddenMask = '\uFFFC', GapMask = '\u200B';

    private readonly Cover[] _covers = new Cover[text.Length];
    private readonly char[] _masked = text.ToCharArray();
    private readonly List<Range> _headings = [];
    private string? _maskedText;

    public string Text => text;

    /// <summary>The text with what is hidden so far masked, so that no markup is found inside code.</summary>
    public string Masked => _maskedText ??= new string(_masked);

    public ReadOnlySpan<Cover> Covers => _covers;

    /// <summary>The <see cref="Slug"/> of whatever a link in it may lead to.</summary>
    public HashSet<string> Targets { get; } = [];

    public List<Range> Comments { get; } = [];

    /// <summary>
    /// What a heading and every anchor made from it have in common. Generators differ in what they do with signs, and
    /// number a repeated heading, so only the letters are kept.
    /// </summary>
    public static string Slug(string name) =>
        string.Concat(Uri.UnescapeDataString(name).Where(char.IsLetter)).ToLowerInvariant();

    /// <summary>The range of each line, without its end.</summary>
    public List<Range> Lines() => Split(passesGaps: false);

    /// <summary>The same, with lines that a word may run across as one.</summary>
    public List<Range> Passages() => Split(passesGaps: true);

    public void Mark(Range range, Cover cover)
    {
        for (int i = range.Start.Value; i < range.End.Value; i++)
        {
            if (cover > _covers[i] && (text[i] != '\n' || cover == Cover.Gap))
            {
                _covers[i] = cover;
                _masked[i] = cover switch
                {
                    Cover.Hidden => HiddenMask,
                    Cover.Gap => GapMask,
                    _ => _masked[i],
                };
            }
        }

        _maskedText = cover >= Cover.Gap ? null : _maskedText;
    }

    /// <summary>
    /// Marks what a pattern captures in <see cref="Masked"/>. A group's name says what it holds: hidden, gap, fixed,
    /// quoted, comment, heading (one whose anchor is made from its words), or target (the name of a heading).
    /// </summary>
    public void Mark(Regex pattern)
    {
        for (var match = pattern.Match(Masked); match.Success; match = match.NextMatch())
        {
            foreach (var group in match.Groups.Values.Where(group => group.Success))
            {
                Take(group.Name, group.Index..(group.Index + group.Length));
            }
        }
    }

    /// <summary>Keeps the headings that links lead to from being rewritten.</summary>
    public void FixHeadings(Func<string, bool> isTarget)
    {
        foreach (var heading in _headings.Where(heading => Slugs(heading).Any(isTarget)))
        {
            Mark(heading, Cover.Fixed);
        }
    }

    // Code in a heading is part of its anchor, and a tag or the address of a link is not.
    private string[] Slugs(Range heading) => [Slug(text[heading]), Slug(InlineMarkup.WithoutTags(text[heading]))];

    private List<Range> Split(bool passesGaps)
    {
        List<Range> ranges = [];
        for (int at = 0, start = 0; at <= text.Length; at++)
        {
            if (at == text.Length || (text[at] == '\n' && !(passesGaps && _covers[at] == Cover.Gap)))
            {
                ranges.Add(start..at);
                start = at + 1;
            }
        }

        return ranges;
    }

    private void Take(string name, Range range)
    {
        switch (name)
        {
            case "hidden":
                Mark(range, Cover.Hidden);
                break;
            case "gap":
                Mark(range, Cover.Gap);
                break;
            case "fixed":
                Mark(range, Cover.Fixed);
                break;
            case "quoted":
                Mark(range, Cover.Quoted);
                break;
            case "comment":
                Comments.Add(range);
                Mark(range, Cover.Hidden);
                break;
            case "heading":
                _headings.Add(range);
                break;
            case "target":
                Targets.Add(Slug(text[range]));
                break;
        }
    }
}
