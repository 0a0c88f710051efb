using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that conjugate only because another predicate in them does.</summary>
internal sealed class FalseStems(
    MarkedText text, AnalyzerWords known, Concordance parts, IEnumerable<ConjugatingStem> stems)
{
    // A part is bound to a word if this share of its uses are in that word.
    private const double BoundShare = 0.4;

    // A known word has other uses, even if the text is too small to show them.
    private const int UnseenUses = 20;

    // What comes before a known verb in a word is short, as in ムカつく; in hiragana, one more.
    private const int LongestHead = 2;

    // A word gives way to one that it ends in, if that has this many times its uses.
    private const double FarCommoner = 1.5;

    private readonly ILookup<string, ConjugatingStem> _found =
        stems.Where(word => !word.IsKnown).ToLookup(word => word.Stem);

    public bool Contains(ConjugatingStem word)
    {
        if (word.IsKnown)
        {
            return false;
        }

        return IsFormOfKnownVerb(word)
            || LacksOkurigana(word)
            || Enumerable.Range(1, word.Stem.Length - 1).Any(cut => HoldsFoundWord(word, cut) || EndsInVerb(word, cut))
            || Seam.In(word.Evidence).Any(seam => IsPhrase(word, seam));
    }

    // 遊んでる, 寝落ちしてる and 追える.
    private bool IsFormOfKnownVerb(ConjugatingStem word)
    {
        if (!word.Row.IsVowelStem || word.Stem is not [.. { Length: > 0 } head, var last])
        {
            return false;
        }

        return known.HasPredicate(word.Stem)
            || word.Stem is [.., 'し' or 'っ' or 'い', 'て'] or [.., 'ん', 'で'] or [.., 'さ' or 'ら', 'れ' or 'せ']
            || ConjugationRow.All.Any(row => row.Forms.Contains(last) && known.Has(head + row.Ending, row));
    }

    // 変る is 変わる.
    private bool LacksOkurigana(ConjugatingStem word) =>
        Kanji.Is(word.Stem[^1])
        && Enumerable.Range('ぁ', 'ん' - 'ぁ')
            .Any(kana => known.Has($"{word.Stem}{(char)kana}{word.Row.Ending}", word.Row));

    // ふぁぼれる and またふぁぼる, where ふぁぼる was found too.
    private bool HoldsFoundWord(ConjugatingStem word, int cut)
    {
        int uses = word.Evidence.Count;
        return _found[word.Stem[..cut]].Any(first => first.Row.Forms.Contains(word.Stem[cut]))
            || _found[word.Stem[cut..]].Any(last => last.Row == word.Row && last.Evidence.Count > FarCommoner * uses);
    }

    // 雨降る and なと思う: a known word with its kanji, after something that is free to occur without it.
    private bool EndsInVerb(ConjugatingStem word, int cut) =>
        Kanji.Is(word.Stem[cut])
        && known.HasPredicate(word.Lemma[cut..])
        && (Kana.IsHiragana(word.Stem[cut - 1]) || !IsBound(word.Stem[..cut], word.Stem));

    private bool IsPhrase(ConjugatingStem word, Seam seam)
    {
        if (seam.IsInPhrase || seam.IsAfterFirmWord)
        {
            return true;
        }

        if (!seam.Mostly(at => StartsEnding(word, seam, at)))
        {
            return false;
        }

        // も|ふる is a word in a text where little else falls.
        if (seam.Cut == 1 && Kana.IsHiragana(word.Stem[0]))
        {
            return !IsBound(word.CommonestForm[seam.Cut..], word.CommonestForm);
        }

        // ムカ|つく is a word, and しわ|に|なる, もた|ない and お得感|ある are not.
        bool isAfterGrammar = seam.Mostly(at => (text.ClassAt(at - 1), text.ClassAt(at))
            is (TokenClass.Particle or TokenClass.Affix, _) or (TokenClass.Predicate, not TokenClass.Predicate));
        bool isAfterWords = seam.Cut > (seam.Left.All(Kana.IsHiragana) ? LongestHead + 1 : LongestHead);
        return isAfterGrammar || isAfterWords || !IsBound(seam.Left, word.Stem);
    }

    // Whether the token after a seam is a known word that conjugates, and takes in the rest of the stem and its ending.
    private bool StartsEnding(ConjugatingStem word, Seam seam, int at) =>
        text.ClassAt(at) is TokenClass.Predicate or TokenClass.Affix or TokenClass.Particle
        && text.TokenEnd(at) >= at + seam.Right.Length + (word.Row.IsVowelStem ? 0 : 1);

    private bool IsBound(string part, string whole) =>
        parts.Count(whole) >= BoundShare * (parts.Count(part) + (IsKanjiWord(part) ? UnseenUses : 0));

    private bool IsKanjiWord(string part) => part.All(Kanji.Is) && known.Has(part);
}
