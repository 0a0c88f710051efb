using Kuzure.Text;

namespace Kuzure.Editing;

/// <summary>What the dictionary says about an edit.</summary>
/// <param name="Gain">How much cheaper the line is to spell out of words once it is edited.</param>
/// <param name="LongestBefore">The longest word that covers the place as typed.</param>
/// <param name="LongestAfter">The longest word that covers it once edited.</param>
internal readonly record struct SplitEvidence(int Gain, int LongestBefore, int LongestAfter);

/// <summary>
/// The cheapest ways to spell a line out of dictionary words, from its start and to its end. Fewer and commoner words
/// are cheaper, and a lone kana costs one more.
/// </summary>
internal sealed class WordPaths(WordList words)
{
    private const int WordCost = 2, RareWordCost = 4, UnknownCost = 5;

    // How far to either side of an edit a word may reach.
    private const int Reach = 7;

    private int[] _fromStart = [], _toEnd = [];
    private WordLengths[] _lengths = [];

    public void Load(ReadOnlySpan<char> text)
    {
        if (_toEnd.Length <= text.Length)
        {
            int room = (2 * text.Length) + 1;
            _fromStart = new int[room];
            _toEnd = new int[room];
            _lengths = new WordLengths[room];
        }

        _fromStart.AsSpan(1, text.Length).Fill(int.MaxValue);
        for (int i = 0; i < text.Length; i++)
        {
            _lengths[i] = words.AtStartOf(text[i..]);
            Extend(_fromStart.AsSpan(i), text[i], _lengths[i]);
        }

        _toEnd[text.Length] = 0;
        for (int i = text.Length - 1; i >= 0; i--)
        {
            int best = SingleCost(text[i], _lengths[i]) + _toEnd[i + 1];
            for (uint rest = _lengths[i].All & ~1u; rest != 0; rest &= rest - 1)
            {
                int bit = int.TrailingZeroCount((int)rest);
                best = Math.Min(best, Cost(_lengths[i], bit) + _toEnd[i + 1 + bit]);
            }

            _toEnd[i] = best;
        }
    }

    /// <summary>What the line would cost, beyond its cheapest spelling, if this stretch had to be one word.</summary>
    public int CostOfCutting(int start, int end) => _fromStart[start] + WordCost + _toEnd[end] - _toEnd[0];

    /// <summary>Whether a stretch is only part of a longer word: すこ in すこし, 垢 in 歯垢.</summary>
    public bool IsInsideWord(int start, int end)
    {
        for (int i = Math.Max(0, start - Reach); i <= start; i++)
        {
            if ((ulong)_lengths[i].All >> Math.Max(end - i - 1, end - start) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a stretch is the okurigana of one word and the start of a common one: すこ in 出す|こと.</summary>
    public bool IsSharedByNeighbours(ReadOnlySpan<char> text, int start, int end)
    {
        for (int kanji = Math.Max(0, start - 2); kanji < start; kanji++)
        {
            for (int gap = start + 1; gap < Math.Min(end, start + Reach) && Kanji.IsIdeograph(text[kanji]); gap++)
            {
                bool endsWord = ((_lengths[kanji].All >> (gap - kanji - 1)) & 1) != 0;
                bool startsCommonWord = (ulong)_lengths[gap].Common >> (end - gap) != 0;
                if (endsWord && startsCommonWord)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public SplitEvidence Try(ReadOnlySpan<char> text, int start, int end, ReadOnlySpan<char> replacement)
    {
        int left = Math.Min(start, Reach), right = Math.Min(text.Length - end, Reach);
        int resume = left + replacement.Length;
        Span<char> edited = stackalloc char[resume + right];
        Span<int> costs = stackalloc int[edited.Length + 1];
        text.Slice(start - left, left).CopyTo(edited);
        replacement.CopyTo(edited[left..]);
        text.Slice(end, right).CopyTo(edited[resume..]);
        costs.Fill(int.MaxValue / 2);
        _fromStart.AsSpan(start - left, left + 1).CopyTo(costs);

        int before = 0, after = 0;
        for (int i = 0; i < resume; i++)
        {
            var lengths = words.AtStartOf(edited[i..]);
            Extend(costs[i..], edited[i], lengths);
            after = Math.Max(after, LongestPast(lengths, left - i));
        }

        for (int i = start - left; i < Math.Max(start, Math.Min(start + 1, end)); i++)
        {
            before = Math.Max(before, LongestPast(_lengths[i], start - i));
        }

        int best = int.MaxValue;
        for (int i = 0; i <= right; i++)
        {
            best = Math.Min(best, costs[resume + i] + _toEnd[end + i]);
        }

        return new SplitEvidence(_toEnd[0] - best, before, after);
    }

    private static int LongestPast(WordLengths lengths, int distance) =>
        lengths.Longest > distance ? lengths.Longest : 0;

    private static int Cost(WordLengths lengths, int bit) =>
        ((lengths.Common >> bit) & 1) != 0 ? WordCost : RareWordCost;

    private static int SingleCost(char c, WordLengths lengths)
    {
        bool isWord = (lengths.All & 1) != 0 && !CrfFeatures.IsLengthener(c);
        return isWord ? Cost(lengths, 0) + (Kana.IsKana(c) ? 1 : 0) : UnknownCost;
    }

    private static void Extend(Span<int> costs, char first, WordLengths lengths)
    {
        costs[1] = Math.Min(costs[1], costs[0] + SingleCost(first, lengths));
        for (uint rest = lengths.All & ~1u; rest != 0; rest &= rest - 1)
        {
            int bit = int.TrailingZeroCount((int)rest);
            costs[1 + bit] = Math.Min(costs[1 + bit], costs[0] + Cost(lengths, bit));
        }
    }
}
