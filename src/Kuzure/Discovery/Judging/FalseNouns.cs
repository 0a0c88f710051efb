using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that are used as nouns are, but are phrases, compounds or noisy spellings.</summary>
internal sealed class FalseNouns(MarkedText text, Concordance concordance, KnownWords known, IEnumerable<NounUse> nouns)
{
    private const double Most = 0.5;
    private const double LeastDoubtShare = 0.6;
    private const double LeastCohesion = 0.3;
    private const double LeastCohesionOfWords = 0.6;
    private const int ShortestKatakanaPart = 3;

    private readonly HashSet<string> _found = [.. nouns.Select(noun => noun.Spelling)];

    public string? Why(NounUse noun)
    {
        var usage = noun.Usage;
        string w = noun.Spelling;
        if (noun.IsKnown)
        {
            return usage.Share(at => text.ClassAt(at) == TokenClass.Noun) < Most ? "notnoun" : null;
        }

        if (usage.Share(at => IsKnownToken(at, at + w.Length)) >= Most)
        {
            return "noisy";
        }

        if (usage.Share(at => text.HasDoubt(at, at + w.Length)) < LeastDoubtShare)
        {
            return "nodoubt";
        }

        if (w.All(c => Kana.IsKatakana(c) || c == 'ー'))
        {
            return Respellings(w).Any(known.Has) ? "respelled" : IsKatakanaCompound(w, true) ? "katacompound" : null;
        }

        for (int cut = 1; cut < w.Length; cut++)
        {
            if (usage.Share(at => text.Has(at + cut, Mark.Bound)) < Most && WhyAt(usage, cut) is { } why)
            {
                return $"{why}@{cut}";
            }
        }

        return null;
    }

    private static IEnumerable<string> Respellings(string katakana)
    {
        for (int i = 1; i < katakana.Length; i++)
        {
            if ("ーッァィゥェォ".Contains(katakana[i]) && katakana.Length > ShortestKatakanaPart)
            {
                yield return katakana.Remove(i, 1);
            }
        }

        if (katakana.Length > ShortestKatakanaPart)
        {
            yield return katakana + 'ー';
        }
    }

    private string? WhyAt(Usage usage, int cut)
    {
        string w = usage.Spelling;
        var (left, right) = (w[..cut], w[cut..]);
        double whole = concordance.Count(w);
        if (new[] { left, right }.Any(part => _found.Contains(part) && whole < Most * concordance.Count(part)))
        {
            return "hasfound";
        }

        if (usage.Share(at => text.Has(at + cut, Mark.Start)) < Most)
        {
            return null;
        }

        double chance = (double)concordance.Count(left) * concordance.Count(right) / text.Chars.Length;
        double cohesion = Math.Log(whole / chance) / Math.Log(text.Chars.Length / whole);
        bool hasHiragana = Kana.IsHiragana(left[^1]) || Kana.IsHiragana(right[0]);
        bool areWords = IsWord(left) && IsWord(right);
        bool hasFirmPart = IsFirmWord(left) || IsFirmWord(right);
        if (areWords && hasFirmPart)
        {
            return "compound";
        }

        if (!hasHiragana && usage.Share(at => IsGrammar(at + cut - 1) || IsGrammar(at + cut)) >= Most && cohesion < 0.8)
        {
            return $"affix{cohesion:F2}";
        }

        return cohesion < (hasFirmPart || !hasHiragana ? LeastCohesionOfWords : LeastCohesion) ? $"loose{cohesion:F2}" : null;
    }

    private bool IsGrammar(int at) => text.ClassAt(at) is TokenClass.Affix or TokenClass.Number;

    private bool IsWord(string part) => known.Has(part) || _found.Contains(part);

    private bool IsFirmWord(string part) => LineMarker.IsFirm(part) && known.Has(part);

    private bool IsKnownToken(int start, int end) =>
        text.Has(start, Mark.Start) && text.ClassAt(start) != TokenClass.Unknown && text.TokenEnd(start) >= end;

    // Nearly every pair of katakana is some word, so only one part may be that short: ガチファン, but not スマブラ.
    private bool IsKatakanaCompound(string katakana, bool allowsShort)
    {
        for (int cut = 2; cut <= katakana.Length - 2; cut++)
        {
            string rest = katakana[cut..];
            bool isShort = cut < ShortestKatakanaPart;
            bool restMayBeShort = allowsShort && !isShort;
            if ((allowsShort || !isShort) && IsWord(katakana[..cut])
                && (((restMayBeShort || rest.Length >= ShortestKatakanaPart) && IsWord(rest))
                    || IsKatakanaCompound(rest, restMayBeShort)))
            {
                return true;
            }
        }

        return false;
    }
}
