using System.Text.RegularExpressions;
using Kuzure.Variants.Counting;
using Kuzure.Variants.Grouping;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Rewriting;
using Kuzure.Variants.Words;

namespace Kuzure;

/// <summary>Finds and unifies variant spellings. Immutable, and safe to share between threads.</summary>
public sealed partial class VariantFinder
{
    private readonly FinderSettings _settings;

    /// <summary>A finder that reads text with the given analyzer, and so knows its user's words.</summary>
    public VariantFinder(Analyzer analyzer)
        : this(new FinderSettings(analyzer ?? throw new ArgumentNullException(nameof(analyzer))))
    {
    }

    private VariantFinder(FinderSettings settings) => _settings = settings;

    /// <summary>A finder with the built-in model.</summary>
    public static VariantFinder Default { get; } = new(Analyzer.Default);

    /// <summary>The text with some edits of <see cref="Find(string)"/> made, such as one group's.</summary>
    /// <remarks>Edits that are <see cref="EditSafety.Manual"/> are left out.</remarks>
    /// <exception cref="ArgumentException">An edit is not of this text.</exception>
    public static string Apply(string text, IEnumerable<VariantEdit> edits)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(edits);
        var manuscript = Open(text);
        foreach (var line in edits.Where(edit => edit.Safety != EditSafety.Manual).GroupBy(edit => edit.Place.Line))
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(line.Key, 1, nameof(edits));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(line.Key, manuscript.Lines.Length, nameof(edits));
            manuscript.Replace((int)line.Key - 1, line);
        }

        return Close(manuscript, text);
    }

    /// <summary>This finder with more spellings to keep, however rare they are in a text.</summary>
    public VariantFinder WithPreferred(IEnumerable<string> spellings) =>
        new(_settings with { Preferred = [.. _settings.Preferred, .. Listed(spellings)] });

    /// <summary>This finder with more words and phrases that are neither reported nor rewritten.</summary>
    public VariantFinder WithIgnored(IEnumerable<string> spellings) =>
        new(_settings with { Ignored = [.. _settings.Ignored, .. Listed(spellings)] });

    /// <summary>This finder with more rules. They come before what it finds itself, and an earlier one first.</summary>
    public VariantFinder WithRules(IEnumerable<SpellingRule> rules) =>
        new(_settings with { Rules = [.. _settings.Rules, .. rules] });

    /// <summary>This finder with some kinds of variant neither reported nor rewritten.</summary>
    public VariantFinder WithoutKinds(IEnumerable<VariantKind> kinds) =>
        new(_settings with { KindsOff = [.. _settings.KindsOff, .. kinds] });

    /// <summary>Judges whether two spellings are one word; with their contexts, if a corpus has them.</summary>
    public VariantVerdict Compare(string a, string b, VariantCounts? corpus = null)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        return CreateJudge(corpus).Compare(a, b);
    }

    /// <summary>Counts the spellings of a file, or of a shard of one.</summary>
    /// <param name="lines">The lines, without their ends.</param>
    /// <param name="file">The name for places. If it ends in .md, .rst or the like, markup is left out.</param>
    /// <param name="firstLine">The number of the first line.</param>
    public VariantCounts Count(IEnumerable<string> lines, string file = "", long firstLine = 1)
    {
        ArgumentNullException.ThrowIfNull(lines);
        ArgumentNullException.ThrowIfNull(file);
        ArgumentOutOfRangeException.ThrowIfLessThan(firstLine, 1);
        var counter = CreateCounter();
        if (Syntaxes.OfName(file) is { } syntax and not Syntax.Text)
        {
            counter.Add(Syntaxes.Read(lines, syntax), file, firstLine);
            return counter.Counts;
        }

        foreach (string line in lines)
        {
            counter.Add(line, file, firstLine++);
        }

        return counter.Counts;
    }

    /// <summary>The words that a text of any number of lines spells in several ways, the most used first.</summary>
    public IReadOnlyList<VariantGroup> Find(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return CreateUnifier([Open(text)]).Find();
    }

    /// <summary>
    /// The groups in counted text, the most used first; or only those of one word, which the text itself may lack.
    /// </summary>
    public IReadOnlyList<VariantGroup> Find(VariantCounts counts, string? word = null)
    {
        ArgumentNullException.ThrowIfNull(counts);
        return Find(counts, word, threads: 1);
    }

    /// <summary>The text with every certain edit made. Nothing else changes, and nor would unifying it again.</summary>
    public string Unify(string text) => Unify(text, includeDoubtful: false);

    /// <summary>The text with every certain edit made, and if asked the doubtful ones too.</summary>
    public string Unify(string text, bool includeDoubtful)
    {
        ArgumentNullException.ThrowIfNull(text);
        var manuscript = Open(text);
        CreateUnifier([manuscript]).Unify(includeDoubtful);
        return Close(manuscript, text);
    }

    internal VariantFinder WithMeasure(Measure measure) => new(_settings with { Measure = measure });

    internal IReadOnlyList<VariantGroup> Find(VariantCounts counts, string? word, int threads) =>
        word is "" ? [] : new GroupBuilder(counts, _settings, threads).Groups(word);

    internal PairJudge CreateJudge(VariantCounts? corpus) => new(_settings.Analyzer, _settings.Measure, corpus);

    internal WordCounter CreateCounter() => _settings.CreateCounter();

    internal Unifier CreateUnifier(IReadOnlyList<Manuscript> files) => new(_settings, files);

    /// <summary>The listed words that some text has no spelling of, as when one is mistyped.</summary>
    internal IEnumerable<string> Absent(
        IEnumerable<string> words, VariantCounts counts, IEnumerable<VariantGroup> groups)
    {
        var found = groups.Select(group => group.Preferred).ToHashSet();
        return Listed(words).Where(word => !found.Contains(word) && !_settings.IsPhrase(word) && !IsCounted(word));

        bool IsCounted(string word)
        {
            string stem = Script.HasKanji(word) && Text.Kana.IsHiragana(word[^1]) ? word[..^1] : word;
            return counts.Tallies.Any(tally => tally.Word.Text.Contains(stem, StringComparison.Ordinal));
        }
    }

    private static Manuscript Open(string text) => new("", LineEnd().Split(text), Syntax.Text);

    private static string Close(Manuscript manuscript, string text)
    {
        var ends = LineEnd().Matches(text).Select(end => end.Value).Append("");
        return string.Concat(manuscript.Lines.Zip(ends, string.Concat));
    }

    private static IEnumerable<string> Listed(IEnumerable<string> spellings) =>
        spellings.Select(spelling => spelling.Trim()).Where(spelling => spelling.Length > 0);

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex LineEnd();
}
