using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Analysis;

/// <summary>What a word gains by starting at a gap: <paramref name="Slope"/> times the odds, over 64, plus <paramref name="Bias"/>.</summary>
internal readonly record struct GapWeights(short Slope, short Bias);

/// <summary>Decides where in a line words may end: this is what prunes the lattice.</summary>
internal sealed class Gaps(Model model, CodedLine line)
{
    public const int TypePairs = 64, SlopeShift = 6;

    /// <summary>In the model's table of fixed spans, white space comes first and then each <see cref="Text.SpanKind"/>.</summary>
    public const int SpaceSlot = 0;

    private readonly Segmenter _segmenter = new(model.File);
    private readonly Table<GapWeights> _weights = model.File.Section<GapWeights>(Sections.BoundaryWeights);
    private readonly Table<int> _fixedEntries = model.File.Section<int>(Sections.FixedSpans);
    private readonly int _closed = model.Settings.ClosedOdds, _sure = model.Settings.SureOdds;
    private int _nextSpan;

    public static int TypePair(CodedLine line, int at) => ((int)line[at - 1].Type << 3) | (int)line[at].Type;

    /// <summary>Sets the line's odds and gaps.</summary>
    public void Judge()
    {
        _segmenter.Score(line);
        var gaps = line.Gaps.AsSpan(0, line.Length + 1);
        var odds = line.Odds.AsSpan(0, gaps.Length);
        var chars = line.Chars[..gaps.Length];
        int closed = _closed, sure = _sure, spaces = 0;
        for (int at = 0; at < gaps.Length - 1; at++)
        {
            gaps[at] = (Gap)((int)Gap.Closed + (odds[at] > closed ? 1 : 0) + (odds[at] >= sure ? 1 : 0));
            spaces += chars[at].Type == CharType.Space ? 1 : 0;
        }

        if (spaces > 0)
        {
            WallSpaces(gaps, chars);
        }

        foreach (var span in line.Text.Protected)
        {
            gaps[span.Start..span.End].Fill(Gap.Sealed);
            gaps[span.Start] = gaps[span.End] = Gap.Wall;
        }

        foreach (int join in line.Text.Joins)
        {
            gaps[join] = Gap.Sealed;
        }

        gaps[0] = gaps[^1] = Gap.Wall;
        _nextSpan = 0;
    }

    /// <summary>What a word gains by starting at a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Score(int at)
    {
        var weights = _weights[TypePair(line, at)];
        return ((weights.Slope * line.Odds[at]) >> SlopeShift) + weights.Bias;
    }

    /// <summary>The end and the entry of the white space or protected span at a wall, or entry 0. Calls go from left to right.</summary>
    public (int End, int Entry) FixedSpan(int start)
    {
        var spans = line.Text.Protected;
        while (_nextSpan < spans.Length && spans[_nextSpan].Start < start)
        {
            _nextSpan++;
        }

        bool isProtected = _nextSpan < spans.Length && spans[_nextSpan].Start == start;
        if (!isProtected && line[start].Type != CharType.Space)
        {
            return default;
        }

        int end = start + 1;
        while (line.Gaps[end] == Gap.Sealed)
        {
            end++;
        }

        line.Gaps[end] = Gap.Wall;
        return (end, _fixedEntries[isProtected ? SpaceSlot + 1 + (int)spans[_nextSpan].Kind : SpaceSlot]);
    }

    // A run of one white-space character is one token.
    private void WallSpaces(Span<Gap> gaps, ReadOnlySpan<CharInfo> chars)
    {
        var text = line.Text.Chars;
        for (int at = 0; at < text.Length; at++)
        {
            if (chars[at].Type == CharType.Space)
            {
                gaps[at] = at > 0 && text[at - 1] == text[at] ? Gap.Sealed : Gap.Wall;
                gaps[at + 1] = Gap.Wall;
            }
        }
    }
}
