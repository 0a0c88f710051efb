using Kuzure.Readings.Listing;
using Kuzure.Text;

namespace Kuzure.Training.Readings;

/// <summary>
/// Learns which kana each kanji stands for, and shares a word's reading out among its characters. The words with one
/// kanji give the first counts; the best sharing of every word by those counts gives the next.
/// </summary>
internal sealed class KanjiShares
{
    private const int Rounds = 2, LongestShare = 5, MostBeforeKana = 5;
    private const double UnseenScore = -8, Impossible = double.NegativeInfinity;

    private readonly Dictionary<ulong, int> _counts = [];

    public KanjiShares(List<ListedWord> words)
    {
        _counts = Count(words.Where(word => word.Spelling.Count(Kanji.Is) == 1));
        for (int round = 0; round < Rounds; round++)
        {
            _counts = Count(words);
        }
    }

    /// <summary>Where the share of each character starts, and then the length; null if one would have none.</summary>
    public int[]? Starts(string spelling, string kana)
    {
        // The best score of the rest of the word from each character and kana, and the first share on that way.
        int width = kana.Length + 1;
        Span<(double Score, int Length)> best = stackalloc (double, int)[(spelling.Length + 1) * width];
        best.Fill((Impossible, 0));
        best[^1] = default;
        for (int at = spelling.Length - 1; at >= 0; at--)
        {
            for (int said = at == 0 ? 0 : kana.Length - 1; said >= at; said--)
            {
                ref var cell = ref best[(at * width) + said];
                for (int length = 1; length <= Math.Min(LongestShare, kana.Length - said); length++)
                {
                    double score = best[((at + 1) * width) + said + length].Score;
                    score += score == Impossible ? 0 : Score(spelling, at, kana.AsSpan(said, length));
                    cell = score > cell.Score ? (score, length) : cell;
                }
            }
        }

        int[] starts = new int[spelling.Length + 1];
        for (int at = 0; at < spelling.Length; at++)
        {
            starts[at + 1] = starts[at] + best[(at * width) + starts[at]].Length;
        }

        return best[0].Score == Impossible ? null : starts;
    }

    /// <summary>The usual share of each kanji in each place in a word, and its others before kana.</summary>
    public IEnumerable<ListedWord> Parts(List<ListedWord> words)
    {
        Dictionary<(char Kanji, ReadingUse Use, string Kana), int> votes = [];
        foreach (var word in words.Where(word => word.Spelling.Length > 1))
        {
            string spelling = word.Spelling;
            int[]? starts = Starts(spelling, word.Kana);
            for (int at = 0; starts is not null && at < spelling.Length; at++)
            {
                var key = (spelling[at], UseAt(word, at), word.Kana[starts[at]..starts[at + 1]]);
                votes[key] = votes.GetValueOrDefault(key) + (1 << word.Frequency);
            }
        }

        var ofKanji = votes.Where(vote => Kanji.IsIdeograph(vote.Key.Kanji) || vote.Key.Kanji is 'ヶ' or 'ヵ');
        foreach (var place in ofKanji.GroupBy(vote => (vote.Key.Kanji, vote.Key.Use)))
        {
            var (kanji, use) = place.Key;

            // がっ comes last, since it is made from がく where the next kanji calls for it.
            var shares = place.OrderBy(vote => vote.Key.Kana[^1] == 'っ').ThenByDescending(vote => vote.Value);
            foreach (var (rank, share) in shares.Take(use == ReadingUse.BeforeKana ? MostBeforeKana : 1).Index())
            {
                var part = rank == 0 ? use : ReadingUse.OtherPart;
                yield return new ListedWord(kanji.ToString(), share.Key.Kana, part, byte.MaxValue);
            }
        }
    }

    private static ReadingUse UseAt(ListedWord word, int at)
    {
        bool isFirst = at == 0 || !Kanji.Is(word.Spelling[at - 1]);
        return word switch
        {
            { IsName: true } => isFirst ? ReadingUse.FirstOfName : ReadingUse.LaterOfName,
            _ when at + 1 < word.Spelling.Length && Kana.IsHiragana(word.Spelling[at + 1]) => ReadingUse.BeforeKana,
            _ => isFirst ? ReadingUse.FirstPart : ReadingUse.LaterPart,
        };
    }

    // A voiced share counts as the plain one, and 々 as the kanji before it.
    private static ulong KeyOf(string spelling, int at, ReadOnlySpan<char> share)
    {
        ulong key = spelling[at] == '々' && at > 0 ? spelling[at - 1] : spelling[at];
        for (int i = 0; i < share.Length; i++)
        {
            key = (key << 8) | (byte)(i == 0 ? Voicing.Plain(share[i]) : share[i]);
        }

        return (key << 3) | (uint)share.Length;
    }

    private double Score(string spelling, int at, ReadOnlySpan<char> share)
    {
        if (Kana.IsKana(spelling[at]) && spelling[at] is not ('ヶ' or 'ケ' or 'ヵ'))
        {
            return share is [var kana] && Voicing.AreAlike(kana, Kana.ToHiragana(spelling[at])) ? 0 : Impossible;
        }

        if (share[0] is 'ゃ' or 'ゅ' or 'ょ' or 'っ' or 'ー')
        {
            return 2 * UnseenScore;
        }

        return _counts.TryGetValue(KeyOf(spelling, at, share), out int count) ? Math.Log(count) : UnseenScore;
    }

    private Dictionary<ulong, int> Count(IEnumerable<ListedWord> words)
    {
        Dictionary<ulong, int> counts = [];
        foreach (var word in words)
        {
            int[]? starts = Starts(word.Spelling, word.Kana);
            for (int at = 0; starts is not null && at < word.Spelling.Length; at++)
            {
                ulong key = KeyOf(word.Spelling, at, word.Kana.AsSpan(starts[at]..starts[at + 1]));
                counts[key] = counts.GetValueOrDefault(key) + 1;
            }
        }

        return counts;
    }
}
