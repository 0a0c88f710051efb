using Kuzure.Variants.KanjiWords;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>Judges any two spellings.</summary>
internal sealed class PairJudge
{
    private const int LongestPhrase = 2 * WrittenWord.Longest;

    private readonly KatakanaJudge _katakana;
    private readonly KatakanaWords? _words;
    private readonly KanjiJudge _kanji;

    public PairJudge(Analyzer analyzer, Measure measure, VariantCounts? corpus)
    {
        var headwords = new Headwords(analyzer);
        _katakana = new KatakanaJudge(measure, headwords, corpus is null ? null : new ContextSimilarity(corpus));
        _words = measure == Measure.Learned ? new KatakanaWords(headwords) : null;
        _kanji = new KanjiJudge(headwords);
    }

    public VariantVerdict Compare(string a, string b)
    {
        double score = a == b ? 1 : Score(a, b);
        return new VariantVerdict(score >= KatakanaJudge.Even, score);
    }

    // Two spellings without what they share in other scripts than katakana: ユーザ and ユーザー, before 名.
    private static (string A, string B) KatakanaParts(string a, string b)
    {
        int start = 0, end = 0, shorter = Math.Min(a.Length, b.Length);
        while (start < shorter && IsShared(start))
        {
            start++;
        }

        while (start + end < shorter && IsShared(^(end + 1)))
        {
            end++;
        }

        return (a[start..^end], b[start..^end]);

        bool IsShared(Index at) => a[at] == b[at] && !Script.ContinuesKatakana(a[at]);
    }

    private double Score(string a, string b)
    {
        if (a.Length is 0 or > LongestPhrase || b.Length is 0 or > LongestPhrase)
        {
            return 0;
        }

        var (first, second) = KatakanaParts(a, b);
        if (Script.IsKatakana(first) && Script.IsKatakana(second))
        {
            return ScoreKatakana(Script.Widen(first), Script.Widen(second));
        }

        bool areOne = Senses.AreOne(a, b) || _kanji.CanBeOneWord(Script.Widen(a), Script.Widen(b));
        return areOne || _kanji.DifferInOneKanji(a, b) ? 1 : 0;
    }

    // What the dictionary says puts a pair on one side of even, and the learned score orders it there.
    private double ScoreKatakana(string a, string b)
    {
        double score = _katakana.Score(a, b);
        return _words?.Verdict(a, b) switch
        {
            true when score < KatakanaJudge.Even => KatakanaJudge.Even + score,
            false when score >= KatakanaJudge.Even => Math.Min(1 - score, Math.BitDecrement(KatakanaJudge.Even)),
            _ => score,
        };
    }
}
