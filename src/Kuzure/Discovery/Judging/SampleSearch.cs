using Kuzure.Discovery.Sampling;

namespace Kuzure.Discovery.Judging;

/// <summary>The way from a sample of lines to its words: analyse, propose, gather the uses, judge, and weed.</summary>
internal sealed class SampleSearch
{
    private readonly MarkedText _text;
    private readonly KnownWords _known;
    private readonly Demands _demands;
    private readonly int _threads;
    private readonly List<string> _nouns;
    private readonly List<string> _stems;
    private readonly Concordance _concordance;

    public SampleSearch(DiscoveryCounts counts, Analyzer analyzer, WordKinds kinds, bool includeKnown, int threads)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew(); // DEBUG
        _text = new MarkedText(counts.Sample, analyzer.WithLevel(Level.Standard), threads);
        Log($"T marked {clock.ElapsedMilliseconds}"); // DEBUG
        _known = new KnownWords(analyzer);
        _demands = Demands.For(counts.Characters);
        _threads = threads;
        var proposals = new Proposals(_text, includeKnown);
        _nouns = kinds == WordKinds.Predicates ? [] : proposals.Nouns();
        Log($"T nouns {_nouns.Count} {clock.ElapsedMilliseconds}"); // DEBUG
        _stems = kinds == WordKinds.Nouns ? [] : proposals.Stems();
        Log($"T stems {_stems.Count} {clock.ElapsedMilliseconds}"); // DEBUG
        _concordance = new Concordance(_text, _nouns.Concat(_stems), []);
        Log($"T concordance {clock.ElapsedMilliseconds}"); // DEBUG
    }

    public static bool Log(string line) { if (Environment.GetEnvironmentVariable("WHY") is not null) { Console.Error.WriteLine(line); } return true; } // DEBUG

    public IEnumerable<FoundWord> Nouns()
    {
        var judge = new NounJudge(_text, _concordance, _known, _demands);
        var nouns = InParts(_nouns, part => part.Select(judge.Judge).OfType<NounUse>());
        var falseNouns = new FalseNouns(_text, _known, nouns);
        return InParts(nouns, part => part.Where(noun => falseNouns.Why(noun) is var why && Log($"N {noun.Spelling} {noun.Usage.Count} {why}") && why is null).Select(judge.Describe));
    }

    public IEnumerable<FoundWord> Predicates()
    {
        var stems = InParts(_stems, part => part.SelectMany(NewJudge().Judge));
        var falseStems = new FalseStems(_text, _known, stems);
        return InParts(stems, part => part.Where(stem => falseStems.Why(stem) is var why && Log($"P {stem.Lemma} {stem.Evidence.Count} {why}") && why is null).Select(NewJudge().Describe));

        PredicateJudge NewJudge() => new(_text, _concordance, _known, _demands);
    }

    private List<TResult> InParts<T, TResult>(List<T> items, Func<List<T>, IEnumerable<TResult>> work) =>
        [.. Parts.Map(items.Count, _threads, (first, end) => work(items[first..end]).ToList()).SelectMany(part => part)];
}
