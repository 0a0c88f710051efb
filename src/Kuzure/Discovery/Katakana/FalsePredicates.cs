using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery.Katakana;

/// <summary>
/// Recognises strings that have a predicate's contexts, but are other words spelled partly in katakana.
/// </summary>
internal sealed class FalsePredicates(
    Analyzer dictionary, PredicateCounts counts, IEnumerable<PredicateCandidate> candidates)
{
    // Predicates too come before を or が now and then (エモいを感じる), but not this often.
    private const double NounShare = 0.2;

    // The two parts of a phrase: メチャ and ウマい.
    private const int ShortestModifier = 2;
    private const int ShortestPredicate = 3;

    private readonly HashSet<string> _lemmas = [.. candidates.Select(candidate => candidate.Lemma)];

    public bool Contains(PredicateCandidate candidate)
    {
        if (IsListed(candidate.Lemma) || IsListed(Kana.ToHiragana(candidate.Lemma)))
        {
            return false;
        }

        return IsPhrase(candidate.Lemma)
            || IsNoun(candidate)
            || IsVerbWithSuffix(candidate)
            || IsFormOfNewVerb(candidate)
            || candidate.Evidence.All(seen => RunsOn(candidate, seen.Context) || IsInflected(candidate, seen.Context));
    }

    private static bool IsForm(DictionaryWord word, string form) =>
        word.Pos.Tag == JumanTag.Verb && word.Pos.ConjugationForm.EndsWith(form, StringComparison.Ordinal);

    private static bool IsTeForm(DictionaryWord word) => IsForm(word, JumanForm.Te);

    private static bool IsIrrealis(DictionaryWord word) => IsForm(word, JumanForm.Irrealis);

    private static bool IsContinuative(DictionaryWord word) => IsForm(word, JumanForm.AnyContinuative);

    private bool IsListed(string lemma) => dictionary.Lookup(lemma)
        .Any(word => word.Pos.Tag is JumanTag.Verb or JumanTag.Adjective && word.Lemma == lemma);

    private bool IsListedOrFound(string lemma) => _lemmas.Contains(lemma) || IsListed(lemma);

    private IEnumerable<DictionaryWord> InEitherScript(string katakana) =>
        dictionary.Lookup(katakana).Concat(dictionary.Lookup(Kana.ToHiragana(katakana)));

    // メチャウマい.
    private bool IsPhrase(string lemma)
    {
        for (int cut = ShortestModifier; cut <= lemma.Length - ShortestPredicate; cut++)
        {
            string predicate = lemma[cut..];
            if (IsListedOrFound(predicate) || (IsListed(Kana.ToHiragana(predicate)) && IsSureModifier(lemma[..cut])))
            {
                return true;
            }
        }

        return false;
    }

    // Short hiragana words are so many that one counts only after an adverb, or a noun of some length.
    private bool IsSureModifier(string katakana) => katakana.Length > ShortestModifier
        ? InEitherScript(katakana).Any()
        : dictionary.Lookup(katakana).Any(word => word.Pos.Tag == JumanTag.Adverb);

    // ミネラる never conjugates, and takes a noun's particles or is known as ミネラル. トラブった saves トラブる.
    private bool IsNoun(PredicateCandidate candidate)
    {
        if (candidate.Evidence.Any(seen => seen.Context[0] != candidate.Ending))
        {
            return false;
        }

        string noun = Kana.ToKatakana(candidate.Lemma);
        double nounUses = candidate.Tally.Contexts()
            .Where(seen => seen.Context[0] == candidate.Ending && seen.Context.CanFollow(StemKinds.Other))
            .Sum(seen => (double)seen.Count);

        // エモイ is a usual way to write an adjective, so there the text's own spelling proves nothing.
        bool isUsuallyKatakana = candidate.IsVerb && counts.Stems.GetValueOrDefault(noun)?.Total >= candidate.Uses;
        return nounUses >= NounShare * candidate.Uses || dictionary.Lookup(noun).Count > 0 || isUsuallyKatakana;
    }

    // ワカラナい, イケテナい, イキタい, フラレる and トマットる conjugate only because their suffixes do.
    private bool IsVerbWithSuffix(PredicateCandidate candidate)
    {
        string verb = candidate.Stem[..^1];
        return (candidate.Ending, candidate.Stem) switch
        {
            ('い', [_, _, .., 'ナ']) => IsVerbForm(verb, IsIrrealis) || IsVerbForm(verb, IsTeForm),
            ('い', [_, _, .., 'タ']) or ('る', [_, .., 'ッ', 'ト']) => IsVerbForm(verb, IsContinuative),
            ('る', [_, .., var last, 'レ']) when Kana.Vowel(last) == 'あ' => IsVerbForm(verb, IsIrrealis),
            _ => false,
        };
    }

    private bool IsVerbForm(string katakana, Func<DictionaryWord, bool> isForm) =>
        InEitherScript(katakana).Any(isForm) || ContinuesNewVerb(katakana);

    // ググラれる, ググレた and ググッテる, where ググる was found too.
    private bool IsFormOfNewVerb(PredicateCandidate candidate) =>
        candidate.IsVerb
        && candidate.Evidence.All(seen => seen.Context.CanFollow(StemKinds.Vowel))
        && ContinuesNewVerb(candidate.Stem);

    private bool ContinuesNewVerb(string katakana) => katakana switch
    {
        [.. var stem, 'ッ', 'テ'] => IsVerbStem(stem),
        [.. var stem, 'ラ' or 'リ' or 'レ' or 'テ'] => IsVerbStem(stem),
        _ => false,
    };

    private bool IsVerbStem(string stem) => stem.Length >= StemScanner.ShortestStem && IsListedOrFound(stem + 'る');

    // A listed word runs on from the stem into the context: ガッツり.
    private bool RunsOn(PredicateCandidate candidate, RightContext context)
    {
        string stem = Kana.ToHiragana(candidate.Stem);
        string rest = context.Hiragana;
        return context[0] != candidate.Ending && Enumerable.Range(1, rest.Length)
            .SelectMany(length => dictionary.Lookup(stem + rest[..length]))
            .Any(word => word.Pos.Tag is JumanTag.Verb or JumanTag.Adverb);
    }

    // The stem is a form of a listed verb that the context can follow: ワカラない, フラれた, ノリます, イケテる.
    private bool IsInflected(PredicateCandidate candidate, RightContext context) =>
        candidate.IsVerb
        && context.CanFollow(StemKinds.Vowel)
        && dictionary.Lookup(Kana.ToHiragana(candidate.Stem))
            .Any(word => IsTeForm(word) || (context[0] != 'る' && (IsIrrealis(word) || IsContinuative(word))));
}
