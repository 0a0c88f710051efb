using System.Collections.Frozen;
using Lucene.Net.Analysis;
using LuceneAnalyzer = Lucene.Net.Analysis.Analyzer;

namespace Kuzure.Lucene;

/// <summary>
/// A Lucene analyzer by which a word finds all its spellings and forms, and the compounds that have it: a
/// <see cref="KuzureKeyTokenizer"/> and a <see cref="StopTagFilter"/>. Use the same one to index and to search.
/// </summary>
public sealed class KuzureKeyAnalyzer : LuceneAnalyzer
{
    private readonly Analyzer _analyzer;
    private readonly FrozenSet<string> _stopTags;

    /// <summary>Uses <see cref="Analyzer.Default"/> and <see cref="KuzureAnalyzer.DefaultStopTags"/>.</summary>
    public KuzureKeyAnalyzer()
        : this(Analyzer.Default)
    {
    }

    /// <summary>Uses an analyzer with a model or words of its own, and the default stop tags.</summary>
    /// <param name="analyzer">What finds the words.</param>
    public KuzureKeyAnalyzer(Analyzer analyzer)
        : this(analyzer, KuzureAnalyzer.DefaultStopTags)
    {
    }

    /// <inheritdoc cref="KuzureAnalyzer(Analyzer, IEnumerable{string})"/>
    public KuzureKeyAnalyzer(Analyzer analyzer, IEnumerable<string> stopTags)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        ArgumentNullException.ThrowIfNull(stopTags);
        _analyzer = analyzer;
        _stopTags = stopTags.ToFrozenSet(StringComparer.Ordinal);
    }

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        var tokenizer = new KuzureKeyTokenizer(reader, _analyzer);
        return new TokenStreamComponents(tokenizer, new StopTagFilter(tokenizer, _stopTags));
    }
}
