using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text.Folding;
using Kuzure.Text.Spans;

namespace Kuzure.Patterns;

/// <summary>
/// Analyses a line in one pass from left to right, as in Yoshinaga's "Back to Patterns": the longest pattern that
/// matches decides the next step, unless the <see cref="WordGuesser"/> has a word that is longer still.
/// </summary>
internal sealed class PatternMatcher(SystemDictionary words, PatternTable patterns)
{
    // In the model's table of fixed spans, white space comes first and then each SpanKind.
    private const int SpaceSlot = 0;

    private readonly PatternLine _line = new(words);
    private readonly WordGuesser _guesser = new(words, patterns.Trust);
    private readonly Table<int> _fixedEntries = words.File.Section<int>(Sections.FixedSpans);
    private readonly Trie _trie = patterns.Trie;
    private readonly Table<Entry> _entries = words.Entries;
    private readonly Table<Step> _table = patterns.Steps;
    private readonly int _firstContext = patterns.FirstContext;
    private readonly PatternWalks _walks = new(patterns);
    private Step[] _steps = [];

    /// <summary>The steps through a line, valid until the next call; none if it must be left to the lattice.</summary>
    public ReadOnlySpan<Step> Match(FoldedText text)
    {
        if (!PatternLine.Suits(text))
        {
            return [];
        }

        if (_steps.Length < text.Length)
        {
            _steps = new Step[text.Length + (text.Length / 4) + 256];
        }

        _line.Encode(text);
        var chars = _line.Chars;
        var spans = text.Protected;
        var (steps, previous) = (_steps, Step.LineStart);
        int count = 0;
        for (int at = 0, end = text.Length; at < end;)
        {
            if (at == 0 || at >= _walks.End)
            {
                _walks.Walk(chars, at, end);
            }

            var step = chars[at].Type == CharType.Space
                ? FixedSpan(text.Chars, at, ref spans)
                : Decide(text, chars[at..], at, previous);
            if (step.Length == 0 || step.Length > end - at || (uint)step.Entry >= (uint)_entries.Length)
            {
                throw ModelFile.Damaged(words.File.Name, "a pattern has no word");
            }

            if (step.Kind != StepKind.Plain)
            {
                step = Confirm(step, previous, chars, at);
                if (step.Kind >= StepKind.Unsure)
                {
                    return [];
                }
            }

            previous = step.Kind == StepKind.Lengthening ? previous : step;
            _entries.Prefetch(step.Entry);
            steps[count++] = step;
            at += step.Length;
        }

        return steps.AsSpan(0, count);
    }

    /// <summary>How often the first character comes in a row, as far as one step can go.</summary>
    public static ushort RunOfOne(ReadOnlySpan<CharInfo> chars)
    {
        ushort length = 1;
        while (length < ushort.MaxValue && chars[length].Code == chars[0].Code)
        {
            length++;
        }

        return length;
    }

    public static bool MayBeDrawnOut(CharInfo last) =>
        last.Type is CharType.Hiragana or CharType.Katakana or CharType.Kanji or CharType.LongMark;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Step Decide(FoldedText text, ReadOnlySpan<CharInfo> ahead, int at, in Step previous)
    {
        var (trie, walks) = (_trie, _walks);
        int depth = walks.Depth(at);

        // Back to the longest pattern that has a step, for this context or for any.
        int mayBeLonger = walks.Node(at, depth).FirstEntry & PatternTable.MayGoOn;
        int step = 0;
        for (; depth > 0; depth--)
        {
            int value = walks.Node(at, depth).FirstEntry;
            step = value >> PatternTable.StepShift;
            if ((value & PatternTable.HasContexts) != 0)
            {
                ushort context = (ushort)(_firstContext + previous.Context);
                var child = trie.Peek(walks.Node(at, depth), context);
                int isOther = Branchless.MaskIfBelow(0, child.Label ^ context);
                step = Branchless.Choose(isOther, step, child.FirstEntry >> PatternTable.StepShift);
            }

            if (step != 0)
            {
                break;
            }

            mayBeLonger |= value & PatternTable.MayBeWord;
        }

        if (mayBeLonger != 0 || step == 0)
        {
            var guess = _guesser.Guess(text.Chars[at..], ahead, previous, longerThan: depth);
            if (guess.Length > depth)
            {
                return guess;
            }
        }

        return _table[step];
    }

    // An edit stands only where training saw it made.
    private Step Confirm(Step step, in Step previous, ReadOnlySpan<CharInfo> chars, int at)
    {
        if (step.Kind == StepKind.Lengthening)
        {
            step = at > 0 && MayBeDrawnOut(chars[at - 1]) ? step with { Length = RunOfOne(chars[at..]) } : Step.Unsure;
        }

        ulong key = EditContexts.KeyOf(previous, step, chars[at..]);
        return EditContexts.Contains(patterns.Edits.Span, key) ? step : Step.Unsure;
    }

    // The next protected span, or a run of one white-space character.
    private Step FixedSpan(ReadOnlySpan<char> text, int at, ref ReadOnlySpan<ProtectedSpan> spans)
    {
        int slot = SpaceSlot, end = spans.IsEmpty ? text.Length : spans[0].Start;
        if (end == at)
        {
            (slot, end) = (SpaceSlot + 1 + (int)spans[0].Kind, spans[0].End);
            spans = spans[1..];
        }
        else if (text[at..end].IndexOfAnyExcept(text[at]) is > 0 and var run)
        {
            end = at + run;
        }

        return end - at > ushort.MaxValue ? Step.Unsure : Step.Of(words, _fixedEntries[slot], end - at);
    }
}
