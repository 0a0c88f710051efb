using Kuzure.Discovery.Sampling;

namespace Kuzure.Discovery.Judging;

/// <summary>The way from a sample of lines to its words: analyse, propose, gather the uses, judge, and weed.</summary>
internal sealed class SampleSearch(DiscoveryCounts counts, Analyzer analyzer, bool includeKnown, int threads)
{
    private readonly MarkedText _text = new(counts.Sample, analyzer.WithLevel(Level.Standard), threads);
    private readonly AnalyzerWords _known = new(analyzer);
    private readonly Demands _demands = Demands.For(counts.Characters);

    /// <summary>The words of some kinds.</summary>
    /// <param name="kinds">What to look for.</param>
    /// <param name="katakana">The predicates from the katakana counts, which are never thinned.</param>
    public List<FoundWord> Find(DiscoveryKinds kinds, IEnumerable<FoundWord> katakana)
    {
        // Predicates are always looked for, since their forms may look like nouns.
        var proposals = new Proposals(_text, includeKnown);
        var proposedStems = proposals.Stems();
        var proposedNouns = kinds == DiscoveryKinds.Predicates ? [] : proposals.Nouns();
        var uses = new Concordance(_text, [.. proposedStems.Concat(proposedNouns).Select(seen => seen.Spelling)], []);

        var nounJudge = new NounJudge(_text, uses, _known, _demands);
        var stems = InParts(proposedStems, part => part.SelectMany(NewJudge().Judge));
        var nouns = InParts(proposedNouns, part => part.Select(nounJudge.Judge).OfType<NounUse>());

        var wholes = stems.Select(stem => stem.CommonestForm).Concat(nouns.Select(noun => noun.Spelling));
        var parts = new Concordance(_text, [], wholes.SelectMany(whole => whole.Select((_, cut) => whole[cut..])));
        var falseStems = new FalseStems(_text, _known, parts, stems);
        stems.RemoveAll(stem => IsLeftToKatakanaCounts(stem) || falseStems.Contains(stem));
        List<FoundWord> predicates = [.. katakana, .. InParts(stems, part => part.Select(NewJudge().Describe))];

        var falseNouns = new FalseNouns(_text, _known, parts, nouns, predicates.Where(word => !_known.Has(word)));
        var found = InParts(nouns, part => part.Where(noun => !falseNouns.Contains(noun)).Select(nounJudge.Describe));
        return kinds == DiscoveryKinds.Nouns ? found : [.. predicates, .. found];

        PredicateJudge NewJudge() => new(_text, uses, _known, _demands);
    }

    private static bool IsLeftToKatakanaCounts(ConjugatingStem word) =>
        word.Row.Ending is 'る' or 'い' && KatakanaRuns.Is(word.Stem);

    private List<TResult> InParts<T, TResult>(List<T> items, Func<List<T>, IEnumerable<TResult>> work)
    {
        var parts = Parts.Map(items.Count, threads, (first, end) => work(items[first..end]).ToList());
        return [.. parts.SelectMany(part => part)];
    }
}
