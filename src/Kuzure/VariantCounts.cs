using Kuzure.Models;
using Kuzure.Variants.Counting;
using Kuzure.Variants.Words;

namespace Kuzure;

/// <summary>
/// The spellings of some text, with their places and contexts. Counts of the parts of a text, merged in any order,
/// equal the counts of the whole. Many threads may read them at once, but not during a merge.
/// </summary>
public sealed class VariantCounts
{
    private const string FileKind = "variants";
    private const int FileVersion = 2;

    // The key is the text of a word and then, if it has either, its conjugation type and its use after tabs.
    private readonly Dictionary<string, Tally> _tallies = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _fileNumbers = new(StringComparer.Ordinal);
    private readonly List<string> _files = [];
    private char[] _key = [];

    internal IReadOnlyCollection<Tally> Tallies => _tallies.Values;

    internal IReadOnlyList<string> Files => _files;

    internal ContextFeatures Features { get; } = new();

    /// <summary>Reads counts that <see cref="Save"/> or <c>kuzure variants find --save-counts</c> wrote.</summary>
    /// <exception cref="KuzureException">The data is damaged, or is not variant counts.</exception>
    public static VariantCounts Load(Stream stream) => Load(stream, null);

    /// <summary>Writes the counts. Equal counts give equal bytes.</summary>
    public void Save(Stream stream) =>
        CountFile.Write(stream, FileKind, FileVersion, writer => VariantCountFormat.Write(this, writer));

    /// <summary>Adds other counts to these.</summary>
    public void Merge(VariantCounts other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other == this)
        {
            throw new ArgumentException("Counts cannot be merged into themselves.", nameof(other));
        }

        int[] files = [.. other._files.Select(FileNumber)];
        int[] features =
            [.. Enumerable.Range(0, other.Features.Count).Select(number => Features.Number(other.Features[number]))];
        foreach (var from in other.Tallies)
        {
            var to = TallyOf(from.Word.Text, from.Word.Conjugation, from.Word.Use);
            foreach (var (file, line, column, caution) in from.Places.Read())
            {
                to.Places.Add(files[file], line, column, caution);
            }

            foreach (var example in from.Examples)
            {
                to.Offer(example);
            }

            foreach (var (feature, count) in from.Context?.Counts ?? Enumerable.Empty<KeyValuePair<int, int>>())
            {
                (to.Context ??= new()).Add(features[feature], count);
            }
        }
    }

    internal static VariantCounts Load(Stream stream, string? name) =>
        CountFile.Read(stream, name, FileKind, VariantCountFormat.ReadVersion1, VariantCountFormat.ReadVersion2);

    internal int FileNumber(string file)
    {
        if (!_fileNumbers.TryGetValue(file, out int number))
        {
            _fileNumbers[file] = number = _files.Count;
            _files.Add(file);
        }

        return number;
    }

    internal Tally? Find(string text) => _tallies.GetValueOrDefault(text);

    /// <summary>The tally of a word, made if need be.</summary>
    internal Tally TallyOf(ReadOnlySpan<char> text, string conjugation, string use)
    {
        bool isPlain = conjugation.Length + use.Length == 0;
        int length = text.Length + 1 + conjugation.Length + 1 + use.Length;
        if (!isPlain)
        {
            _key = _key.Length < length ? new char[2 * length] : _key;
            _key.AsSpan().TryWrite($"{text}\t{conjugation}\t{use}", out _);
        }

        var key = isPlain ? text : _key.AsSpan(0, length);
        if (!_tallies.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var tally))
        {
            tally = new Tally(new WrittenWord(text.ToString(), conjugation, use));
            _tallies[isPlain ? tally.Word.Text : key.ToString()] = tally;
        }

        return tally;
    }
}
