using Kuzure.Lexicon;

namespace Kuzure.Keys;

/// <summary>
/// Settles which word a form in hiragana is, by logistic regression over its neighbours: 空港までいって is 行く. Each
/// word competes with its homophones, and with the hiragana itself, which scores 0. So where people write hiragana
/// as a rule (気になる), no word in kanji (鳴る) wins.
/// </summary>
internal static class KanaContext
{
    public const int FeatureCount = 12;
    public const int MostHomophones = 8;

    /// <summary>Weights are stored in these parts of a nat.</summary>
    public const int WeightScale = 64;

    // The winner's least share of the probability of all the words in kanji.
    private const double LeastShare = 0.9;

    // The same where the analyser's guess at the lemma is one of those words (いう for いって), and so would be the key
    // otherwise. The hiragana is then no word of its own, and need not be beaten.
    private const double LeastShareOverGuess = 0.7;

    // What the neighbours must add to the winner's score, so that being the commonest is not enough.
    private const int LeastEvidence = WeightScale;

    /// <summary>The hash under which a form's homophones are listed. Its verbs may be of any conjugation.</summary>
    public static ulong FormHash(WordClass wordClass, ReadOnlySpan<char> hiragana)
    {
        var family = wordClass.IsVerb() ? WordClass.VowelVerb : wordClass;
        return KeyHash.Of(Fact.Homophones, hiragana, family);
    }

    /// <summary>The first feature is the form itself, and the rest are its context.</summary>
    /// <param name="form">The <see cref="FormHash"/>.</param>
    /// <param name="token">The token, of which only the place is used.</param>
    /// <param name="count">How many tokens its text has.</param>
    /// <param name="features">Where the features go.</param>
    public static void Extract(ulong form, scoped in TokenView token, int count, Span<ulong> features)
    {
        ulong before = Neighbour(token, -1, count);
        ulong after = Neighbour(token, 1, count);
        ulong farBefore = before == 0 ? 0 : Neighbour(token, -2, count);
        ulong farAfter = after == 0 ? 0 : Neighbour(token, 2, count);
        ulong farthestBefore = farBefore == 0 ? 0 : Neighbour(token, -3, count);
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
            KeyHash.Combine(form, after),
            farthestBefore,
            KeyHash.Combine(farBefore == 0 ? 0 : KeyHash.Of(token.At(token.Index - 2).Pos.SubTag), before),
        ];
        for (int i = 0; i < FeatureCount; i++)
        {
            features[i] = KeyHash.Combine(values[i], (ulong)i);
        }
    }

    public static ulong WeightHash(Slice key, ulong feature) =>
        KeyHash.Combine(feature, ((ulong)key.Bits << 8) | (byte)Fact.Weight);

    /// <summary>The key of the homophone that the features leave little doubt of; otherwise empty.</summary>
    public static Slice Choose(
        KeyTable table, ReadOnlySpan<Slice> homophones, ReadOnlySpan<ulong> features, Slice keyOfLemma)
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

        double share = Odds(bestScore) / total;
        bool isSure = homophones.Contains(keyOfLemma)
            ? share >= LeastShareOverGuess
            : bestScore > 0 && share >= LeastShare && bestEvidence >= LeastEvidence;
        return isSure ? best : default;
    }

    // White space is 0, like the ends of the line, so that nothing is seen beyond a line break.
    private static ulong Neighbour(scoped in TokenView token, int distance, int count)
    {
        int index = token.Index + distance;
        bool isWord = index >= 0 && index < count && !token.At(index).Surface.IsWhiteSpace();
        return isWord ? KeyHash.Of(token.At(index).Lemma) : 0;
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
