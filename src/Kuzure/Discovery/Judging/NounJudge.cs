using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;

namespace Kuzure.Discovery.Judging;

/// <summary>A string that is used as a noun.</summary>
internal sealed record NounUse(Usage Usage, string SubTag, double Score, bool IsKnown)
{
    public string Spelling => Usage.Spelling;
}

/// <summary>Decides whether a string is used as a noun, by the particles and the variety on both its sides.</summary>
internal sealed class NounJudge(MarkedText text, Concordance concordance, KnownWords known, Demands demands)
{
    private const double LeastParticleShare = 0.2;
    private const double LeastCaseShare = 0.1;
    private const double LeastOpenShare = 0.3;
    private const double MostLetterShare = 0.7;

    // With this share of する or of さん after it, a noun is a サ変名詞 or a name.
    private const double TaggingShare = 0.15;
    private const int MostExamples = 50;

    public NounUse? Judge(string spelling)
    {
        if (spelling.Length < 2 || concordance.Count(spelling) < demands.Noun)
        {
            return null;
        }

        var usage = Usage.Of(text, spelling, FreePlaces(spelling));
        var followers = Array.ConvertAll(usage.Starts, at => Follower.At(text, at + spelling.Length));
        var particles = followers.OfType<Follower>().Where(follower => follower.IsParticle).CountBy(f => f).ToList();
        if (usage.Count < demands.Noun || !TakesParticles(particles, usage.Count) || !IsWhole(usage, followers))
        {
            return null;
        }

        string subTag = ShareOf(FollowerRole.Title) >= TaggingShare ? JumanSubTag.Person
            : ShareOf(FollowerRole.Verbal) >= TaggingShare ? JumanSubTag.VerbalNoun
            : JumanSubTag.CommonNoun;
        double score = particles.Sum(particle => Math.Log2(1 + particle.Value));
        return new NounUse(usage, subTag, score, known.Has(spelling));

        double ShareOf(FollowerRole role) => (double)followers.Count(follower => follower?.Role == role) / usage.Count;
    }

    public FoundWord Describe(NounUse noun)
    {
        var usage = noun.Usage;
        var beforeParticle = usage.Starts.Where(at => Follower.At(text, at + usage.Length) is { IsParticle: true });
        string example = text.Example(beforeParticle.Take(MostExamples), usage.Length);
        var pos = new PartOfSpeech(JumanTag.Noun, noun.SubTag, "*", "*");
        return new FoundWord(noun.Spelling, pos, noun.Score, text.Uses(FreePlaces(noun.Spelling)), example);
    }

    private static bool TakesParticles(List<KeyValuePair<Follower, int>> particles, int uses)
    {
        var cases = particles.FindAll(particle => particle.Key.Role == FollowerRole.Case);
        return cases.Count > 1
            && cases.Sum(particle => particle.Value) >= LeastCaseShare * uses
            && particles.Sum(particle => particle.Value) >= LeastParticleShare * uses;
    }

    // A piece of a longer word has the same letter beside it nearly every time.
    private static bool IsWhole(Usage usage, Follower?[] followers)
    {
        var ends = usage.Starts.Where((_, i) => followers[i] is null).Select(at => at + usage.Length);
        return usage.OpenShare() >= LeastOpenShare
            && (usage.LeftLetterShare() <= MostLetterShare || usage.FollowsOnlyParticles())
            && usage.LetterShare(ends) <= MostLetterShare;
    }

    private IEnumerable<int> FreePlaces(string spelling) =>
        concordance.Places(spelling).Where(at => !text.Has(at + spelling.Length, Mark.Bound));
}
