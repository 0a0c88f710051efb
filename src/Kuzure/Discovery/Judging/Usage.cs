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
    private const int MostUses = 300;

    // Uses that agree this far on both sides are copies of one another, as in a chant or a bot's posts.
    private const int Surroundings = 3;

    private const double LeastOpenShare = 0.3;

    // A piece of a longer word has the same letter beside it nearly every time.
    private const double MostLetterShare = 0.7;

    public int Count => Starts.Length;

    public int Length => Spelling.Length;

    /// <summary>The character after each use.</summary>
    public IEnumerable<char> NextChars => Starts.Select(at => Text.Chars[at + Length]);

    public static Usage Of(MarkedText text, string spelling, IEnumerable<int> places) =>
        new(text, spelling, [.. places.DistinctBy(at => Around(text, at, at + spelling.Length)).Take(MostUses)]);

    public Usage Where(Func<int, bool> keeps) => this with { Starts = [.. Starts.Where(keeps)] };

    /// <summary>The share of the uses of which something holds, given their starts.</summary>
    public double Share(Func<int, bool> holds) => (double)Starts.Count(holds) / Count;

    public bool Mostly(Func<int, bool> holds) => 2 * Starts.Count(holds) >= Count;

    /// <summary>Whether it often comes after a sign or a particle, and not always after one letter.</summary>
    public bool StartsWord() =>
        Share(at => Text.IsSign(at - 1) || FollowsParticle(at)) >= LeastOpenShare
        && AreVaried(Starts.Where(at => !IsAfterPhrase(at)).Select(at => at - 1));

    /// <summary>Whether no one letter is at these places beside most uses. All digits count as one letter.</summary>
    public bool AreVaried(IEnumerable<int> places) => places
        .Where(at => !Text.IsSign(at))
        .CountBy(at => Text.Scripts[at] == CharType.Digit ? '0' : Text.Chars[at])
        .All(letter => letter.Value <= MostLetterShare * Count);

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

    // It does not wait for the analyser, which may have run the particle into the unknown word.
    private bool FollowsParticle(int at) =>
        (Text.Has(at, Mark.Start) && Text.ClassAt(at - 1) == TokenClass.Particle)
        || Follower.IsParticleKana(Text.Chars[at - 1]);

    // A particle after a whole word is no part of the next, even if it is always the same one: 沼にぬぽる.
    private bool IsAfterPhrase(int at) =>
        Text.Chars[at - 1] == 'を'
        || (Follower.IsParticleKana(Text.Chars[at - 1])
            && (Text.Has(at - 2, Mark.Firm) || Text.Scripts[at - 2] is CharType.Kanji or CharType.Katakana)
            && Text.Has(at - 1, Mark.Start)
            && Text.ClassAt(at - 2) != TokenClass.Unknown);
}
