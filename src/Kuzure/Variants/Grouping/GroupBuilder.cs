using Kuzure.Variants.KanjiWords;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>
/// Turns counts into groups. The result depends only on what the counts hold, not on the order in which they were made.
/// </summary>
internal sealed class GroupBuilder
{
    private const int ShortKana = 4, CorpusWords = 20_000;

    private readonly VariantCounts _counts;
    private readonly Headwords _headwords;
    private readonly SpellingIndex _vocabulary;
    private readonly KatakanaJudge _strict, _lenient;
    private readonly KanjiJudge _kanji;
    private readonly int _threads;

    public GroupBuilder(VariantCounts counts, Analyzer analyzer, Measure measure, int threads)
    {
        (_counts, _threads) = (counts, threads);
        _headwords = new Headwords(analyzer);
        _vocabulary = new SpellingIndex(counts, _headwords);
        _kanji = new KanjiJudge(_headwords);
        _lenient = new KatakanaJudge(measure, _headwords, null);
        _strict = new KatakanaJudge(measure, _headwords, new ContextSimilarity(counts)) { IsSearching = true };
    }

    /// <summary>The groups, the most used first. If a word is sought, only those that hold it.</summary>
    public List<VariantGroup> Groups(IEnumerable<string> preferred, IEnumerable<string> ignored, string? sought)
    {
        Mark(preferred, loosely: false, spelling => spelling.IsPreferred = true);
        Mark(ignored, loosely: true, spelling => spelling.IsIgnored = true);
        Mark(sought is null ? [] : [sought], loosely: true, spelling => spelling.IsSought = true);
        var counted =
            _vocabulary.Spellings.Where(spelling => spelling.Count > 0 && !spelling.IsIgnored && !spelling.IsPreferred)
            .ToList();
        var compounds = counted.Select(run => (Run: run, Parts: _vocabulary.PartsOf(run.Word)))
            .Where(compound => compound.Parts.Length > 0).ToList();
        var nouns = counted.Select(noun => (Noun: noun, Verbs: _vocabulary.VerbsOf(noun.Word)))
            .Where(noun => noun.Verbs.Length > 0).ToList();
        Link();

        // A word with no variant of its own counts for the words inside it: データベースサーバ for サーバ, 取扱い for 取扱う.
        var grouped = Clusters().SelectMany(cluster => cluster).ToHashSet();
        var verbs = nouns.Where(noun => !grouped.Contains(noun.Noun))
            .Select(noun =>
                (noun.Noun,
                Verb: noun.Verbs.FirstOrDefault(verb => verb.IsLive)
                ?? noun.Verbs.FirstOrDefault(verb => verb.Links.Any(link => link.IsLive))))
            .Where(noun => noun.Verb is not null).ToList();
        verbs.ForEach(noun => noun.Noun.Dissolve([(noun.Verb!, 0)]));
        foreach (var (run, parts) in compounds.OrderByDescending(compound => compound.Run.Word.Text.Length))
        {
            if (!grouped.Contains(run)
                || parts.Any(part => part.Part.Links.Append(part.Part).Any(link => link.IsPreferred)))
            {
                run.Dissolve(parts);
            }
        }

        var clusters = Clusters().Where(cluster => sought is null || cluster.Any(spelling => spelling.IsSought));
        return [.. clusters.OrderByDescending(cluster => cluster.Sum(spelling => (long)spelling.Count))
            .Select(Describe)];
    }

    private void Mark(IEnumerable<string> texts, bool loosely, Action<Spelling> mark)
    {
        foreach (var spelling in texts.SelectMany(text => _vocabulary.Named(text, loosely)))
        {
            mark(spelling);
        }
    }

    private void Link()
    {
        List<Spelling> spellings = [.. _vocabulary.Spellings.Where(spelling => !spelling.IsIgnored)];
        spellings.Sort(
            (a, b) =>
            a.IsLive != b.IsLive
            ? (a.IsLive ? -1 : 1)
            : a.Count != b.Count ? b.Count - a.Count : WrittenWord.Compare(a.Word, b.Word));
        var pairs = CandidateIndex.Pairs(spellings.ConvertAll(spelling => spelling.Word), _headwords, _threads);
        bool[] areVariants = new bool[pairs.Length];
        Parallel.For(
            0, pairs.Length, new ParallelOptions { MaxDegreeOfParallelism = _threads }, i =>
            areVariants[i] = AreVariants(spellings[pairs[i].A], spellings[pairs[i].B]));
        foreach (var (a, b) in pairs.Where((_, i) => areVariants[i]))
        {
            spellings[a].Links.Add(spellings[b]);
            spellings[b].Links.Add(spellings[a]);
        }
    }

    private bool AreVariants(Spelling a, Spelling b) =>
        AreKatakana(a, b)
            ? _strict.Score(a.Word.Text, b.Word.Text) >= KatakanaJudge.Even
            : !MayBeMisread(a) && !MayBeMisread(b) && _kanji.MustBeOneWord(a.Word, b.Word);

    // In a corpus, a few hiragana that occur just once are often the analyser's slip: the うすで of もうすでに.
    private bool MayBeMisread(Spelling spelling) =>
        spelling is { Count: 1, IsPreferred: false, IsSought: false, Word.Text.Length: <= ShortKana }
            && _counts.Tallies.Count >= CorpusWords && Script.IsHiragana(spelling.Word.Text);

    // Each spelling joins the best group that it agrees with in full, so that no chain of near words ties ビール to ビル.
    private IEnumerable<List<Spelling>> Clusters()
    {
        List<Spelling> spellings =
            [.. _vocabulary.Spellings.Where(spelling => spelling.IsLive && spelling.Links.Count > 0)];
        spellings.Sort(Precedence);
        List<List<Spelling>> clusters = [];
        Dictionary<Spelling, int> clusterOf = [];
        foreach (var spelling in spellings)
        {
            int home = spelling.Links.Where(link => !spelling.IsPreferred && clusterOf.ContainsKey(link))
                .Select(link => clusterOf[link]).Order()
                .FirstOrDefault(
                    cluster =>
                    clusters[cluster].All(member => Agree(spelling, member, member == clusters[cluster][0])),
                    clusters.Count);
            if (home == clusters.Count)
            {
                clusters.Add([]);
            }

            clusters[clusterOf[spelling] = home].Add(spelling);
        }

        return clusters.Where(cluster => cluster.Count > 1 && cluster.Any(spelling => spelling.Count > 0));
    }

    // Spellings that are not linked must at least be possible variants, and only katakana may be so with the one that
    // replaces it.
    private bool Agree(Spelling a, Spelling b, bool isHead) => a.Links.Contains(b) || (AreKatakana(a, b)
        ? _lenient.Score(a.Word.Text, b.Word.Text) >= KatakanaJudge.Even
        : !isHead && _kanji.CanBeOneWord(a.Word.Text, b.Word.Text));

    private static bool AreKatakana(Spelling a, Spelling b) =>
        Script.IsKatakana(a.Word.Text) && Script.IsKatakana(b.Word.Text);

    // Among equally common spellings the dictionary's usual one comes first, and then the one that is written out more
    // fully.
    private int Precedence(Spelling a, Spelling b)
    {
        int order = (b.IsPreferred, b.Count).CompareTo((a.IsPreferred, a.Count));
        order = order != 0 ? order : Merit(b.Word).CompareTo(Merit(a.Word));
        return order != 0 ? order : WrittenWord.Compare(a.Word, b.Word);

        (bool, bool, int, int) Merit(WrittenWord word) =>
            (Script.Widen(word.Text) == word.Text,
                _headwords.Of(word).Any(entry => entry.Usual(word.Text) == word.Text),
                Script.Skeleton(word.Text).Length, word.Text.Length);
    }

    private VariantGroup Describe(List<Spelling> cluster)
    {
        string[] texts = [.. cluster.Select(spelling => spelling.Word.Text)];
        var kind = texts.All(text => Script.IsKatakana(text)) ? VariantKind.Katakana
            : texts.All(text => Script.HasKanji(text) && Outline(text) == Outline(texts[0]))
                ? VariantKind.Okurigana
                : VariantKind.Script;
        return new VariantGroup(
            texts[0], kind,
            [.. cluster.Where(spelling => spelling.Count > 0).Select(spelling => spelling.ToForm(_counts.Files))],
            cluster[0].Word.Conjugates);

        static string Outline(string text) => string.Concat(text.Where(c => !Text.Kana.IsHiragana(c)));
    }
}
