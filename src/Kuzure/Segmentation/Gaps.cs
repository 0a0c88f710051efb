using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Segmentation;

/// <summary>
/// What a word gains by starting at a gap: <paramref name="Slope"/> times the odds, over 64, plus
/// <paramref name="Bias"/>.
/// </summary>
internal readonly record struct GapWeights(short Slope, short Bias);

/// <summary>White space or a protected span: one word, whatever the dictionary has.</summary>
internal readonly record struct FixedSpan(int End, int Entry);

/// <summary>Decides where in a line words may end: this is what prunes the lattice.</summary>
internal sealed class Gaps(ModelFile file, ModelSettings settings, CodedLine line)
{
    public const int TypePairs = 64, SlopeShift = 6;

    // In the model's table of fixed spans, white space comes first and then each SpanKind.
    private const int SpaceSlot = 0;

    private const int Alphanumeric = (1 << (int)CharType.Letter) | (1 << (int)CharType.Digit);

    private readonly Table<GapWeights> _weights = file.Section<GapWeights>(Sections.BoundaryWeights);
    private readonly Table<int> _fixedEntries = file.Section<int>(Sections.FixedSpans);
    private readonly int _closed = settings.ClosedOdds, _sure = settings.SureOdds;
    private int _nextSpan;
    private bool _wallsSpaces, _hasAlphanumerics;

    public int SpaceEntry => _fixedEntries[SpaceSlot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TypePair(CodedLine line, int at) => ((int)line[at - 1].Type << 3) | (int)line[at].Type;

    /// <summary>Sets the line's gaps from its odds.</summary>
    /// <param name="joinsAlphanumerics">
    /// Whether a run of letters or of digits is never split, however long or strange.
    /// </param>
    /// <param name="wallsSpaces">False to let the dictionary have its say about white space, as MeCab does.</param>
    public void Judge(bool joinsAlphanumerics, bool wallsSpaces)
    {
        _wallsSpaces = wallsSpaces;
        var gaps = line.Gaps.AsSpan(0, line.Length + 1);
        var odds = line.Odds.AsSpan(0, gaps.Length);
        var chars = line.Chars[..gaps.Length];
        int closed = _closed, sure = _sure;
        int types = 0;
        for (int at = 0; at < gaps.Length - 1; at++)
        {
            int isOpen = odds[at] > closed ? 1 : 0;
            int isSure = odds[at] >= sure ? 1 : 0;
            gaps[at] = (Gap)((int)Gap.Closed + isOpen + isSure);
            types |= 1 << (int)chars[at].Type;
        }

        _hasAlphanumerics = (types & Alphanumeric) != 0;
        if (_hasAlphanumerics && joinsAlphanumerics)
        {
            JoinAlphanumerics(gaps, odds, chars);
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
            if (gaps[join] == Gap.Wall)
            {
                gaps[join + 1] = Gap.Wall;
            }

            gaps[join] = Gap.Sealed;
        }

        gaps[0] = gaps[^1] = Gap.Wall;
        _nextSpan = 0;
    }

    /// <summary>
    /// Follows <see cref="Judge"/>: seals what is never split, and where the line is doubted trusts the segmenter less.
    /// </summary>
    public void Widen(SecondLookSettings secondLook)
    {
        Unbroken.SealMorae(line);
        Unbroken.SealNumbers(line);
        if (_hasAlphanumerics)
        {
            Unbroken.SealSignsInNames(line);
        }

        for (int at = 1; line.HasDoubts && at < line.Length; at++)
        {
            bool changesType = line[at].Type != line[at - 1].Type;
            bool isInRun = !changesType && line[at].Type is CharType.Letter or CharType.Digit;
            bool isUnsure = line.Odds[at] < secondLook.SureOdds
                && (line.Odds[at] > secondLook.ClosedOdds || (changesType && line[at].Type != CharType.LongMark));
            if (line.IsDoubted(at) && isUnsure && !isInRun)
            {
                line.Reopen(at);
            }
        }
    }

    /// <summary>What a word gains by starting at a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Score(int at)
    {
        var weights = _weights[TypePair(line, at)];
        return ((weights.Slope * line.Odds[at]) >> SlopeShift) + weights.Bias;
    }

    /// <summary>Whether white space or a protected span starts at a position. Calls go from left to right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasFixedSpan(int start, out FixedSpan span)
    {
        span = line.Gaps[start] == Gap.Wall ? FixedSpanAt(start) : default;
        return span.Entry > 0;
    }

    private static void JoinAlphanumerics(Span<Gap> gaps, Span<short> odds, ReadOnlySpan<CharInfo> chars)
    {
        for (int at = 1; at < gaps.Length - 1; at++)
        {
            var type = chars[at].Type;
            if (type == chars[at - 1].Type && type is CharType.Letter or CharType.Digit)
            {
                gaps[at] = Gap.Closed;
                odds[at] = Math.Min(odds[at], (short)0);
            }
        }
    }

    private FixedSpan FixedSpanAt(int start)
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

        int slot = isProtected ? SpaceSlot + 1 + (int)spans[_nextSpan].Kind : SpaceSlot;
        return new FixedSpan(line.NextOpen[start], _fixedEntries[slot]);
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
