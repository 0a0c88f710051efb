using Kuzure.Lexicon;

namespace Kuzure.Keys;

/// <summary>
/// Settles which word a form in hiragana is, by logistic regression over its neighbours: 空港までいって is 行く. Each
/// word competes with its homophones, and with the hiragana itself, which scores 0. So where people write hiragana
/// as a rule (気になる), no word in kanji (鳴る) wins.
/// </summary>
internal static class KanaContext
{
    /// <summary>How many words on each side are seen.</summary>
    public const int Reach = 2;

    public const int WindowSize = (2 * Reach) + 1;
    public const int FeatureCount = 9;
    public const int MostHomophones = 8;

    /// <summary>Weights are stored in these parts of a nat.</summary>
    public const int WeightScale = 64;

    // The winner's least share of the probability of all the words in kanji.
    private const double LeastShare = 0.9;

    // What the neighbours must add to the winner's score, so that being the commonest is not enough.
    private const int LeastEvidence = WeightScale;

    /// <summary>The hash under which a form's homophones are listed. Its verbs may be of any conjugation.</summary>
    public static ulong FormHash(WordClass wordClass, ReadOnlySpan<char> hiragana)
    {
        bool isVerb = wordClass is WordClass.VowelVerb or WordClass.ConsonantVerb or WordClass.IrregularVerb;
        return KeyHash.Of(Fact.Homophones, hiragana, isVerb ? WordClass.VowelVerb : wordClass);
    }

    /// <summary>What a token is to its neighbours. White space is 0, like the ends of the line.</summary>
    public static ulong NeighbourHash(scoped in TokenView token) =>
        token.Surface.IsWhiteSpace() ? 0 : KeyHash.Of(token.Lemma);

    /// <summary>The first feature is the form itself, and the rest are its context.</summary>
    /// <param name="form">The <see cref="FormHash"/>.</param>
    /// <param name="window">The <see cref="NeighbourHash"/> of each token around it; its own is not read.</param>
    /// <param name="features">Where the features go.</param>
    public static void Extract(ulong form, ReadOnlySpan<ulong> window, Span<ulong> features)
    {
        ulong before = window[Reach - 1];
        ulong after = window[Reach + 1];
        ulong farBefore = before == 0 ? 0 : window[Reach - 2];
        ulong farAfter = after == 0 ? 0 : window[Reach + 2];
        ReadOnlySpan<ulong> values =
        [
            form,
            before,
            after,
            farBefore,
            farAfter,
            KeyHash.Combine(farBefore, before),
            KeyHash.Combine(after, farAfter),
            KeyHash.Combine(before, after),
            KeyHash.Combine(form, before),
        ];
        for (int i = 0; i < FeatureCount; i++)
        {
            features[i] = KeyHash.Combine(values[i], (ulong)i);
        }
    }

    public static ulong WeightHash(Slice key, ulong feature) =>
        KeyHash.Combine(feature, ((ulong)key.Bits << 8) | (byte)Fact.Weight);

    /// <summary>The key of the homophone that the features leave little doubt of; otherwise empty.</summary>
    public static Slice Choose(KeyTable table, ReadOnlySpan<Slice> homophones, ReadOnlySpan<ulong> features)
    {
        Slice best = default;
        int bestScore = int.MinValue;
        int bestEvidence = 0;
        double total = 0;
        foreach (var key in homophones)
        {
            int evidence = Sum(table, key, features[1..]);
            int score = Sum(table, key, features[..1]) + evidence;
            total += Odds(score);
            if (score > bestScore)
            {
                best = key;
                bestScore = score;
                bestEvidence = evidence;
            }
        }

        bool isSure = bestScore > 0 && bestEvidence >= LeastEvidence && Odds(bestScore) >= LeastShare * total;
        return isSure ? best : default;
    }

    private static double Odds(int score) => Math.Exp((double)score / WeightScale);

    private static int Sum(KeyTable table, Slice key, ReadOnlySpan<ulong> features)
    {
        int sum = 0;
        foreach (ulong feature in features)
        {
            table.TryGet(WeightHash(key, feature), out uint weight);
            sum += (int)weight;
        }

        return sum;
    }
}
