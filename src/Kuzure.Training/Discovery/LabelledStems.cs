using Kuzure.Discovery;
using Kuzure.Discovery.Katakana;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Training.Discovery;

/// <summary>
/// The stems of dictionary words with their contexts, labelled by the analyser itself. One thread fills each; they
/// merge in any order.
/// </summary>
internal sealed class LabelledStems(Analyzer analyzer)
{
    // Shorter hiragana stems are often the pieces of a wrong analysis.
    private const int ShortestHiraganaStem = 3;

    private readonly Worker _worker = analyzer.WithLevel(Level.None).CreateWorker();
    private readonly FoldedText _folded = new();
    private readonly Dictionary<StemKinds, Dictionary<string, StemTally>> _stems =
        new() { [StemKinds.Verb] = [], [StemKinds.Adjective] = [], [StemKinds.None] = [] };

    /// <summary>
    /// The verbs, the adjectives or (for none) all other words that were ever followed by an ending, in a fixed order.
    /// </summary>
    public List<LabelledStem> Of(StemKinds kind) =>
    [
        .. _stems[kind]
            .Where(stem => kind != StemKinds.None || !IsPredicateStem(stem.Key))
            .OrderBy(stem => stem.Key, StringComparer.Ordinal)
            .Select(stem => new LabelledStem(stem.Value.Total, stem.Value.Contexts()))
            .Where(word => word.Contexts.Length > 0),
    ];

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

    private static bool IsTrusted(ReadOnlySpan<char> stem, StemKinds kind)
    {
        if (kind == StemKinds.None)
        {
            return !Kana.IsHiragana(stem[^1]);
        }

        // Katakana predicates are what is to be found, so the classifiers never learn from them.
        return !Kana.IsKatakana(stem[^1]) && (stem.Length >= ShortestHiraganaStem || !Kana.IsHiragana(stem[0]));
    }

    // Where the analyser takes 釣 or ミス for a noun, it has often missed the verb.
    private bool IsPredicateStem(string stem) => IsPredicate(stem + 'る') || IsPredicate(stem + 'い');

    private bool IsPredicate(string lemma) => analyzer.Lookup(lemma)
        .Any(word => word.Lemma == lemma && StemLabel.Of(word.Pos) is { Kind: not StemKinds.None });

    private void Add(TokenView token, ReadOnlySpan<char> line)
    {
        if (token.IsUnknown || StemLabel.Of(token.Pos) is not { } label || token.Lemma.Length <= label.EndingLength)
        {
            return;
        }

        var stem = token.Lemma[..^label.EndingLength];
        if (!IsTrusted(stem, label.Kind) || !token.Surface.StartsWith(stem))
        {
            return;
        }

        var context = RightContext.Read(line[(token.Range.Start.Value + stem.Length)..]);
        var tally = TallyOf(label.Kind, stem);
        if (tally.Count(context))
        {
            tally.Keep(context, 1, "");
        }
    }

    private StemTally TallyOf(StemKinds kind, ReadOnlySpan<char> stem)
    {
        var stems = _stems[kind].GetAlternateLookup<ReadOnlySpan<char>>();
        return stems.TryGetValue(stem, out var tally) ? tally : stems[stem] = new StemTally();
    }
}
