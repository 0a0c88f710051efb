using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>A place inside a string at which the analyser usually splits it.</summary>
/// <param name="Usage">The uses of the string.</param>
/// <param name="Cut">How many characters come before the place.</param>
internal sealed record Seam(Usage Usage, int Cut)
{
    public string Left => Usage.Spelling[..Cut];

    public string Right => Usage.Spelling[Cut..];

    /// <summary>Whether the token before it is a known word, too long to be there by accident.</summary>
    public bool IsAfterFirmWord => Mostly(at => Text.Has(at - 1, Mark.Firm));

    public bool IsBeforeFirmWord => Mostly(at => Text.Has(at, Mark.Firm));

    /// <summary>Whether it comes between a word and its particle, or after a phrase: 肩|がこる, あの|国.</summary>
    public bool IsInPhrase =>
        Mostly(IsBeforeCaseParticle) || Mostly(IsAfterParticle) || Mostly(IsAfterDeterminer);

    // Two kana that begin a new word are often taken for particles.
    private bool IsAfterTwoKana => Cut == 2 && Left.All(Kana.IsHiragana);

    private MarkedText Text => Usage.Text;

    public static IEnumerable<Seam> In(Usage usage) => Enumerable.Range(1, usage.Length - 1)
        .Select(cut => new Seam(usage, cut))
        .Where(seam => seam.Mostly(at => usage.Text.Has(at, Mark.Start) && !usage.Text.Has(at, Mark.Bound)));

    public bool TouchesClass(TokenClass tokenClass) =>
        Mostly(at => Text.ClassAt(at - 1) == tokenClass || Text.ClassAt(at) == tokenClass);

    /// <summary>Whether something holds of the place in most uses.</summary>
    public bool Mostly(Func<int, bool> holds) => Usage.Mostly(start => holds(start + Cut));

    // Between hiragana a particle proves nothing, for a new word is often split at one.
    private bool IsBeforeCaseParticle(int at) =>
        Text.Scripts[at - 1] != CharType.Hiragana
        && Text.ClassAt(at) == TokenClass.Particle
        && Follower.At(Text, at) is { Role: FollowerRole.Case };

    private bool IsAfterParticle(int at) =>
        LeavesHiragana(at) && Text.ClassAt(at - 1) == TokenClass.Particle && !IsAfterTwoKana;

    private bool IsAfterDeterminer(int at) =>
        LeavesHiragana(at) && Text.ClassAt(at - 1) == TokenClass.Other && Text.Chars[at - 1] is 'の' or 'な';

    private bool LeavesHiragana(int at) => Text.Scripts[at] != CharType.Hiragana;
}
