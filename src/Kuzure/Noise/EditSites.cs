using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Noise;

/// <summary>
/// Finds the edit sites of a line, once, so that the look-up branches nowhere else. Site 0 means none.
/// </summary>
internal sealed class EditSites(SystemDictionary dictionary, CodedLine line)
{
    /// <summary>The triggers of the rules that only a second look tries.</summary>
    public const string WideTriggers = "noise.wide-triggers";

    // A run such as ーーーー… has sites at its first few characters only, each reaching to its end, which keeps it
    // linear.
    private const int SitesInRun = 3;

    private const int LongestScriptTail = 8;

    private readonly Table<NoiseRule> _rules = dictionary.File.Section<NoiseRule>(Sections.Rules);
    private readonly Table<Trigger> _triggers = dictionary.File.Section<Trigger>(Sections.Triggers);
    private readonly Table<short> _weights = dictionary.File.Section<short>(Sections.Weights);
    private readonly Table<Trigger> _wideTriggers =
        dictionary.SecondLook is null ? default : dictionary.File.Section<Trigger>(WideTriggers);

    private readonly NativeSound _nativeSound = new(dictionary.File);
    private EditSite[] _sites = new EditSite[64];
    private int _count, _scriptEnd;

    /// <summary>The first site that starts at each position.</summary>
    public int[] First { get; private set; } = [];

    public ref readonly EditSite this[int site] => ref _sites[site];

    /// <summary>Forgets the sites of the last line.</summary>
    public void Clear()
    {
        if (First.Length <= line.Length)
        {
            First = new int[line.Gaps.Length];
        }

        for (int site = 1; site < _count; site++)
        {
            First[_sites[site].Start] = 0;
        }

        _count = 1;
        _scriptEnd = 0;
    }

    /// <summary>Finds the sites whose context is promising enough, and reopens the gaps that they touch.</summary>
    public void Find()
    {
        var triggers = _triggers.Span;
        var chars = line.Chars[..line.Length];
        int before = 1 << (int)Sound.Other;
        for (int at = 0; at < chars.Length; at++)
        {
            // Trigger 0 is empty, and serves every code past the table.
            int code = chars[at].Code;
            ref readonly var trigger = ref triggers[code & Branchless.MaskIfBelow(code, triggers.Length)];
            if ((trigger.After & before) != 0)
            {
                TryRules(trigger, before, at);
            }

            before = 1 << (int)chars[at].Sound;
        }

        if (dictionary.SecondLook is { } settings)
        {
            foreach (var repeat in line.Text.UncutRepeats)
            {
                Add(RuleOf(settings.RepeatKind, RuleOptions.None), repeat.SurplusStart, repeat.End);
            }

            if (line.HasDoubts)
            {
                FindWide(settings);
            }
        }
    }

    /// <summary>Whether the katakana at a position may stand for hiragana.</summary>
    public bool HasScript(int at)
    {
        int site = First[at];
        while (site != 0 && !_sites[site].IsScript)
        {
            site = _sites[site].Next;
        }

        return site != 0;
    }

    /// <summary>
    /// What a site's characters stand for. <paramref name="scratch"/> holds it when the model does not.
    /// </summary>
    public ReadOnlySpan<char> Normal(in EditSite site, ref char scratch)
    {
        if (!site.IsScript)
        {
            return dictionary.Utf16(site.Normal);
        }

        scratch = Kana.ToHiragana(line.Text.Chars[site.Start]);
        return new ReadOnlySpan<char>(ref scratch);
    }

    private static NoiseRule RuleOf(int kind, RuleOptions options) =>
        default(NoiseRule) with { Floor = short.MinValue, Kind = (byte)kind, Options = options };

    // Markdown's ~~ comes in pairs. Both lie near each other, which keeps the search for the other short.
    private static bool IsStrikeThrough(ReadOnlySpan<char> text, int start, int end)
    {
        const string Marker = "~~";
        const int Reach = 60;
        int marker = start > 0 && text[start - 1] == '~' ? start - 1 : start;
        return text[marker..end] is Marker
            && (text[Math.Max(marker - Reach, 0)..marker].IndexOf(Marker) >= 0
                || text[end..Math.Min(end + Reach, text.Length)].IndexOf(Marker) >= 0);
    }

    private void FindWide(SecondLookSettings settings)
    {
        int judgedTo = 0;
        for (int at = 0; at < line.Length; at++)
        {
            if (!line.IsDoubted(at))
            {
                continue;
            }

            int before = 1 << (int)line[at - 1].Sound;
            if (line[at].Code < _wideTriggers.Length && (_wideTriggers[line[at].Code].After & before) != 0)
            {
                TryRules(_wideTriggers[line[at].Code], before, at);
            }

            if (at >= judgedTo && line[at].Type == CharType.Katakana && line.Gaps[at] != Gap.Sealed)
            {
                (int start, judgedTo) = NativeSound.RunAt(line, at);
                if (!HasScript(at) && _nativeSound.Odds(line.Text.Chars[start..judgedTo]) >= NativeSound.LeastOdds)
                {
                    AddScriptSites(RuleOf(settings.ScriptKind, RuleOptions.Script), start, judgedTo);
                }
            }
        }
    }

    private void TryRules(Trigger trigger, int before, int at)
    {
        var text = line.Text.Chars;
        foreach (ref readonly var rule in _rules.Slice(trigger.FirstRule, trigger.RuleCount))
        {
            if ((rule.After & before) == 0 || !Matches(dictionary.Utf16(rule.Typed), text, at))
            {
                continue;
            }

            if ((rule.Options & RuleOptions.Script) != 0)
            {
                AddScriptRun(rule, text, at);
            }
            else if (rule.Tail.Length > 0)
            {
                AddRun(rule, text, at);
            }
            else if (IsRepeatedAsRequired(rule.Options, at))
            {
                Add(rule, at, at + rule.Typed.Length);
            }
        }
    }

    private bool IsRepeatedAsRequired(RuleOptions options, int at)
    {
        if ((options & (RuleOptions.Spaced | RuleOptions.Continued)) == 0)
        {
            return true;
        }

        int mark = line[at].Code;
        return line[at + 2].Code == mark || ((options & RuleOptions.Spaced) != 0 && line[at - 2].Code == mark);
    }

    private bool Matches(ReadOnlySpan<char> typed, ReadOnlySpan<char> text, int at)
    {
        for (int i = 1; i < typed.Length; i++)
        {
            if (at + i >= text.Length || CharInfo.Fold(text[at + i]) != typed[i] || line.Gaps[at + i] == Gap.Wall)
            {
                return false;
            }
        }

        return line.Gaps[at] != Gap.Sealed;
    }

    private void AddRun(in NoiseRule rule, ReadOnlySpan<char> text, int at)
    {
        var tail = dictionary.Utf16(rule.Tail);
        int depth = 0;
        while (depth < SitesInRun && depth < at && tail.Contains(CharInfo.Fold(text[at - depth - 1])))
        {
            depth++;
        }

        if (depth == SitesInRun)
        {
            return;
        }

        int shortest = at + rule.Typed.Length;
        int end = shortest;
        while (line.Gaps[end] != Gap.Wall && tail.Contains(CharInfo.Fold(text[end])))
        {
            end++;
        }

        if (IsStrikeThrough(text, at, end))
        {
            return;
        }

        Add(rule, at, end);
        if (end > shortest && Kana.Vowel(text[end - 1]) == Kana.ToHiragana(text[end - 1]))
        {
            Add(rule, at, end - 1); // かなーあした: the last vowel may start the next word
        }
    }

    private void AddScriptRun(in NoiseRule rule, ReadOnlySpan<char> text, int at)
    {
        var tail = dictionary.Utf16(rule.Tail);
        int end = at + rule.Typed.Length;
        int furthest = end + LongestScriptTail;
        while (end < furthest && line.Gaps[end] != Gap.Wall && tail.Contains(CharInfo.Fold(text[end])))
        {
            end++;
        }

        if (at < _scriptEnd || (line.Gaps[end] != Gap.Wall && line[end].Type == CharType.Katakana))
        {
            return; // シャインマスカット
        }

        (int start, _scriptEnd) = NativeSound.RunAt(line, at);
        AddScriptSites(rule, start, _scriptEnd);
    }

    private void AddScriptSites(in NoiseRule rule, int start, int end)
    {
        var run = dictionary.SecondLook is null
            ? default
            : KatakanaRun.Of(line, start, end, _nativeSound.Odds(line.Text.Chars[start..end]));
        for (int at = start; at < end; at++)
        {
            if (line[at].Type == CharType.Katakana)
            {
                line.Reopen(at);
                Add(rule, at, at + 1, run);
            }
        }
    }

    private void Add(in NoiseRule rule, int start, int end, KatakanaRun run = default)
    {
        var site = new EditSite(start, end, rule.Normal, 0, First[start], rule.Kind, rule.Options, run);
        var sum = new WeightSum(_weights);
        Features.OfSite(ref sum, line, site);
        if (sum.Total < rule.Floor || line.Gaps[end] == Gap.Sealed)
        {
            return;
        }

        if (_count == _sites.Length)
        {
            Array.Resize(ref _sites, 2 * _count);
        }

        _sites[_count] = site with { Score = sum.Total };
        First[start] = _count++;
        line.Reopen(end);
        if (line.Gaps[start] == Gap.Sure)
        {
            line.Reopen(start);
        }
    }
}
