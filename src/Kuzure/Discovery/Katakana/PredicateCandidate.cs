using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery.Katakana;

/// <summary>A stem that a classifier accepts.</summary>
/// <param name="Stem">The katakana, in full width.</param>
/// <param name="Tally">Its counts.</param>
/// <param name="Kind">How it conjugates: one of the three kinds of predicate.</param>
/// <param name="Score">The classifier's score for all its contexts together.</param>
/// <param name="Evidence">The contexts that the classifier would accept even alone, surest first; never empty.</param>
internal sealed record PredicateCandidate(
    string Stem, StemTally Tally, StemKinds Kind, double Score, ContextTally[] Evidence)
{
    // A noun that is common enough is sooner or later followed by a slip of the keys. One sort of context proves
    // nothing below this share of the stem's occurrences.
    private const double LeastLoneShare = 0.05;

    // Contexts that agree in this many kana are of one sort.
    private const int SortLength = 2;

    public bool IsVerb => Kind != StemKinds.Adjective;

    public char Ending => IsVerb ? 'る' : 'い';

    public string Lemma => Stem + Ending;

    /// <summary>How often the stem came before one of this word's endings.</summary>
    public long Uses => Tally.Uses.As(Kind);

    public PartOfSpeech Pos => new(IsVerb ? JumanTag.Verb : JumanTag.Adjective, "*", ConjugationType, JumanForm.Basic);

    private string ConjugationType => Kind switch
    {
        StemKinds.Ra => JumanType.RaVerb,
        StemKinds.Vowel => JumanType.VowelVerb,
        _ when Kana.Vowel(Stem[^1]) == 'い' => JumanType.IAdjective,
        _ => JumanType.AuoAdjective,
    };

    /// <summary>The stem as a verb or as an adjective, or null if its contexts are not those of one.</summary>
    public static PredicateCandidate? Classify(string stem, StemTally tally, StemKinds kind, Classifiers classifiers)
    {
        var contexts = Array.FindAll(tally.Contexts(), seen => seen.Context.CanFollow(kind));
        if (contexts.Length == 0 || stem[^1] == 'ー')
        {
            return null;
        }

        double score = classifiers.Score(contexts.Select(seen => seen.Context), kind);
        var evidence = score > 0 ? AcceptedAlone(contexts, kind, classifiers) : [];
        if (!IsEnough(evidence, tally.Total))
        {
            return null;
        }

        var exactKind = kind == StemKinds.Verb ? VerbKind(stem, evidence) : kind;
        return new PredicateCandidate(stem, tally, exactKind, score, evidence);
    }

    /// <summary>Whether it has so many contexts, and in two forms if several: not only アカンかった.</summary>
    public bool HasContexts(int least) =>
        Evidence.Length >= least && (least == 1 || Evidence.Any(seen => seen.Context[0] != Evidence[0].Context[0]));

    private static ContextTally[] AcceptedAlone(ContextTally[] contexts, StemKinds kind, Classifiers classifiers) =>
    [
        .. contexts
            .Select(seen => (Seen: seen, Score: classifiers.Score([seen.Context], kind)))
            .Where(alone => alone.Score > 0)
            .OrderByDescending(alone => alone.Score)
            .Select(alone => alone.Seen),
    ];

    private static bool IsEnough(ContextTally[] evidence, long occurrences)
    {
        bool isTelling = evidence.Any(seen => !seen.Context.CanFollow(StemKinds.Other));
        bool isVaried = evidence.DistinctBy(seen => seen.Context.Prefix(SortLength)).Count() > 1;
        bool isFrequent = evidence.Sum(seen => (double)seen.Count) > LeastLoneShare * occurrences;
        return isTelling && (isVaried || isFrequent);
    }

    // ググった and バレた tell the type. ググる and バレる do not, and then the stem's last vowel is the best guess.
    private static StemKinds VerbKind(string stem, ContextTally[] evidence)
    {
        int onlyRa = evidence.Count(seen => !seen.Context.CanFollow(StemKinds.Vowel));
        int onlyVowel = evidence.Count(seen => !seen.Context.CanFollow(StemKinds.Ra));
        bool isVowelStem = onlyRa == onlyVowel ? Kana.Vowel(stem[^1]) == 'え' : onlyVowel > onlyRa;
        return isVowelStem ? StemKinds.Vowel : StemKinds.Ra;
    }
}
