using System.Text;
using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;

namespace Kuzure.Discovery.Judging;

/// <summary>A string that is used as a noun.</summary>
internal sealed record NounUse(Usage Usage, string SubTag, double Score, bool IsKnown)
{
    public string Spelling => Usage.Spelling;
}

/// <summary>Decides whether a string is used as a noun, by the particles and the variety on both its sides.</summary>
internal sealed class NounJudge(MarkedText text, Concordance concordance, AnalyzerWords known, Demands demands)
{
    // The shares of the uses that must come before some follower, and before a case particle.
    private const double LeastFollowedShare = 0.25;
    private const double LeastCaseShare = 0.1;

    // With this share of する or of さん after it, a noun is a サ変名詞 or a name.
    private const double TaggingShare = 0.15;

    public NounUse? Judge(Proposal proposal)
    {
        string spelling = proposal.Spelling;
        bool isRun = spelling.Length > 2 && (KatakanaRuns.Is(spelling) || Ascii.IsValid(spelling));
        int leastUses = isRun ? demands.Run : demands.Noun;
        if (spelling.Length < 2 || concordance.Count(spelling) < leastUses)
        {
            return null;
        }

        var usage = Usage.Of(text, spelling, FreePlaces(spelling));
        var followers = Array.ConvertAll(usage.Starts, at => Follower.At(text, at + spelling.Length));
        if (usage.Count < leastUses || !TakesParticles(followers, isRun) || !IsWhole(usage, followers))
        {
            return null;
        }

        string subTag = ShareOf(FollowerRole.Title) >= TaggingShare ? JumanSubTag.Person
            : ShareOf(FollowerRole.Verbal) >= TaggingShare ? JumanSubTag.VerbalNoun
            : JumanSubTag.CommonNoun;
        double score = followers.Where(follower => follower is { IsParticle: true })
            .CountBy(particle => particle!.Index)
            .Sum(particle => Math.Log2(1 + particle.Value));
        return new NounUse(usage, subTag, score, known.Has(spelling));

        double ShareOf(FollowerRole role) => (double)followers.Count(follower => follower?.Role == role) / usage.Count;
    }

    public FoundWord Describe(NounUse noun)
    {
        var usage = noun.Usage;
        var beforeParticle = usage.Starts.Where(at => Follower.At(text, at + usage.Length) is { IsParticle: true });
        string example = text.Example(beforeParticle, usage.Length);
        var pos = new PartOfSpeech(JumanTag.Noun, noun.SubTag, "*", "*");
        return new FoundWord(noun.Spelling, pos, noun.Score, text.Uses(FreePlaces(noun.Spelling)), example);
    }

    private static bool TakesParticles(Follower?[] followers, bool isRun)
    {
        var cases = Array.FindAll(followers, follower => follower?.Role == FollowerRole.Case);
        return cases.Length >= LeastCaseShare * followers.Length
            && (isRun ? followers : cases).Any(other => other is { IsParticle: true } && other != cases[0])
            && followers.Count(follower => follower is not null) >= LeastFollowedShare * followers.Length;
    }

    private static bool IsWhole(Usage usage, Follower?[] followers) =>
        usage.StartsWord()
        && usage.AreVaried(usage.Starts.Where((_, i) => followers[i] is null).Select(at => at + usage.Length));

    private IEnumerable<int> FreePlaces(string spelling) =>
        concordance.Places(spelling).Where(at => !text.Has(at + spelling.Length, Mark.Bound));
}
