using Kuzure.Readings.Listing;
using Kuzure.Text;

namespace Kuzure.Readings;

/// <summary>Characters of a word that are not kana, and their part of its reading.</summary>
internal readonly record struct ReadRun(int Start, int End, int KanaStart, int KanaEnd);

/// <summary>Takes the kana of a word out of its reading: 飼い犬 and かいいぬ leave か and いぬ.</summary>
internal sealed class Okurigana(ReadingLexicon lexicon)
{
    // A word that could be matched in more ways than this is read as a whole.
    private const int MostTries = 256;

    private readonly List<ReadRun> _runs = [];
    private int _tries;

    /// <summary>The runs of a word, in order. They last until the next call.</summary>
    public List<ReadRun> Split(ReadOnlySpan<char> word, ReadOnlySpan<char> kana)
    {
        _runs.Clear();
        _tries = 0;
        if (!Match(word, 0, kana, 0, listedOnly: true) && !Match(word, 0, kana, 0, listedOnly: false))
        {
            _runs.Add(new ReadRun(0, word.Length, 0, kana.Length));
        }

        return _runs;
    }

    // Signs that are not spoken are in the reading as they are in the word.
    private static bool IsAsWritten(ReadOnlySpan<char> word, int at, ReadOnlySpan<char> kana) =>
        ReadScripts.IsPlainKana(word, at) || (!Kana.IsKana(word[at]) && kana.Contains(word[at]));

    private bool Match(ReadOnlySpan<char> word, int at, ReadOnlySpan<char> kana, int said, bool listedOnly)
    {
        for (; at < word.Length && IsAsWritten(word, at, kana); at++, said++)
        {
            if (said == kana.Length || !Voicing.AreAlike(Kana.ToHiragana(word[at]), kana[said]))
            {
                return false;
            }
        }

        int end = at;
        while (end < word.Length && !IsAsWritten(word, end, kana))
        {
            end++;
        }

        // Only a run with another after it can end in more than one place.
        bool isLast = ReadScripts.IsAllKana(word[end..]);
        int least = isLast ? Math.Max(kana.Length - (word.Length - end), said + 1) : said + 1;
        for (int saidEnd = least; at < end && saidEnd <= kana.Length && _tries++ < MostTries; saidEnd++)
        {
            _runs.Add(new ReadRun(at, end, said, saidEnd));
            bool isLikely = !listedOnly || (isLast && _runs.Count == 1) || IsLikely(word[at..end], kana[said..saidEnd]);
            if (isLikely && Match(word, end, kana, saidEnd, listedOnly))
            {
                return true;
            }

            _runs.RemoveAt(_runs.Count - 1);
        }

        return at == end && said == kana.Length;
    }

    private bool IsLikely(ReadOnlySpan<char> run, ReadOnlySpan<char> kana)
    {
        var listed = lexicon.Find(run);
        foreach (var reading in listed)
        {
            if (reading.Is(kana))
            {
                return true;
            }
        }

        return listed.IsEmpty && kana.Length >= run.Length;
    }
}
