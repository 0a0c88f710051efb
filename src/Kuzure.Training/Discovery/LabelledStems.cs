using Kuzure.Discovery;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Training.Discovery;

/// <summary>The stems of dictionary words with their contexts, labelled by the analyser itself. One thread fills each; they merge in any order.</summary>
internal sealed class LabelledStems(Analyzer analyzer)
{
    private readonly Worker _worker = analyzer.WithLevel(Level.None).CreateWorker();
    private readonly FoldedText _folded = new();
    private readonly Dictionary<StemKinds, Dictionary<string, StemTally>> _stems =
        new() { [StemKinds.Verb] = [], [StemKinds.Adjective] = [], [StemKinds.None] = [] };

    /// <summary>The verbs, the adjectives or (for none) all other words that were ever followed by an ending, in a fixed order.</summary>
    public List<Occurrences> Of(StemKinds kind) => [.. _stems[kind]
        .Where(stem => kind != StemKinds.None || !IsPredicateStem(stem.Key))
        .OrderBy(stem => stem.Key, StringComparer.Ordinal)
        .Select(stem => new Occurrences(stem.Value.Total, stem.Value.Contexts()))
        .Where(word => word.Contexts.Length > 0)];

    public void Add(ReadOnlySpan<char> text)
    {
        foreach (var line in text.SplitAny('\n', '\r'))
        {
            _folded.Load(text[line]);
            _worker.Analyze(_folded.Chars);
            for (int i = 0; i < _worker.Count; i++)
            {
                Add(_worker[i], _folded.Chars);
            }
        }
    }

    public void Merge(LabelledStems other)
    {
        foreach (var (kind, stems) in other._stems)
        {
            foreach (var (stem, tally) in stems)
            {
                TallyOf(kind, stem).Merge(tally);
            }
        }
    }

    // The label of a word and the length of its ending, or null if it teaches nothing. The names are JUMAN's and IPADIC's.
    // Verbs such as 買う and 待つ are left out: they share った with ラ-row verbs, and no katakana stem conjugates as they do.
    private static (StemKinds Kind, int Ending)? Label(PartOfSpeech pos) => pos switch
    {
        { Tag: "動詞", ConjugationType: "子音動詞ラ行" or "母音動詞" or "五段・ラ行" or "一段" } => (StemKinds.Verb, 1),
        { Tag: "形容詞", ConjugationType: "イ形容詞アウオ段" or "イ形容詞イ段" or "形容詞・アウオ段" or "形容詞・イ段" } => (StemKinds.Adjective, 1),
        { Tag: "動詞", ConjugationType: "子音動詞カ行" or "子音動詞ガ行" or "子音動詞サ行" or "子音動詞マ行" or "子音動詞バ行" } => (StemKinds.None, 1),
        { Tag: "形容詞", ConjugationType: "ナ形容詞" or "ナノ形容詞" } => (StemKinds.None, 1),
        { Tag: "名詞" or "副詞" } => (StemKinds.None, 0),
        _ => null,
    };

    // Where the analyser takes 釣 or ミス for a noun, it has often missed the verb.
    private bool IsPredicateStem(string stem) =>
        "るい".Any(ending => analyzer.Lookup(stem + ending).Any(word => word.Lemma == stem + ending && Label(word.Pos)?.Kind > StemKinds.None));

    private void Add(TokenView token, ReadOnlySpan<char> line)
    {
        if (token.IsUnknown || Label(token.Pos) is not var (kind, ending) || token.Lemma.Length <= ending)
        {
            return;
        }

        // Short hiragana words are often the pieces of a wrong analysis. Katakana predicates are what is to be found,
        // so the classifiers never learn from them.
        var stem = token.Lemma[..^ending];
        bool isTrusted = kind == StemKinds.None ? !Kana.IsHiragana(stem[^1]) : !Kana.IsKatakana(stem[^1]) && (stem.Length > 2 || !Kana.IsHiragana(stem[0]));
        if (isTrusted && token.Surface.StartsWith(stem))
        {
            var context = Context.Read(line[(token.Range.Start.Value + stem.Length)..]);
            var tally = TallyOf(kind, stem);
            if (tally.Count(context))
            {
                tally.Keep(context, 1, "");
            }
        }
    }

    private StemTally TallyOf(StemKinds kind, ReadOnlySpan<char> stem)
    {
        var stems = _stems[kind].GetAlternateLookup<ReadOnlySpan<char>>();
        return stems.TryGetValue(stem, out var tally) ? tally : stems[stem] = new StemTally();
    }
}
