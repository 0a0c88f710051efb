using Kuzure.Text;

namespace Kuzure.Discovery;

/// <summary>A stem that a classifier accepts.</summary>
/// <param name="Stem">The katakana, in full width.</param>
/// <param name="Tally">Its counts.</param>
/// <param name="Kind">How it conjugates: one of the three kinds of predicate.</param>
/// <param name="Score">The classifier's score for all its contexts together.</param>
/// <param name="Evidence">The contexts that the classifier would accept even alone, surest first; never empty.</param>
internal sealed record Candidate(string Stem, StemTally Tally, StemKinds Kind, double Score, ContextTally[] Evidence)
{
    // A noun that is common enough is sooner or later followed by a slip of the keys. One sort of context proves nothing
    // below this share of the stem's occurrences.
    private const double LeastLoneShare = 0.05;

    public char Ending => Kind == StemKinds.Adjective ? 'い' : 'る';

    public string Lemma => Stem + Ending;

    public PartOfSpeech Pos => Kind switch
    {
        StemKinds.Ra => new("動詞", "*", "子音動詞ラ行", "基本形"),
        StemKinds.Vowel => new("動詞", "*", "母音動詞", "基本形"),
        _ => new("形容詞", "*", Kana.Vowel(Stem[^1]) == 'い' ? "イ形容詞イ段" : "イ形容詞アウオ段", "基本形"),
    };

    /// <summary>The stem as a verb or as an adjective, or null if its contexts are not those of one.</summary>
    public static Candidate? Classify(string stem, StemTally tally, StemKinds kind, Classifiers classifiers)
    {
        var contexts = Array.FindAll(tally.Contexts(), seen => seen.Context.CanFollow(kind));
        if (contexts.Length == 0 || stem[^1] == 'ー' || classifiers.Score(contexts.Select(seen => seen.Context), kind) is not (> 0 and var score))
        {
            return null;
        }

        ContextTally[] evidence = [.. contexts
            .Select(seen => (Seen: seen, Score: classifiers.Score([seen.Context], kind)))
            .Where(alone => alone.Score > 0).OrderByDescending(alone => alone.Score).Select(alone => alone.Seen)];
        bool isVaried = evidence.DistinctBy(seen => seen.Context.Prefix(2)).Count() > 1;
        bool isTelling = evidence.Any(seen => !seen.Context.CanFollow(StemKinds.Other));
        return isTelling && (isVaried || evidence.Sum(seen => (double)seen.Count) > LeastLoneShare * tally.Total)
            ? new Candidate(stem, tally, kind == StemKinds.Verb ? VerbKind(stem, evidence) : kind, score, evidence)
            : null;
    }

    // ググった and バレた tell the type. ググる and バレる do not, and then the stem's last vowel is the best guess.
    private static StemKinds VerbKind(string stem, ContextTally[] evidence) =>
        (evidence.Count(seen => !seen.Context.CanFollow(StemKinds.Vowel)) - evidence.Count(seen => !seen.Context.CanFollow(StemKinds.Ra))) switch
        {
            > 0 => StemKinds.Ra,
            < 0 => StemKinds.Vowel,
            _ => Kana.Vowel(stem[^1]) == 'え' ? StemKinds.Vowel : StemKinds.Ra,
        };
}
