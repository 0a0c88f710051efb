namespace Kuzure.Variants;

/// <summary>Judges any two spellings.</summary>
internal sealed class PairJudge
{
    private readonly KatakanaJudge _katakana;
    private readonly KanjiJudge _kanji;

    public PairJudge(Analyzer analyzer, Measure measure, VariantCounts? corpus)
    {
        var headwords = new Headwords(analyzer);
        _katakana = new KatakanaJudge(measure, headwords, corpus is null ? null : new ContextSimilarity(corpus));
        _kanji = new KanjiJudge(headwords);
    }

    public VariantVerdict Compare(string a, string b)
    {
        double score = Score(a, b);
        return new VariantVerdict(score >= KatakanaJudge.Even, score);
    }

    private double Score(string a, string b)
    {
        if (a == b || a.Length == 0 || b.Length == 0 || Math.Max(a.Length, b.Length) > 2 * Word.Longest)
        {
            return a == b ? 1 : 0;
        }

        // What the two share in other scripts is set aside: ユーザ名, ユーザー名.
        int start = 0, end = 0, shorter = Math.Min(a.Length, b.Length);
        while (start < shorter && a[start] == b[start] && !Script.ContinuesKatakana(a[start]))
        {
            start++;
        }

        while (start + end < shorter && a[^(end + 1)] == b[^(end + 1)] && !Script.ContinuesKatakana(a[^(end + 1)]))
        {
            end++;
        }

        return Script.IsKatakana(a.AsSpan(start..^end)) && Script.IsKatakana(b.AsSpan(start..^end))
            ? _katakana.Score(a[start..^end], b[start..^end])
            : _kanji.CanBeOneWord(Script.Widen(a), Script.Widen(b)) ? 1 : 0;
    }
}
