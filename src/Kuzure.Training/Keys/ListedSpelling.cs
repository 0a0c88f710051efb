using Kuzure.Keys;

namespace Kuzure.Training.Keys;

/// <summary>A spelling with all that is known of it, and the word that it has been given to.</summary>
internal sealed class ListedSpelling
{
    // A rare kanji that is listed in two classes would join two common words: 此 for both これ and この.
    private const double LeastShareOfClass = 0.1;

    // What SudachiDict gives to a name that it has no counts for.
    private const int CostOfUnseenName = 10_000;

    public ListedSpelling(ClassedSpelling spelling, IReadOnlyList<Citation> all, SpellingUse use)
    {
        Spelling = spelling;
        IsListedAsName = all.Any(citation => citation.Class == WordClass.Name && citation.Cost < CostOfUnseenName);

        // 山本 is a name, though it can be a rare noun too; 引越 is a noun, though it can be a place.
        var cheapest = all.Where(citation => !citation.Word.IsJumans).MinBy(citation => citation.Cost);
        bool isName = use.IsMostlyName(Text) && (cheapest?.Class == WordClass.Name || !Scripts.IsKatakana(Text));
        List<Citation> fitting = [.. all.Where(citation => citation.Class == WordClass.Name == isName)];
        Listed = fitting.Count > 0 ? fitting : all;

        Uses = Enum.GetValues<WordClass>()
            .Where(wordClass => ClassedSpelling.Of(Text, wordClass) == spelling)
            .Sum(wordClass => use.Of(Text, wordClass));
        Readings = [.. Listed
            .GroupBy(citation => citation.Class)
            .OrderByDescending(group => use.Of(Text, group.Key))
            .Where((group, rank) => rank == 0 || use.Of(Text, group.Key) > LeastShareOfClass * Uses)
            .Select(group => InMainReading([.. group], use))];
        Shown = use.CommonestForm(Text) ?? Listed.MinBy(citation => citation.Cost)?.Written ?? Text;
    }

    public ClassedSpelling Spelling { get; }

    public string Text => Spelling.Text;

    /// <summary>How it is written as a key.</summary>
    public string Shown { get; }

    public long Uses { get; }

    public bool IsListedAsName { get; }

    public IReadOnlyList<Citation> Listed { get; }

    /// <summary>For each class in use, commonest first, its citations in the reading that is usual there.</summary>
    public IReadOnlyList<IReadOnlyList<Citation>> Readings { get; }

    /// <summary>Its citations in its commonest class and reading.</summary>
    public IReadOnlyList<Citation> Main => Readings.Count > 0 ? Readings[0] : [];

    /// <summary>
    /// Whether it is nothing but a potential form. JUMAN says so of verbs with a meaning of their own too (進める), so
    /// it is asked only if SudachiDict is silent, or if the spelling is kana and so may be any verb: いれる.
    /// </summary>
    public bool IsPotential
    {
        get
        {
            bool asksJuman = Main.All(citation => citation.Word.IsJumans);
            bool asksBoth = Scripts.IsKana(Text);
            var asked = Main.Where(citation => asksBoth || citation.Word.IsJumans == asksJuman);
            return Main.Count > 0 && asked.All(citation => citation.IsPotential);
        }
    }

    /// <summary>Whether it is a form of another verb, and so is never shown as the key.</summary>
    public bool IsDerived { get; set; }

    public KeyedWord? Word { get; set; }

    /// <summary>The one word that a dictionary takes some citations for, if it is in no doubt.</summary>
    public static Lexeme? SoleWord(IEnumerable<Citation> citations, bool ofJuman)
    {
        List<Citation> own = [.. citations.Where(citation => citation.Word.IsJumans == ofJuman)];
        if (own.Find(citation => citation.IsHead) is { } head)
        {
            return head.Word;
        }

        return own.DistinctBy(citation => citation.Word).Count() == 1 ? own[0].Word : null;
    }

    // Among JUMAN's small choice of readings the corpora decide, and where they are silent SudachiDict's costs.
    private List<Citation> InMainReading(List<Citation> citations, SpellingUse use)
    {
        var main = citations.MaxBy(citation => (
            citations.Exists(other => other.Word.IsJumans && other.Sound == citation.Sound),
            use.OfSound(citation),
            !citation.Word.IsJumans,
            -citation.Cost))!;
        return [.. citations.Prepend(main).Union(Listed).Where(citation => citation.Sound == main.Sound)];
    }
}
