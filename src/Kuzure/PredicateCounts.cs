using Kuzure.Discovery.Katakana;
using Kuzure.Models;

namespace Kuzure;

/// <summary>
/// The katakana strings of some text, with the hiragana that follow them. Counts of the parts of a text, merged in any
/// order, equal the counts of the whole, and they do not depend on a model. Only one thread at a time may change them.
/// </summary>
public sealed class PredicateCounts
{
    internal const string FileKind = "discover";

    private const int FileVersion = 1;

    private readonly Dictionary<string, StemTally> _stems = new(StringComparer.Ordinal);
    private StemScanner? _scanner;

    internal IReadOnlyDictionary<string, StemTally> Stems => _stems;

    /// <summary>Reads counts that <see cref="Save"/> or <c>kuzure discover --save-counts</c> wrote.</summary>
    /// <exception cref="KuzureException">The data is damaged, or is not counts of this kind.</exception>
    public static PredicateCounts Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return DiscoveryCounts.Load(stream).Katakana;
    }

    /// <summary>Counts a line, or several.</summary>
    public void Add(ReadOnlySpan<char> text) => (_scanner ??= new StemScanner(_stems)).Scan(text);

    /// <summary>Adds other counts to these.</summary>
    public void Merge(PredicateCounts other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other == this)
        {
            throw new ArgumentException("Counts cannot be merged into themselves.", nameof(other));
        }

        foreach (var (stem, tally) in other._stems)
        {
            TallyOf(stem).Merge(tally);
        }
    }

    /// <summary>Writes the counts. Equal counts give equal bytes.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        CountFile.Write(stream, FileKind, FileVersion, writer => StemCountFormat.Write(this, writer));
    }

    internal StemTally TallyOf(string stem) =>
        _stems.TryGetValue(stem, out var tally) ? tally : _stems[stem] = new StemTally();
}
