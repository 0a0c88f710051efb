using System.Globalization;
using System.Text.RegularExpressions;
using Kuzure.Variants.Counting;
using Kuzure.Variants.Documents;
using Kuzure.Variants.Grouping;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure;

/// <summary>Finds and unifies variant spellings. Immutable, and safe to share between threads.</summary>
public sealed partial class VariantFinder
{
    private readonly Analyzer _analyzer;
    private readonly Measure _measure;
    private readonly string[] _preferred, _ignored;

    /// <summary>A finder that reads text with the given analyzer, and so knows its user's words.</summary>
    public VariantFinder(Analyzer analyzer)
        : this(analyzer ?? throw new ArgumentNullException(nameof(analyzer)), Measure.Learned, [], [])
    {
    }

    private VariantFinder(Analyzer analyzer, Measure measure, string[] preferred, string[] ignored) =>
        (_analyzer, _measure, _preferred, _ignored) = (analyzer, measure, preferred, ignored);

    /// <summary>A finder with the built-in model.</summary>
    public static VariantFinder Default { get; } = new(Analyzer.Default);

    /// <summary>This finder with more spellings to keep, however rare they are in a text.</summary>
    public VariantFinder WithPreferred(IEnumerable<string> spellings) =>
        new(_analyzer, _measure, [.. _preferred, .. Listed(spellings)], _ignored);

    /// <summary>This finder with more words and phrases that are neither reported nor rewritten.</summary>
    public VariantFinder WithIgnored(IEnumerable<string> spellings) =>
        new(_analyzer, _measure, _preferred, [.. _ignored, .. Listed(spellings)]);

    /// <summary>Judges whether two spellings are one word; with their contexts, if a corpus has them.</summary>
    public VariantVerdict Compare(string a, string b, VariantCounts? corpus = null)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        return CreateJudge(corpus).Compare(a, b);
    }

    /// <summary>Counts the spellings of a file, or of a shard of one.</summary>
    /// <param name="lines">The lines, without their ends.</param>
    /// <param name="file">The name for places. If it ends in .md, code blocks are left out.</param>
    /// <param name="firstLine">The number of the first line.</param>
    public VariantCounts Count(IEnumerable<string> lines, string file = "", long firstLine = 1)
    {
        ArgumentNullException.ThrowIfNull(lines);
        ArgumentNullException.ThrowIfNull(file);
        ArgumentOutOfRangeException.ThrowIfLessThan(firstLine, 1);
        var counter = CreateCounter();
        Count(counter, lines, file, firstLine, MarkdownBlocks.IsMarkdown(file));
        return counter.Counts;
    }

    /// <summary>
    /// The words that a text of any number of lines spells in more than one way, the most used first.
    /// </summary>
    public IReadOnlyList<VariantGroup> Find(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var counter = CreateCounter();
        var manuscript = new Manuscript(LineEnd().Split(text), isMarkdown: false);
        Count(counter, manuscript.Lines, "", 1, manuscript.IsMarkdown);
        return Find(counter.Counts);
    }

    /// <summary>
    /// The groups in counted text, the most used first; or only those of one word, which the text itself may lack.
    /// </summary>
    public IReadOnlyList<VariantGroup> Find(VariantCounts counts, string? word = null)
    {
        ArgumentNullException.ThrowIfNull(counts);
        return Find(counts, word, threads: 1);
    }

    /// <summary>
    /// The text with each word in its preferred spelling. Nothing else changes, and nor would unifying it again.
    /// </summary>
    public string Unify(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var manuscript = new Manuscript(LineEnd().Split(text), isMarkdown: false);
        Unify([manuscript]);
        return string.Concat(
            manuscript.Lines.Zip(LineEnd().Matches(text).Select(end => end.Value).Append(""), string.Concat));
    }

    internal VariantFinder WithMeasure(Measure measure) => new(_analyzer, measure, _preferred, _ignored);

    internal IReadOnlyList<VariantGroup> Find(VariantCounts counts, string? word, int threads) =>
        word is "" ? [] : new GroupBuilder(counts, _analyzer, _measure, threads).Groups(_preferred, _ignored, word);

    internal PairJudge CreateJudge(VariantCounts? corpus) => new(_analyzer, _measure, corpus);

    // An ignored word is left out when groups are made. A phrase must be left out sooner, since only its words are
    // counted.
    internal WordCounter CreateCounter() => new(_analyzer, [.. _ignored.Where(IsPhrase)]);

    /// <summary>
    /// Rewrites files as one text. A pass can make new groups (of a compound's parts), so it takes more than one.
    /// </summary>
    internal void Unify(IReadOnlyList<Manuscript> files) =>
        Settling.Run(() => [.. files.SelectMany(file => file.Lines)], () => Rewrite(files));

    private static void Count(WordCounter counter, IEnumerable<string> lines, string file, long number, bool isMarkdown)
    {
        var markdown = isMarkdown ? new MarkdownBlocks() : null;
        foreach (string line in lines)
        {
            counter.Add(line, file, number++, markdown);
        }
    }

    private static IEnumerable<string> Listed(IEnumerable<string> spellings) =>
        spellings.Select(spelling => spelling.Trim()).Where(spelling => spelling.Length > 0);

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd();

    private void Rewrite(IReadOnlyList<Manuscript> files)
    {
        var counter = CreateCounter();
        for (int i = 0; i < files.Count; i++)
        {
            Count(counter, files[i].Lines, i.ToString(CultureInfo.InvariantCulture), 1, files[i].IsMarkdown);
        }

        var edits =
            from found in Find(counter.Counts)
            from form in found.Strays
            from place in form.Places
            group (place.Column, found.Stem(form.Text), found.Stem(found.Preferred)) by (place.File, place.Line);
        foreach (var line in edits)
        {
            files[int.Parse(line.Key.File, CultureInfo.InvariantCulture)].Replace((int)line.Key.Line - 1, line);
        }
    }

    private bool IsPhrase(string text) =>
        !Script.IsKatakana(text) && _analyzer.WithLevel(Level.None).Analyze(text).Count > 1;
}
