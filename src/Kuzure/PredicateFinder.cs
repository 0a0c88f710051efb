using Kuzure.Discovery.Judging;
using Kuzure.Discovery.Katakana;

namespace Kuzure;

/// <summary>
/// Finds verbs and adjectives with katakana stems (バズる, エモい) by the hiragana that follow the stems.
/// Immutable, and safe to share between threads.
/// </summary>
public sealed class PredicateFinder
{
    private readonly Analyzer _analyzer;

    // Supplies the classifiers, and the words that candidates are checked against.
    private readonly Analyzer _judge;

    /// <summary>
    /// A finder of the words that an analyzer lacks. If its model has no classifiers, the built-in ones serve.
    /// </summary>
    public PredicateFinder(Analyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        _analyzer = analyzer;
        _judge = analyzer.Model.File.Has(Classifiers.Section) ? analyzer : Analyzer.Default;
    }

    /// <summary>The words of some text, best first.</summary>
    /// <param name="lines">The text. It is read once and not kept.</param>
    /// <param name="includeKnown">Whether to list words that the model or a user dictionary already has.</param>
    public IReadOnlyList<FoundPredicate> Find(IEnumerable<string> lines, bool includeKnown = false)
    {
        ArgumentNullException.ThrowIfNull(lines);
        var counts = new PredicateCounts();
        foreach (string line in lines)
        {
            counts.Add(line);
        }

        return Find(counts, includeKnown);
    }

    /// <summary>The words of text that has been counted, best first.</summary>
    /// <param name="counts">The counts, which are not changed.</param>
    /// <param name="includeKnown">Whether to list words that the model or a user dictionary already has.</param>
    public IReadOnlyList<FoundPredicate> Find(PredicateCounts counts, bool includeKnown = false)
    {
        ArgumentNullException.ThrowIfNull(counts);
        return Find(counts, includeKnown, leastContexts: 1);
    }

    /// <summary>The words that have at least so many different contexts which tell of a predicate.</summary>
    internal IReadOnlyList<FoundPredicate> Find(PredicateCounts counts, bool includeKnown, int leastContexts)
    {
        var known = new AnalyzerWords(_analyzer);
        var candidates = Classify(counts);
        var falsePredicates = new FalsePredicates(_judge, counts, candidates);
        return
        [
            .. candidates
                .Where(candidate => candidate.HasContexts(leastContexts) && !falsePredicates.Contains(candidate))
                .Where(candidate => includeKnown || !known.HasPredicate(candidate.Lemma))
                .Select(Describe)
                .OrderByDescending(word => word.Score)
                .ThenByDescending(word => word.Count)
                .ThenBy(word => word.Lemma, StringComparer.Ordinal),
        ];
    }

    private static FoundPredicate Describe(PredicateCandidate word) =>
        new(word.Lemma, word.Pos, word.Score, word.Uses, word.Evidence[0].Example);

    private List<PredicateCandidate> Classify(PredicateCounts counts)
    {
        var classifiers = new Classifiers(_judge.Model.File);
        List<PredicateCandidate> candidates = [];
        foreach (var (stem, tally) in counts.Stems)
        {
            foreach (var kind in (ReadOnlySpan<StemKinds>)[StemKinds.Verb, StemKinds.Adjective])
            {
                if (PredicateCandidate.Classify(stem, tally, kind, classifiers) is { } candidate)
                {
                    candidates.Add(candidate);
                }
            }
        }

        return candidates;
    }
}
