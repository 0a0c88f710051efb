using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that are used as nouns are, but are phrases, compounds or noisy spellings.</summary>
internal sealed class FalseNouns(MarkedText text, KnownWords known, IReadOnlyList<NounUse> nouns)
{
    private const double LeastDoubtShare = 0.6;

    // Hiragana are so common that their parts often meet by chance, even in a word.
    private const double LeastCohesion = 0.6;
    private const double LeastCohesionOfHiragana = 0.3;
    private const double LeastCohesionOfAffix = 0.8;

    private readonly HashSet<string> _found = [.. nouns.Select(noun => noun.Spelling)];

    private readonly Concordance _parts = new(
        text, [], nouns.SelectMany(noun => noun.Spelling.Select((_, cut) => noun.Spelling[cut..])));

    public string? Why(NounUse noun)
    {
        var usage = noun.Usage;
        if (noun.IsKnown)
        {
            return usage.Mostly(at => text.ClassAt(at) == TokenClass.Noun) ? null : "notnoun";
        }

        if (usage.Mostly(at => IsKnownToken(at, at + usage.Length)))
        {
            return "noisy";
        }

        if (usage.Share(at => text.HasDoubt(at, at + usage.Length)) < LeastDoubtShare)
        {
            return "nodoubt";
        }

        if (noun.Spelling.All(c => Kana.IsKatakana(c) || c == 'ー'))
        {
            return KatakanaNouns.IsRespelling(noun.Spelling, known.Has) ? "respelled"
                : KatakanaNouns.IsCompound(noun.Spelling, IsWord) ? "katacompound" : null;
        }

        return HoldsFoundWord(noun.Spelling) ? "hasfound" : Seam.In(usage).Select(WhyAt).FirstOrDefault(why => why is not null);
    }

    private string? WhyAt(Seam seam)
    {
        if (seam.IsInPhrase || seam.Mostly(at => Follower.At(text, at) is { Role: FollowerRole.Title }))
        {
            return "phrase";
        }

        bool hasFirmWord = seam.IsAfterFirmWord || seam.IsBeforeFirmWord;
        bool hasHiragana = Kana.IsHiragana(seam.Left[^1]) || Kana.IsHiragana(seam.Right[0]);
        bool hasUnknown = seam.Mostly(at => text.ClassAt(at - 1) == TokenClass.Unknown || text.ClassAt(at) == TokenClass.Unknown);
        bool isAllHiragana = seam.Usage.Spelling.All(Kana.IsHiragana);
        if (hasFirmWord && (IsWord(seam.Left) && IsWord(seam.Right) || !hasUnknown) && !isAllHiragana)
        {
            return "compound";
        }

        double cohesion = Cohesion(seam);
        double least = !hasHiragana && seam.Mostly(at => IsAffix(at - 1) || IsAffix(at)) ? LeastCohesionOfAffix
            : hasFirmWord || !hasHiragana ? LeastCohesion
            : LeastCohesionOfHiragana;
        SampleSearch.Log($"C {seam.Left}|{seam.Right} {cohesion:F2} {least}"); // DEBUG
        return cohesion < least ? $"loose{cohesion:F2}/{least}" : null;
    }

    // Normalised pointwise mutual information: 0 if the parts meet by chance, and 1 if they are never apart.
    private double Cohesion(Seam seam)
    {
        double size = text.Chars.Length;
        double together = _parts.Count(seam.Usage.Spelling);
        double byChance = _parts.Count(seam.Left) * (_parts.Count(seam.Right) / size);
        return Math.Log(together / byChance) / Math.Log(size / together);
    }

    // このぬぽみ and ぬぽみ好き, where ぬぽみ is mostly used without them.
    private bool HoldsFoundWord(string spelling) => Enumerable.Range(1, spelling.Length - 1)
        .SelectMany(cut => (string[])[spelling[..cut], spelling[cut..]])
        .Any(part => _found.Contains(part) && _parts.Count(part) > 2 * _parts.Count(spelling));

    private bool IsAffix(int at) => text.ClassAt(at) is TokenClass.Affix or TokenClass.Number;

    private bool IsWord(string part) => known.Has(part) || _found.Contains(part);

    private bool IsKnownToken(int start, int end) =>
        text.Has(start, Mark.Start) && text.ClassAt(start) != TokenClass.Unknown && text.TokenEnd(start) >= end;
}
