using Kuzure.Discovery.Sampling;

namespace Kuzure.Discovery.Judging;

/// <summary>The way from a sample of lines to its words: analyse, propose, gather the uses, judge, and weed.</summary>
internal sealed class SampleSearch(DiscoveryCounts counts, Analyzer analyzer, bool includeKnown, int threads)
{
    private readonly MarkedText _text = new(counts.Sample, analyzer.WithLevel(Level.Standard), threads);
    private readonly KnownWords _known = new(analyzer);
    private readonly Demands _demands = Demands.For(counts.Characters);

    public List<FoundWord> Predicates()
    {
        var proposals = new Proposals(_text, includeKnown).Stems();
        var concordance = new Concordance(_text, proposals, []);
        var stems = InParts(proposals, part => part.SelectMany(NewJudge().Judge));
        var falseStems = new FalseStems(_text, _known, stems);
        return InParts(stems, part => part.Where(stem => !falseStems.Contains(stem)).Select(NewJudge().Describe));

        PredicateJudge NewJudge() => new(_text, concordance, _known, _demands);
    }

    /// <summary>The nouns, given the predicates, whose forms may look like nouns.</summary>
    public List<FoundWord> Nouns(IEnumerable<FoundWord> predicates)
    {
        var proposals = new Proposals(_text, includeKnown).Nouns();
        var judge = new NounJudge(_text, new Concordance(_text, proposals, []), _known, _demands);
        var nouns = InParts(proposals, part => part.Select(judge.Judge).OfType<NounUse>());
        var falseNouns = new FalseNouns(_text, _known, nouns, predicates.Where(word => !_known.Has(word)));
        return InParts(nouns, part => part.Where(noun => !falseNouns.Contains(noun)).Select(judge.Describe));
    }

    private List<TResult> InParts<T, TResult>(List<T> items, Func<List<T>, IEnumerable<TResult>> work)
    {
        var parts = Parts.Map(items.Count, threads, (first, end) => work(items[first..end]).ToList());
        return [.. parts.SelectMany(part => part)];
    }
}
