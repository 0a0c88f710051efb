using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that are used as nouns are, but are phrases, compounds or noisy spellings.</summary>
/// <param name="text">The analysed sample.</param>
/// <param name="known">The words that the analyser has.</param>
/// <param name="parts">Counts the beginnings and the ends of the strings.</param>
/// <param name="nouns">All the strings that are used as nouns.</param>
/// <param name="predicates">The verbs and adjectives that were found.</param>
internal sealed class FalseNouns(
    MarkedText text,
    AnalyzerWords known,
    Concordance parts,
    IEnumerable<NounUse> nouns,
    IEnumerable<FoundWord> predicates)
{
    private const double LeastDoubtShare = 0.6;

    // Hiragana are so common that they often meet by chance, even those of a word. An affix fits any word.
    private const double LeastCohesion = 0.6;
    private const double LeastCohesionOfHiragana = 0.3;
    private const double LeastCohesionOfAffix = 0.8;

    private readonly HashSet<string> _found = [.. nouns.Select(noun => noun.Spelling)];

    private readonly ILookup<string, ConjugationRow> _stems =
        predicates.ToLookup(word => word.Lemma[..^1], word => ConjugationRow.Of(word.Pos)!);

    public bool Contains(NounUse noun)
    {
        var (usage, spelling) = (noun.Usage, noun.Spelling);
        if (noun.IsKnown)
        {
            return !usage.Mostly(at => text.ClassAt(at) == TokenClass.Noun);
        }

        bool isNoisySpelling = usage.Mostly(at => IsKnownToken(at, at + usage.Length));
        if (isNoisySpelling || usage.Share(at => text.HasDoubt(at, at + usage.Length)) < LeastDoubtShare)
        {
            return true;
        }

        return KatakanaRuns.Is(spelling)
            ? KatakanaRuns.IsRespelling(spelling, known.Has) || KatakanaRuns.IsCompound(spelling, IsWord)
            : Enumerable.Range(1, spelling.Length - 1).Any(cut => HoldsFoundWord(spelling, cut))
                || Seam.In(usage).Any(ComesApart);
    }

    private bool ComesApart(Seam seam)
    {
        if (seam.IsInPhrase || seam.Mostly(at => Follower.At(text, at) is { Role: FollowerRole.Title }))
        {
            return true;
        }

        // 男子|校 and お寺|巡り. A new word in hiragana may hold a known one by accident.
        bool hasFirmWord = seam.IsAfterFirmWord || seam.IsBeforeFirmWord;
        bool joinsWords = (IsWord(seam.Left) && IsWord(seam.Right)) || !seam.TouchesClass(TokenClass.Unknown);
        if (hasFirmWord && joinsWords && !seam.Usage.Spelling.All(Kana.IsHiragana))
        {
            return true;
        }

        bool hasHiragana = Kana.IsHiragana(seam.Left[^1]) || Kana.IsHiragana(seam.Right[0]);
        bool hasAffix = seam.TouchesClass(TokenClass.Affix) || seam.TouchesClass(TokenClass.Number);
        return Cohesion(seam) < (hasHiragana, hasAffix, hasFirmWord) switch
        {
            (true, _, false) => LeastCohesionOfHiragana,
            (false, true, _) => LeastCohesionOfAffix,
            _ => LeastCohesion,
        };
    }

    // Normalised pointwise mutual information: 0 if the parts meet by chance, and 1 if they are never apart.
    private double Cohesion(Seam seam)
    {
        double size = text.Chars.Length;
        double together = parts.Count(seam.Usage.Spelling);
        double byChance = parts.Count(seam.Left) * (parts.Count(seam.Right) / size);
        return Math.Log(together / byChance) / Math.Log(size / together);
    }

    // ふぁぼること, where ふぁぼる was found; このぬぽみ and ぬぽみ好き, where ぬぽみ is mostly used without them.
    private bool HoldsFoundWord(string spelling, int cut) =>
        Enumerable.Range(0, cut)
            .SelectMany(start => _stems[spelling[start..cut]])
            .Any(row => row.Forms.Contains(spelling[cut]))
        || IsCommonerWord(spelling[..cut], spelling)
        || IsCommonerWord(spelling[cut..], spelling);

    private bool IsCommonerWord(string part, string whole) =>
        _found.Contains(part) && parts.Count(part) > 2 * parts.Count(whole);

    private bool IsWord(string part) => known.Has(part) || _found.Contains(part);

    private bool IsKnownToken(int start, int end) =>
        text.Has(start, Mark.Start) && text.ClassAt(start) != TokenClass.Unknown && text.TokenEnd(start) >= end;
}
