using Kuzure.Discovery.Katakana;
using Kuzure.Discovery.Sampling;
using Kuzure.Models;

namespace Kuzure;

/// <summary>
/// What a <see cref="WordFinder"/> needs of some text: its <see cref="PredicateCounts"/>, and how often each line
/// occurs. Past about 800,000 different lines, it keeps a share of them that a hash chooses, so its size is bounded.
/// Counts of the parts of a text, merged in any order, equal the counts of the whole, and they do not depend on a
/// model. Only one thread at a time may change them.
/// </summary>
public sealed class DiscoveryCounts
{
    // Version 1 is the katakana counts alone. Version 2 goes on with Unsampled and the sample.
    private const int FileVersion = 2;

    // In chat. It gives the size of a text of which only the katakana were counted.
    private const int CharactersPerKatakanaString = 35;

    /// <summary>Empty counts.</summary>
    public DiscoveryCounts()
        : this(new PredicateCounts(), new LineSample())
    {
    }

    internal DiscoveryCounts(PredicateCounts katakana, LineSample sample)
    {
        Katakana = katakana;
        Sample = sample;
    }

    internal PredicateCounts Katakana { get; }

    internal LineSample Sample { get; }

    /// <summary>About how many characters were counted for their katakana alone, and never sampled.</summary>
    internal long Unsampled { get; private set; }

    /// <summary>The size of the text.</summary>
    internal long Characters => Sample.Characters + Unsampled;

    /// <summary>
    /// Reads counts that <see cref="Save"/> or <c>kuzure discover --save-counts</c> wrote. Those of
    /// <see cref="PredicateCounts.Save"/> open too, but give only what a <see cref="PredicateFinder"/> can find.
    /// </summary>
    /// <exception cref="KuzureException">The data is damaged, or is not counts of this kind.</exception>
    public static DiscoveryCounts Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(stream, null);
    }

    /// <summary>Counts a line, or several.</summary>
    public void Add(ReadOnlySpan<char> text)
    {
        Katakana.Add(text);
        Sample.Add(text);
    }

    /// <summary>Adds other counts to these.</summary>
    public void Merge(DiscoveryCounts other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Katakana.Merge(other.Katakana);
        Sample.Merge(other.Sample);
        Unsampled += other.Unsampled;
    }

    /// <summary>Writes the counts. They hold lines of the text. Equal counts give equal bytes.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        CountFile.Write(stream, PredicateCounts.FileKind, FileVersion, writer =>
        {
            StemCountFormat.Write(Katakana, writer);
            writer.Write7BitEncodedInt64(Unsampled);
            SampleFormat.Write(Sample, writer);
        });
    }

    internal static DiscoveryCounts Load(Stream stream, string? name) =>
        CountFile.Read(stream, name, PredicateCounts.FileKind, ReadVersion1, ReadVersion2);

    /// <summary>Adds the counts of a text that was not sampled.</summary>
    internal void AddUnsampled(PredicateCounts katakana)
    {
        Katakana.Merge(katakana);
        Unsampled += SizeOfText(katakana);
    }

    private static long SizeOfText(PredicateCounts katakana) =>
        (long)(CharactersPerKatakanaString * katakana.Stems.Values.Sum(tally => (double)tally.Total));

    private static DiscoveryCounts ReadVersion1(BinaryReader reader)
    {
        var katakana = StemCountFormat.Read(reader);
        return new DiscoveryCounts(katakana, new LineSample()) { Unsampled = SizeOfText(katakana) };
    }

    private static DiscoveryCounts ReadVersion2(BinaryReader reader)
    {
        var katakana = StemCountFormat.Read(reader);
        long unsampled = CountFile.ReadCount(reader);
        return new DiscoveryCounts(katakana, SampleFormat.Read(reader)) { Unsampled = unsampled };
    }
}
