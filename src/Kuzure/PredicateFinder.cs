using Kuzure.Discovery;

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

    /// <summary>A finder of the words that an analyzer lacks. If its model has no classifiers, the built-in ones serve.</summary>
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
        var classifiers = new Classifiers(_judge.Model.File);
        StemKinds[] kinds = [StemKinds.Verb, StemKinds.Adjective];
        List<Candidate> candidates =
            [.. counts.Stems.SelectMany(_ => kinds, (stem, kind) => Candidate.Classify(stem.Key, stem.Value, kind, classifiers)).OfType<Candidate>()];
        var lookalikes = new Lookalikes(_judge, counts, candidates);
        return [.. candidates
            .Where(candidate => !lookalikes.Include(candidate) && (includeKnown || !IsKnown(candidate)))
            .Select(word => new FoundPredicate(word.Lemma, word.Pos, word.Score, word.Tally.UsesAs(word.Kind), word.Evidence[0].Example))
            .OrderByDescending(word => word.Score).ThenByDescending(word => word.Count).ThenBy(word => word.Lemma, StringComparer.Ordinal)];
    }

    private bool IsKnown(Candidate candidate)
    {
        foreach (var user in _analyzer.Users)
        {
            int node = 0;
            if (candidate.Stem.All(c => user.Step(ref node, c)) && user.WordsAt(node)?.Exists(word => word.Tag.Ending == $"{candidate.Ending}") == true)
            {
                return true;
            }
        }

        return _analyzer.Lookup(candidate.Lemma).Any(word => word.Pos.Tag is "動詞" or "形容詞");
    }
}
