using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Segmentation;

/// <summary>What a word gains by starting at a gap: <paramref name="Slope"/> times the odds, over 64, plus <paramref name="Bias"/>.</summary>
internal readonly record struct GapWeights(short Slope, short Bias);

/// <summary>Decides where in a line words may end: this is what prunes the lattice.</summary>
internal sealed class Gaps(Model model, CodedLine line)
{
    public const int TypePairs = 64, SlopeShift = 6;

    // In the model's table of fixed spans, white space comes first and then each SpanKind.
    private const int SpaceSlot = 0;

    private const int Alphanumeric = (1 << (int)CharType.Letter) | (1 << (int)CharType.Digit);

    private readonly Segmenter? _segmenter = model.Words.IsImported ? null : new(model.File);
    private readonly Table<GapWeights> _weights = model.File.Section<GapWeights>(Sections.BoundaryWeights);
    private readonly Table<int> _fixedEntries = model.File.Section<int>(Sections.FixedSpans);
    private readonly int _closed = model.Settings.ClosedOdds, _sure = model.Settings.SureOdds;
    private int _nextSpan;
    private bool _wallsSpaces;

    public int SpaceEntry => _fixedEntries[SpaceSlot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TypePair(CodedLine line, int at) => ((int)line[at - 1].Type << 3) | (int)line[at].Type;

    /// <summary>Sets the line's odds and gaps. With no segmenter, as in an imported dictionary, every gap is open.</summary>
    /// <param name="wallsSpaces">False to let the dictionary have its say about white space, as MeCab does.</param>
    public void Judge(bool wallsSpaces)
    {
        if (_segmenter is null)
        {
            line.Odds.AsSpan(0, line.Length + 1).Clear();
        }

        _segmenter?.Score(line);
        _wallsSpaces = wallsSpaces;
        var gaps = line.Gaps.AsSpan(0, line.Length + 1);
        var odds = line.Odds.AsSpan(0, gaps.Length);
        var chars = line.Chars[..gaps.Length];
        int closed = _closed, sure = _sure, types = 0;
        for (int at = 0; at < gaps.Length - 1; at++)
        {
            gaps[at] = (Gap)((int)Gap.Closed + (odds[at] > closed ? 1 : 0) + (odds[at] >= sure ? 1 : 0));
            types |= 1 << (int)chars[at].Type;
        }

        // A run of letters or of digits is never split, however long or strange.
        for (int at = 1; _segmenter is not null && (types & Alphanumeric) != 0 && at < line.Length; at++)
        {
            if (chars[at].Type == chars[at - 1].Type && ((1 << (int)chars[at].Type) & Alphanumeric) != 0)
            {
                (gaps[at], odds[at]) = (Gap.Closed, Math.Min(odds[at], (short)0));
            }
        }

        if ((types & (1 << (int)CharType.Space)) != 0 && wallsSpaces)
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
            // A mark that combines with a space takes the wall with it.
            (gaps[join], gaps[join + 1]) = (Gap.Sealed, gaps[join] == Gap.Wall ? Gap.Wall : gaps[join + 1]);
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
        if (!isProtected && (line[start].Type != CharType.Space || !_wallsSpaces))
        {
            return default;
        }

        return (line.NextOpen[start], _fixedEntries[isProtected ? SpaceSlot + 1 + (int)spans[_nextSpan].Kind : SpaceSlot]);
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
