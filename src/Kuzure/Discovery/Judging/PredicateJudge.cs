using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>A stem that conjugates, with the uses that show it.</summary>
internal sealed record ConjugatingStem(ConjugationRow Row, Usage Evidence, double Score, bool IsKnown)
{
    public string Stem => Evidence.Spelling;

    public string Lemma => Stem + Row.Ending;

    /// <summary>The stem with the kana that most often follows it.</summary>
    public string CommonestForm => Stem + Evidence.NextChars.CountBy(kana => kana).MaxBy(kana => kana.Value).Key;
}

/// <summary>
/// Decides whether a string is the stem of a verb or an adjective, by the hiragana that follow it. Each thread needs
/// its own.
/// </summary>
internal sealed class PredicateJudge(MarkedText text, Concordance concordance, AnalyzerWords known, Demands demands)
{
    // The share of a stem's uses that must tell of a predicate. It is low, for 事故 is a noun too.
    private const double LeastTellingShare = 0.02;

    // A stem that ends in hiragana is seldom anything else, so this share of its uses must come before its endings.
    private const double LeastConjugatingShare = 0.6;

    private const double LeastUnexplainedShare = 0.3;
    private const double LeastProposedShare = LeastTellingShare * LeastUnexplainedShare;
    private const double LeastProposedShareOfHiragana = 0.05;

    private readonly RowClassifiers _classifiers = new();

    public List<ConjugatingStem> Judge(Proposal proposal)
    {
        string stem = proposal.Spelling;
        List<ConjugatingStem> words = [];
        if ((stem is [var only] && !Kanji.Is(only)) || stem[^1] is 'っ' or 'ッ' || IsSeldomProposed(proposal))
        {
            return words;
        }

        var all = Usage.Of(text, stem, concordance.Places(stem).Where(at => CanEndStem(at + stem.Length)));
        if (all.Count < demands.Predicate || !MayBeWord(all))
        {
            return words;
        }

        // The rows compete for the uses, since った alone fits three of them. Another may take the rest: テクる, テクい.
        var contexts = all.Starts.ToDictionary(at => at, at => ContextAt(at + stem.Length));
        var left = all.Where(at => _classifiers.Tells(contexts[at]));
        while (BestFit(left, contexts) is var (row, evidence))
        {
            double score = RowClassifiers.Score(contexts.Values.Where(row.CanPrecede).Distinct(), row);
            bool isKnown = known.HasPredicate(stem + row.Ending);
            bool isStem = score > 0 && Conjugates(all, row, evidence) && evidence.StartsWord();
            if (!isStem || !(isKnown || IsNew(evidence)))
            {
                break;
            }

            words.Add(new ConjugatingStem(row, evidence, score, isKnown));
            left = left.Where(at => !row.CanPrecede(contexts[at]));
        }

        return words;
    }

    public FoundWord Describe(ConjugatingStem word)
    {
        int length = word.Stem.Length;
        var places = concordance.Places(word.Stem).Where(at => word.Row.CanPrecede(ContextAt(at + length))).ToList();
        var telling = places.FindAll(at => _classifiers.Tells(ContextAt(at + length), word.Row));

        // って after 事故 may as well follow the noun, but after ふぁぼ it is the verb's.
        long uses = text.Uses(2 * telling.Count > places.Count ? places : telling);
        string example = text.Example(word.Evidence.Starts, length);
        return new FoundWord(word.Lemma, word.Row.Pos(word.Stem), word.Score, uses, example);
    }

    private static bool Conjugates(Usage all, ConjugationRow row, Usage evidence) =>
        evidence.Count >= LeastTellingShare * all.Count && MostlyPrecedes(all, row);

    // Most proposals are the ends of other words, and this spares them the classifiers.
    private static bool MayBeWord(Usage all) => !Kana.IsHiragana(all.Spelling[0]) || all.StartsWord();

    private static bool MostlyPrecedes(Usage all, ConjugationRow row) =>
        !Kana.IsHiragana(all.Spelling[^1])
        || all.NextChars.Count(row.Forms.Contains) >= LeastConjugatingShare * all.Count;

    // A noun that ends in る has only one form. た, て and ない follow many a continuative, so a vowel stem must show る.
    private static bool ShowsForms(ConjugationRow row, Usage evidence) =>
        evidence.NextChars.Distinct().Count() > 1 && (!row.IsVowelStem || evidence.NextChars.Contains(row.Ending));

    // The row whose forms cover the most uses, and those of them that tell of it.
    private (ConjugationRow Row, Usage Evidence)? BestFit(Usage usage, Dictionary<int, RightContext> contexts)
    {
        var fits = ConjugationRow.All
            .Where(row => usage.Count >= demands.Predicate && row.Fits(usage.Spelling))
            .Select(row => (Row: row, Evidence: usage.Where(at => _classifiers.Tells(contexts[at], row))))
            .Where(fit => fit.Evidence.Count >= demands.Predicate && ShowsForms(fit.Row, fit.Evidence))
            .ToList();
        return fits.Count == 0
            ? null
            : fits.MaxBy(fit => fit.Evidence.Count + usage.Starts.Count(at => fit.Row.CanPrecede(contexts[at])));
    }

    // It could not pass, so its many uses need not be read.
    private bool IsSeldomProposed(Proposal proposal)
    {
        double leastShare = Kana.IsHiragana(proposal.Spelling[^1]) ? LeastProposedShareOfHiragana : LeastProposedShare;
        return proposal.Count < Math.Max(demands.Katakana, leastShare * concordance.Count(proposal.Spelling));
    }

    private bool CanEndStem(int end) => text.Scripts[end] == CharType.Hiragana || !text.Has(end, Mark.Bound);

    private RightContext ContextAt(int end) => RightContext.Read(text.Chars.AsSpan(end));

    private bool IsNew(Usage evidence)
    {
        int unexplained = evidence.Starts.Count(at => !IsExplained(at, at + evidence.Length));
        return unexplained >= Math.Max(demands.Katakana, LeastUnexplainedShare * evidence.Count);
    }

    // Whether known words account for a use as they stand.
    private bool IsExplained(int start, int end)
    {
        // A known word takes in the ending, and much of the stem (の|そういう) or is no predicate (で|ぐらい).
        bool runsOn = text.ClassAt(end - 1) != TokenClass.Unknown && !text.Has(end, Mark.Start);
        bool isFirmNonPredicate = text.Has(end, Mark.Firm) && text.ClassAt(end) != TokenClass.Predicate;
        if (runsOn && (isFirmNonPredicate || text.TokenStart(end - 1) <= Math.Max(start, end - 2)))
        {
            return true;
        }

        if (text.Scripts[end - 1] == CharType.Hiragana)
        {
            return !text.HasDoubt(start, end + 1);
        }

        // ゲーム|した and 猫|いた, against バラ|す and 事故|った, whose endings are stranded.
        bool isWordAfter = text.Has(end, Mark.Start) && text.ClassAt(end) != TokenClass.Unknown;
        bool isStranded = text.Has(end, Mark.Noisy) || text.Has(end + 1, Mark.Start) || StartsNoWord(text.Chars[end]);
        return isWordAfter && (text.ClassAt(end) == TokenClass.Particle || !isStranded);
    }

    private static bool StartsNoWord(char kana) => kana is 'っ' or 'ん' or (>= 'ら' and <= 'ろ');
}
