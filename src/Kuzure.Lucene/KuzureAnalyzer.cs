using System.Collections.Frozen;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Cjk;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Util;
using LuceneAnalyzer = Lucene.Net.Analysis.Analyzer;

namespace Kuzure.Lucene;

/// <summary>
/// A Lucene analyzer for Japanese as people type it: a <see cref="KuzureTokenizer"/>, a <see cref="StopTagFilter"/>,
/// then folding of width and case. Use the same one to index and to search.
/// </summary>
public sealed class KuzureAnalyzer : LuceneAnalyzer
{
    private readonly Analyzer _analyzer;
    private readonly FrozenSet<string> _stopTags;

    /// <summary>Uses <see cref="Analyzer.Default"/> and <see cref="DefaultStopTags"/>.</summary>
    public KuzureAnalyzer()
        : this(Analyzer.Default)
    {
    }

    /// <summary>Uses an analyzer with a model, level or words of its own, and <see cref="DefaultStopTags"/>.</summary>
    /// <param name="analyzer">What finds the words.</param>
    public KuzureAnalyzer(Analyzer analyzer)
        : this(analyzer, DefaultStopTags)
    {
    }

    /// <summary>Uses the given analyzer and stop tags.</summary>
    /// <param name="analyzer">What finds the words.</param>
    /// <param name="stopTags">
    /// The tags to leave out, as <see cref="StopTagFilter"/> takes them; none keeps every word.
    /// </param>
    public KuzureAnalyzer(Analyzer analyzer, IEnumerable<string> stopTags)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(stopTags);
        _analyzer = analyzer;
        _stopTags = stopTags.ToFrozenSet(StringComparer.Ordinal);
    }

    /// <summary>Particles, auxiliaries, the copula and punctuation, in JUMAN's tags and in IPADIC's.</summary>
    public static IReadOnlySet<string> DefaultStopTags { get; } =
        SearchTable.Rows("stop-tags.tsv").ToFrozenSet(StringComparer.Ordinal);

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        var tokenizer = new KuzureTokenizer(reader, _analyzer);
        var words = new StopTagFilter(tokenizer, _stopTags);
        var folded = new LowerCaseFilter(LuceneVersion.LUCENE_48, new CJKWidthFilter(words));
        return new TokenStreamComponents(tokenizer, folded);
    }
}
