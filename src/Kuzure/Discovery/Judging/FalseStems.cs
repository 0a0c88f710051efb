using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that conjugate only because another predicate in them does.</summary>
internal sealed class FalseStems(MarkedText text, KnownWords known, IReadOnlyList<ConjugatingStem> stems)
{
    // A part is bound to a word if this share of its uses are in that word.
    private const double BoundShare = 0.4;

    private readonly ILookup<string, ConjugatingStem> _found = stems.ToLookup(word => word.Stem);

    private readonly Concordance _parts = new(
        text, [], stems.SelectMany(word => word.Stem.Select((_, cut) => word.CommonestForm[cut..])));

    public string? Why(ConjugatingStem word) => word.IsKnown ? null
        : HoldsFoundWord(word) ? "hasfound"
        : IsFormOfKnownVerb(word) ? "form"
        : LacksOkurigana(word) ? "okurigana"
        : Seam.In(word.Evidence).Select(seam => WhyAt(seam, word)).FirstOrDefault(why => why is not null);

    private string? WhyAt(Seam seam, ConjugatingStem word)
    {
        if (seam.IsInPhrase || seam.IsAfterFirmWord)
        {
            return "phrase";
        }

        bool isBeforePredicate = seam.Mostly(at => Conjugates(at) && text.TokenEnd(at) >= at + seam.Right.Length + (word.Row.IsVowelStem ? 0 : 1));
        if (!isBeforePredicate)
        {
            return null;
        }

        if (seam.Mostly(at => text.ClassAt(at - 1) == TokenClass.Predicate && text.ClassAt(at) != TokenClass.Predicate))
        {
            return "suffix";
        }

        // ムカ|つく, or も|ふる in a text where nothing else falls.
        bool isLeftBound = _parts.Count(word.Stem) >= BoundShare * _parts.Count(seam.Left);
        bool isRightBound = _parts.Count(word.CommonestForm) >= BoundShare * _parts.Count(word.CommonestForm[seam.Cut..]);
        return (seam.Cut == 1 ? isRightBound && !seam.IsBeforeFirmWord : isLeftBound && !known.HasNoun(seam.Left)) ? null : "free";
    }

    private bool Conjugates(int at) => text.ClassAt(at) is TokenClass.Predicate or TokenClass.Affix or TokenClass.Particle;

    // ふぁぼられる and またふぁぼる, where ふぁぼる was found too.
    private bool HoldsFoundWord(ConjugatingStem word) => Enumerable.Range(1, word.Stem.Length - 1).Any(cut =>
        _found[word.Stem[..cut]].Any(first => first.Row.Forms.Contains(word.Stem[cut]) && IsNewAndCommoner(first, word))
        || _found[word.Stem[cut..]].Any(last => last.Row == word.Row && IsNewAndCommoner(last, word) && last.Evidence.Count > 1.5 * word.Evidence.Count));

    private static bool IsNewAndCommoner(ConjugatingStem other, ConjugatingStem word) => !other.IsKnown && 3 * other.Evidence.Count > word.Evidence.Count;

    // 追える is a form of 追う.
    private bool IsFormOfKnownVerb(ConjugatingStem word) =>
        word.Row.IsVowelStem
        && word.Stem is [.. { Length: > 0 } stem, var last]
        && ConjugationRow.All.Any(row => !row.IsVowelStem && row.Forms.Contains(Kana.ToHiragana(last)) && (known.HasPredicate(stem + row.Ending) || known.HasPredicate(Kana.ToHiragana(stem) + row.Ending)));

    // 変る is 変わる.
    private bool LacksOkurigana(ConjugatingStem word) => Kanji.Is(word.Stem[^1])
        && Enumerable.Range('ぁ', 'ん' - 'ぁ').Any(kana => known.Lookup($"{word.Stem}{(char)kana}{word.Row.Ending}").Any(listed => ConjugationRow.Of(listed.Pos) == word.Row));
}
