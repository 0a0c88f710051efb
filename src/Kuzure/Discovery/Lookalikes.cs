using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery;

/// <summary>Recognises strings that have a predicate's contexts, but are other words spelled partly in katakana.</summary>
internal sealed class Lookalikes(Analyzer dictionary, PredicateCounts counts, IEnumerable<Candidate> candidates)
{
    // Predicates too come before を or が now and then (エモいを感じる), but not this often.
    private const double NounShare = 0.2;

    private readonly HashSet<string> _lemmas = [.. candidates.Select(candidate => candidate.Lemma)];

    public bool Include(Candidate candidate) =>
        !IsListedInEitherScript(candidate.Lemma)
        && (IsPhrase(candidate.Lemma) || IsNoun(candidate) || IsVerbWithSuffix(candidate) || IsFormOfNewVerb(candidate)
            || candidate.Evidence.All(seen => IsAnotherWord(candidate, seen.Context)));

    private static bool IsForm(DictionaryWord word, string form) => word.Pos.Tag == "動詞" && word.Pos.ConjugationForm.EndsWith(form, StringComparison.Ordinal);

    private bool IsListed(string lemma) => dictionary.Lookup(lemma).Any(word => word.Pos.Tag is "動詞" or "形容詞" && word.Lemma == lemma);

    private bool IsListedInEitherScript(string lemma) => IsListed(lemma) || IsListed(Kana.ToHiragana(lemma));

    private IEnumerable<DictionaryWord> InEitherScript(string katakana) => dictionary.Lookup(katakana).Concat(dictionary.Lookup(Kana.ToHiragana(katakana)));

    // メチャウマい. Short hiragana words are so many that one counts only after an adverb, or a noun of some length.
    private bool IsPhrase(string lemma) => Enumerable.Range(2, Math.Max(0, lemma.Length - 4)).Any(cut =>
        _lemmas.Contains(lemma[cut..]) || IsListed(lemma[cut..])
        || (IsListed(Kana.ToHiragana(lemma[cut..]))
            && (cut > 2 ? InEitherScript(lemma[..cut]).Any() : dictionary.Lookup(lemma[..cut]).Any(word => word.Pos.Tag == "副詞"))));

    // ミネラる never conjugates, and takes a noun's particles or is known as ミネラル. トラブった saves トラブる.
    // エモイ is a usual way to write an adjective, so there the text's own spelling proves nothing.
    private bool IsNoun(Candidate candidate)
    {
        string noun = Kana.ToKatakana(candidate.Lemma);
        long uses = candidate.Tally.UsesAs(candidate.Kind);
        double nounUses = candidate.Tally.Contexts()
            .Where(seen => seen.Context[0] == candidate.Ending && seen.Context.CanFollow(StemKinds.Other)).Sum(seen => (double)seen.Count);
        return candidate.Evidence.All(seen => seen.Context[0] == candidate.Ending)
            && (nounUses >= NounShare * uses
                || dictionary.Lookup(noun).Count > 0
                || (candidate.Kind != StemKinds.Adjective && counts.Stems.GetValueOrDefault(noun)?.Total >= uses));
    }

    // ワカラナい, イケテナい, イキタい, フラレる and トマットる conjugate only because their suffixes do.
    private bool IsVerbWithSuffix(Candidate candidate) => (candidate.Ending, candidate.Stem) switch
    {
        ('い', [_, _, .., 'ナ']) => IsVerbForm(candidate.Stem[..^1], "未然形") || IsVerbForm(candidate.Stem[..^1], "テ形"),
        ('い', [_, _, .., 'タ']) or ('る', [_, .., 'ッ', 'ト']) => IsVerbForm(candidate.Stem[..^1], "連用形"),
        ('る', [_, .., var vowel, 'レ']) when Kana.Vowel(vowel) == 'あ' => IsVerbForm(candidate.Stem[..^1], "未然形"),
        _ => false,
    };

    private bool IsVerbForm(string katakana, string form) => InEitherScript(katakana).Any(word => IsForm(word, form)) || ContinuesNewVerb(katakana);

    // ググラれる, ググレた and ググッテる, where ググる was found too.
    private bool IsFormOfNewVerb(Candidate candidate) =>
        candidate.Kind != StemKinds.Adjective && candidate.Evidence.All(seen => seen.Context.CanFollow(StemKinds.Vowel)) && ContinuesNewVerb(candidate.Stem);

    private bool ContinuesNewVerb(string katakana) => katakana switch
    {
        [.. var stem, 'ッ', 'テ'] => IsVerbStem(stem),
        [.. var stem, 'ラ' or 'リ' or 'レ' or 'テ'] => IsVerbStem(stem),
        _ => false,
    };

    private bool IsVerbStem(string stem) => stem.Length >= StemScanner.ShortestStem && (_lemmas.Contains(stem + 'る') || IsListed(stem + 'る'));

    // A listed word runs on from the stem into the context (ガッツり), or the stem is a form of a listed verb that
    // the context can follow (ワカラない, フラれた, ノリます, イケテる).
    private bool IsAnotherWord(Candidate candidate, Context context)
    {
        string stem = Kana.ToHiragana(candidate.Stem), rest = context.Hiragana;
        return Enumerable.Range(1, rest.Length).Any(length => dictionary.Lookup(stem + rest[..length]).Any(word => word.Pos.Tag is "動詞" or "副詞" && rest[0] != candidate.Ending))
            || (candidate.Kind != StemKinds.Adjective && context.CanFollow(StemKinds.Vowel)
                && dictionary.Lookup(stem).Any(word => IsForm(word, "テ形") || (rest[0] != 'る' && (IsForm(word, "未然形") || IsForm(word, "連用形")))));
    }
}
