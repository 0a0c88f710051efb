using Kuzure.Discovery.Judging;
using Kuzure.Discovery.Katakana;

namespace Kuzure;

/// <summary>
/// Finds new nouns, verbs and adjectives in any script (リア充, ふぁぼる, 事故る) by the way a text uses them. The larger
/// the text, the more uses a word needs. Immutable, and safe to share between threads.
/// </summary>
public sealed class WordFinder
{
    private readonly Analyzer _analyzer;

    // Analyses the text. An imported dictionary has other tags and no normal forms, so the built-in model serves.
    private readonly Analyzer _judge;

    /// <summary>A finder of the words that an analyzer lacks.</summary>
    public WordFinder(Analyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        _analyzer = analyzer;
        _judge = analyzer.Model.File.Has(Classifiers.Section)
            ? analyzer
            : analyzer.Users.ToArray().Aggregate(Analyzer.Default, (soFar, words) => soFar.WithWords(words));
    }

    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The new words of some text, best first.</summary>
    /// <param name="lines">The text. It is read once.</param>
    /// <param name="kinds">What to look for.</param>
    public IReadOnlyList<FoundWord> Find(IEnumerable<string> lines, DiscoveryKinds kinds)
    {
        ArgumentNullException.ThrowIfNull(lines);
        var counts = new DiscoveryCounts();
        foreach (string line in lines)
        {
            counts.Add(line);
        }

        return Find(counts, kinds);
    }

    /// <summary>The words of text that has been counted, best first.</summary>
    /// <param name="counts">The counts, which are not changed.</param>
    /// <param name="kinds">What to look for.</param>
    /// <param name="includeKnown">Whether to list words that the model or a user dictionary already has.</param>
    public IReadOnlyList<FoundWord> Find(DiscoveryCounts counts, DiscoveryKinds kinds, bool includeKnown = false)
    {
        ArgumentNullException.ThrowIfNull(counts);
        if (!Enum.IsDefined(kinds))
        {
            throw new ArgumentOutOfRangeException(nameof(kinds));
        }

        var search = new SampleSearch(counts, _judge, includeKnown || _judge != _analyzer, Threads);
        var own = new AnalyzerWords(_analyzer);
        var known = new AnalyzerWords(_judge);
        return
        [
            .. search.Find(kinds, KatakanaPredicates(counts))
                .Where(word => includeKnown || !own.Has(word))
                .Select(word => Annotated(word, known))
                .OrderByDescending(word => word.Score)
                .ThenByDescending(word => word.Count)
                .ThenBy(word => word.ToUserDictionaryLine(), StringComparer.Ordinal),
        ];
    }

    private static FoundWord Annotated(FoundWord word, AnalyzerWords known)
    {
        word.Reading = WordReading.Of(word.Lemma, known);
        word.KnownAs = known.InHiragana(word);
        return word;
    }

    private IEnumerable<FoundWord> KatakanaPredicates(DiscoveryCounts counts) => new PredicateFinder(_analyzer)
        .Find(counts.Katakana, includeKnown: true, Demands.For(counts.Characters).Katakana)
        .Select(FoundWord.From);
}
