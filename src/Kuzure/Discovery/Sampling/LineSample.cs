using System.Runtime.InteropServices;
using System.Text;

namespace Kuzure.Discovery.Sampling;

/// <summary>A different line of a text, and how often it occurs.</summary>
internal readonly record struct SampledLine(string Text, long Count);

/// <summary>
/// The different lines of a text, with their counts: all of them while they fit a budget, and then those of lowest
/// rank. A line that the whole text keeps is kept by every part of it, so samples merge exactly.
/// </summary>
/// <param name="budget">The most that the lines may cost, in UTF-16 units.</param>
internal sealed class LineSample(long budget = LineSample.UsualBudget)
{
    /// <summary>A longer line is cut into pieces, so that a text with no line breaks can be sampled too.</summary>
    public const int LongestLine = 1000;

    private const long UsualBudget = 48_000_000;

    // What a line costs beyond its characters: a string's header, and an entry in the table.
    private const int LineCost = 32;

    // Each thinning drops one line in this many.
    private const int ThinningStep = 8;

    private const char FirstJapanese = '\u3040';

    private readonly Dictionary<string, long> _lines = new(StringComparer.Ordinal);
    private long _cost;

    /// <summary>The size of the text, repeats and lines that were not kept included.</summary>
    public long Characters { get; set; }

    /// <summary>Lines of higher rank are not kept.</summary>
    public ulong HighestRank { get; private set; } = ulong.MaxValue;

    /// <summary>The share of the text's lines that is kept.</summary>
    public double Share => (double)HighestRank / ulong.MaxValue;

    public bool IsEmpty => _lines.Count == 0;

    /// <summary>The lines in order of rank, which has nothing to do with their content or their place.</summary>
    public SampledLine[] Lines()
    {
        SampledLine[] lines = [.. _lines.Select(line => new SampledLine(line.Key, line.Value))];
        Array.Sort(Array.ConvertAll(lines, line => Rank(line.Text)), lines);
        return lines;
    }

    public void Add(ReadOnlySpan<char> text)
    {
        foreach (var line in text.SplitAny('\n', '\r'))
        {
            for (var rest = text[line].Trim(); !rest.IsEmpty;)
            {
                var piece = rest[..PieceLength(rest)];
                rest = rest[piece.Length..];
                if (piece.ContainsAnyInRange(FirstJapanese, char.MaxValue))
                {
                    Characters += piece.Length;
                    Keep(WellFormed(piece), 1);
                }
            }
        }
    }

    public void Keep(ReadOnlySpan<char> line, long count)
    {
        if (Rank(line) > HighestRank)
        {
            return;
        }

        var lines = _lines.GetAlternateLookup<ReadOnlySpan<char>>();
        CollectionsMarshal.GetValueRefOrAddDefault(lines, line, out bool isOld) += count;
        _cost += isOld ? 0 : line.Length + LineCost;
        while (_cost > budget)
        {
            ThinTo(HighestRank - (HighestRank / ThinningStep) - 1);
        }
    }

    public void ThinTo(ulong highestRank)
    {
        if (highestRank >= HighestRank)
        {
            return;
        }

        HighestRank = highestRank;
        foreach (string line in _lines.Keys.Where(line => Rank(line) > highestRank))
        {
            _lines.Remove(line);
            _cost -= line.Length + LineCost;
        }
    }

    public void Merge(LineSample other)
    {
        Characters += other.Characters;
        ThinTo(other.HighestRank);
        foreach (var (line, count) in other._lines)
        {
            Keep(line, count);
        }
    }

    // FNV-1a with a last mixing. Saved samples depend on it.
    private static ulong Rank(ReadOnlySpan<char> line)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (char c in line)
        {
            hash = (hash ^ c) * 0x100000001B3;
        }

        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 29);
    }

    private static int PieceLength(ReadOnlySpan<char> text)
    {
        if (text.Length <= LongestLine)
        {
            return text.Length;
        }

        int stop = text[..LongestLine].LastIndexOfAny("。！？ 　");
        return stop >= 0 ? stop + 1 : LongestLine - (char.IsLowSurrogate(text[LongestLine]) ? 1 : 0);
    }

    // Half a surrogate pair would not survive saving, and the line would then have another rank.
    private static ReadOnlySpan<char> WellFormed(ReadOnlySpan<char> line) => line.ContainsAnyInRange('\uD800', '\uDFFF')
        ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(line.ToArray()))
        : line;
}
