using System.Numerics;
using System.Runtime.InteropServices;
using Kuzure.Discovery.Sampling;
using Kuzure.Lexicon;

namespace Kuzure.Discovery.Judging;

/// <summary>A string that is worth judging, and how often it was proposed.</summary>
internal readonly record struct Proposal(string Spelling, int Count);

/// <summary>
/// Proposes the strings that are worth judging: those that hold a doubtful place, and come before two different
/// particles or endings. They need not start or end where a token does.
/// </summary>
/// <param name="text">The analysed sample.</param>
/// <param name="includeKnown">Whether a single known word is proposed too.</param>
internal sealed class Proposals(MarkedText text, bool includeKnown)
{
    private const int LongestNoun = 20;
    private const int LongestStem = 10;

    // A string of more tokens is a phrase, even when each kana is one.
    private const int MostTokens = 5;
    private const int MostHiragana = 7;

    public List<Proposal> Nouns() => Gather((seen, from, to) =>
    {
        for (int end = from; end < to; end++)
        {
            if (Follower.At(text, end) is { IsParticle: true } follower)
            {
                bool isKnownNoun = includeKnown && text.ClassAt(end - 1) == TokenClass.Noun;
                int start = isKnownNoun ? text.TokenStart(end - 1) : DoubtBefore(end, LongestNoun);
                Note(seen, end, LongestNoun, start, follower.Index);
            }
        }
    });

    public List<Proposal> Stems() => Gather((seen, from, to) =>
    {
        var classifiers = new RowClassifiers();
        for (int end = from; end < to; end++)
        {
            int start = MayStartEnding(end) ? LatestStemStart(end) : 0;
            if (start > 0 && classifiers.Tells(RightContext.Read(text.Chars.AsSpan(end))))
            {
                Note(seen, end, LongestStem, start, text.Chars[end]);
            }
        }
    });

    private List<Proposal> Gather(Action<Dictionary<string, Sightings>, int, int> search)
    {
        var stretches = text.InStretches((from, to) =>
        {
            Dictionary<string, Sightings> seen = new(StringComparer.Ordinal);
            search(seen, from, to);
            return seen;
        });
        foreach (var (proposal, sightings) in stretches.Skip(1).SelectMany(seen => seen))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(stretches[0], proposal, out _) += sightings;
        }

        return
        [
            .. stretches[0]
                .Where(seen => BitOperations.PopCount(seen.Value.Followers) > 1)
                .Select(seen => new Proposal(seen.Key, seen.Value.Count)),
        ];
    }

    // The last doubtful place that a word with this end could hold, or 0.
    private int DoubtBefore(int end, int longest)
    {
        for (int at = end - 1; at >= end - longest && CanBeInWord(at); at--)
        {
            if (text.Has(at, Mark.Doubt))
            {
                return at;
            }
        }

        return 0;
    }

    private bool MayStartEnding(int at) => text.Scripts[at] == CharType.Hiragana && !text.IsSign(at - 1);

    // A stem with this end must start here or sooner; 0 if there can be none.
    private int LatestStemStart(int end)
    {
        bool isKnownPredicate = includeKnown && text.ClassAt(end - 1) == TokenClass.Predicate;
        bool isAfterOtherScript = text.Scripts[end - 1] != CharType.Hiragana && !text.Has(end, Mark.Bound);
        bool isBeforeParticle = text.ClassAt(end) == TokenClass.Particle && text.Chars[end] != 'っ';
        if ((isAfterOtherScript && !isBeforeParticle) || text.Has(end, Mark.Doubt) || isKnownPredicate)
        {
            return end - 1;
        }

        bool isDeepInFirmToken = text.Has(end, Mark.Firm) && text.Has(end, Mark.Bound) && text.Has(end - 1, Mark.Bound);
        return isDeepInFirmToken ? 0 : DoubtBefore(end, MostHiragana);
    }

    private bool CanBeInWord(int at) => !text.IsSign(at) && text.Chars[at] != 'を' && !IsInFirmGrammar(at);

    private bool IsInFirmGrammar(int at) => text.Has(at, Mark.Firm) && text.ClassAt(at) == TokenClass.Particle;

    // Notes each string with this end that starts no later than a given place.
    private void Note(Dictionary<string, Sightings> seen, int end, int longest, int latestStart, int follower)
    {
        var lookup = seen.GetAlternateLookup<ReadOnlySpan<char>>();
        var sighting = new Sightings(1UL << follower, 1);
        int tokens = 0;
        int hiragana = 0;
        int firmTokens = 0;
        for (int start = end - 1; latestStart > 0 && start >= end - longest && CanBeInWord(start); start--)
        {
            bool startsToken = text.Has(start, Mark.Start);
            tokens += startsToken && !text.Has(start, Mark.Bound) ? 1 : 0;
            firmTokens += startsToken && text.Has(start, Mark.Firm) && !text.Has(start, Mark.Bound) ? 1 : 0;
            hiragana += text.Scripts[start] == CharType.Hiragana ? 1 : 0;
            if (tokens > MostTokens || hiragana > MostHiragana || firmTokens > 1)
            {
                return;
            }

            if (start <= latestStart && text.CanStartWord(start))
            {
                var proposal = text.Chars.AsSpan(start..end);
                CollectionsMarshal.GetValueRefOrAddDefault(lookup, proposal, out _) += sighting;
            }
        }
    }

    // Followers has a bit for each particle or ending that a string was seen before.
    private readonly record struct Sightings(ulong Followers, int Count)
    {
        public static Sightings operator +(Sightings first, Sightings second) =>
            new(first.Followers | second.Followers, first.Count + second.Count);
    }
}
