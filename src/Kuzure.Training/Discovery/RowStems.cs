using System.Runtime.InteropServices;
using Kuzure.Discovery;
using Kuzure.Discovery.Judging;
using Kuzure.Discovery.Katakana;
using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Training.Discovery;

/// <summary>The stems of known words with all that follows them, by the row that the analyser gives.</summary>
internal sealed class RowStems
{
    private readonly Dictionary<(ConjugationRow? Row, string Stem), Dictionary<RightContext, long>> _stems = [];
    private readonly Dictionary<int, ConjugationRow?> _rows = [];

    public RowStems(Analyzer analyzer, IEnumerable<string> lines)
    {
        var worker = analyzer.WithLevel(Level.None).CreateWorker();
        var folded = new FoldedText();
        foreach (string line in lines)
        {
            folded.Load(line);
            worker.Analyze(folded.Chars);
            for (int i = 0; i < worker.Count; i++)
            {
                Add(worker[i], folded.Chars);
            }
        }
    }

    /// <summary>The stems of a row or, for null, the nouns and adverbs that are no stems, in a fixed order.</summary>
    public List<LabelledStem> Of(ConjugationRow? row) =>
    [
        .. _stems
            .Where(stem => stem.Key.Row == row && (row is not null || !IsAlsoStem(stem.Key.Stem)))
            .OrderBy(stem => stem.Key.Stem, StringComparer.Ordinal)
            .Select(stem => new LabelledStem(
                stem.Value.Values.Sum(), [.. stem.Value.Select(seen => new ContextTally(seen.Key, seen.Value, ""))])),
    ];

    // Where the analyser takes 釣 or ミス for a noun, it has often missed the verb.
    private bool IsAlsoStem(string word) => ConjugationRow.All.Any(row => _stems.ContainsKey((row, word)));

    private void Add(TokenView token, ReadOnlySpan<char> line)
    {
        if (!_rows.TryGetValue(token.PosId, out var row))
        {
            _rows[token.PosId] = row = ConjugationRow.Of(token.Pos);
        }

        var stem = row is null ? token.Lemma : token.Lemma[..^1];
        bool isExample = row is not null || token.Pos.Tag is JumanTag.Noun or JumanTag.Adverb;

        // Short hiragana words are often the pieces of a wrong analysis.
        bool isTrusted = !token.IsUnknown && (stem.Length > 2 || (stem.Length > 0 && !Kana.IsHiragana(stem[0])));
        if (isExample && isTrusted && token.Surface.StartsWith(stem))
        {
            var context = RightContext.Read(line[(token.Range.Start.Value + stem.Length)..]);
            var contexts = CollectionsMarshal.GetValueRefOrAddDefault(_stems, (row, stem.ToString()), out _) ??= [];
            CollectionsMarshal.GetValueRefOrAddDefault(contexts, context, out _)++;
        }
    }
}
