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
    public string CommonestForm { get; } = Evidence.Spelling
        + Evidence.Starts.CountBy(at => Evidence.Text.Chars[at + Evidence.Length]).MaxBy(kana => kana.Value).Key;
}

/// <summary>Decides whether a string is the stem of a verb or an adjective, by the hiragana that follow it.</summary>
internal sealed class PredicateJudge(MarkedText text, Concordance concordance, KnownWords known, Demands demands)
{
    // A stem in another script may be a noun too (事故, 事故る). One that ends in hiragana is seldom anything else.
    private const double LeastShare = 0.02;
    private const double LeastHiraganaShare = 0.4;

    private const double LeastOpenShare = 0.25;
    private const double MostLetterShare = 0.8;
    private const double LeastUnexplainedShare = 0.3;

    private readonly RowClassifiers _classifiers = new();

    public IEnumerable<ConjugatingStem> Judge(string stem)
    {
        if ((stem is [var only] && !Kanji.Is(only)) || stem[^1] is 'っ' or 'ッ')
        {
            yield break;
        }

        var all = Usage.Of(text, stem, concordance.Places(stem).Where(at => CanEndStem(at + stem.Length)));
        var contexts = all.Starts.ToDictionary(at => at, at => ContextAt(at + stem.Length));

        // The rows compete for the uses: った alone fits three of them. A second row may take what is left: テクる, テクい.
        var left = all.Where(at => _classifiers.Tells(contexts[at]));
        while (left.Count >= demands.Predicate)
        {
            var (row, evidence) = ConjugationRow.All
                .Where(row => row.Fits(stem))
                .Select(row => (Row: row, Evidence: left.Where(at => _classifiers.Tells(contexts[at], row))))
                .MaxBy(fit => fit.Evidence.Count);
            if (evidence.Count < demands.Predicate)
            {
                yield break;
            }

            var ofRow = contexts.Values.Where(row.CanPrecede);
            bool isKnown = known.HasPredicate(stem + row.Ending);
            var word = new ConjugatingStem(row, evidence, RowClassifiers.Score(ofRow, row), isKnown);
            if (word.Score <= 0 || !IsEnough(word, all.Count) || !IsWhole(evidence) || !(isKnown || IsNew(word)))
            {
                yield break;
            }

            yield return word;
            left = left.Where(at => !row.CanPrecede(contexts[at]));
        }
    }

    public FoundWord Describe(ConjugatingStem word)
    {
        var places = concordance.Places(word.Stem)
            .Where(at => word.Row.CanPrecede(ContextAt(at + word.Stem.Length)))
            .ToList();
        var telling = places.FindAll(at => _classifiers.Tells(ContextAt(at + word.Stem.Length), word.Row));

        // って after 事故 may as well follow the noun, but after ふぁぼ it is the verb's.
        long uses = text.Uses(2 * telling.Count > places.Count ? places : telling);
        string example = text.Example(word.Evidence.Starts, word.Stem.Length);
        return new FoundWord(word.Lemma, word.Row.Pos(word.Stem), word.Score, uses, example);
    }

    private static bool IsWhole(Usage evidence) =>
        evidence.OpenShare() >= LeastOpenShare && (evidence.LeftLetterShare() <= MostLetterShare || evidence.FollowsOnlyParticles());

    private bool CanEndStem(int end) => text.Scripts[end] == CharType.Hiragana || !text.Has(end, Mark.Bound);

    private RightContext ContextAt(int end) => RightContext.Read(text.Chars.AsSpan(end));

    private bool IsEnough(ConjugatingStem word, int uses)
    {
        var evidence = word.Evidence;
        int forms = evidence.Starts.DistinctBy(at => text.Chars[at + evidence.Length]).Count();
        double leastShare = Kana.IsHiragana(word.Stem[^1]) ? LeastHiraganaShare : LeastShare;

        // た, て and ない follow the continuative of many a verb, and only る shows a vowel stem.
        bool showsRow = !word.Row.IsVowelStem || evidence.Starts.Any(at => text.Chars[at + evidence.Length] == word.Row.Ending);
        return forms > 1 && showsRow && evidence.Count >= leastShare * uses;
    }

    private bool IsNew(ConjugatingStem word)
    {
        var unexplained = word.Evidence.Where(at => !IsExplained(at, at + word.Stem.Length));
        return unexplained.Count >= Math.Max(demands.Katakana, LeastUnexplainedShare * word.Evidence.Count);
    }

    // Whether known words account for a use as they stand.
    private bool IsExplained(int start, int end)
    {
        if (text.ClassAt(end - 1) != TokenClass.Unknown && text.TokenStart(end - 1) <= start && !text.Has(end, Mark.Start))
        {
            return true;
        }

        if (text.Scripts[end - 1] == CharType.Hiragana)
        {
            return !text.HasDoubt(start, end + 1);
        }

        // ゲーム|した and 猫|いた, against バラ|す and 事故|った.
        bool isWordAfter = text.Has(end, Mark.Start) && text.ClassAt(end) != TokenClass.Unknown;
        bool isStranded = text.Has(end, Mark.Noisy) || text.Has(end + 1, Mark.Start) || "っるらりれろ".Contains(text.Chars[end]);
        return isWordAfter && (text.ClassAt(end) == TokenClass.Particle || !isStranded);
    }
}
