using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;

namespace Kuzure.Discovery.Judging;

/// <summary>The independent uses of a string in the text: those that differ in the few characters around it.</summary>
/// <param name="Text">The analysed sample.</param>
/// <param name="Spelling">The string.</param>
/// <param name="Starts">Where each use starts.</param>
internal sealed record Usage(MarkedText Text, string Spelling, int[] Starts)
{
    // More uses would not change a verdict. The lines are in no order, so the first are a fair sample.
    private const int MostUses = 1000;

    // Uses that agree this far on both sides are copies of one another, as in a chant or a bot's posts.
    private const int Surroundings = 3;

    public int Count => Starts.Length;

    public int Length => Spelling.Length;

    public static Usage Of(MarkedText text, string spelling, IEnumerable<int> places) =>
        new(text, spelling, [.. places.DistinctBy(at => Around(text, at, at + spelling.Length)).Take(MostUses)]);

    public Usage Where(Func<int, bool> keeps) => this with { Starts = [.. Starts.Where(keeps)] };

    /// <summary>The share of the uses of which something holds, given their starts.</summary>
    public double Share(Func<int, bool> holds) => (double)Starts.Count(holds) / Count;

    public bool Mostly(Func<int, bool> holds) => 2 * Starts.Count(holds) >= Count;

    /// <summary>The share of the uses in which a sign, a particle or a whole word comes before.</summary>
    public double OpenShare() => Share(at => Text.IsSign(at - 1) || Text.Chars[at - 1] == 'を' || FollowsParticle(at));

    public bool FollowsOnlyParticles() => Starts.All(at => Text.ClassAt(at - 1) == TokenClass.Particle && Text.Has(at, Mark.Start)) && Count < 10;

    /// <summary>The share of the commonest letter just before the string.</summary>
    public double LeftLetterShare() => LetterShare(Starts.Select(at => at - 1));

    /// <summary>The share of the commonest letter at some places next to the string. All digits are one letter.</summary>
    public double LetterShare(IEnumerable<int> places) => places
        .Where(at => !Text.IsSign(at))
        .CountBy(at => Text.Scripts[at] == CharType.Digit ? '0' : Text.Chars[at])
        .Select(letter => (double)letter.Value / Count)
        .DefaultIfEmpty()
        .Max();

    private static (ulong Left, ulong Right) Around(MarkedText text, int start, int end) =>
        (Side(text, start - 1, -1), Side(text, end, 1));

    private static ulong Side(MarkedText text, int from, int step)
    {
        ulong chars = 0;
        for (int i = 0; i < Surroundings && text.Chars[from + (i * step)] is not '\n' and var c; i++)
        {
            chars = (chars << 16) | c;
        }

        return chars;
    }

    private bool FollowsParticle(int at) => Text.Has(at, Mark.Start) && Text.ClassAt(at - 1) == TokenClass.Particle
        || "がはにのもとで".Contains(Text.Chars[at - 1]);
}
