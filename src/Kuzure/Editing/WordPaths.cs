using Kuzure.Text;

namespace Kuzure.Editing;

/// <summary>What the dictionary says about an edit.</summary>
/// <param name="Gain">How much cheaper the line is to spell out of words once it is edited.</param>
/// <param name="LongestBefore">The longest word that covers the place as typed.</param>
/// <param name="LongestAfter">The longest word that covers it once edited.</param>
internal readonly record struct WordEvidence(int Gain, int LongestBefore, int LongestAfter);

/// <summary>The cheapest ways to spell a line out of dictionary words, from its start and to its end. Fewer words are cheaper.</summary>
internal sealed class WordPaths(WordList words)
{
    private const int WordCost = 2, LoneKanaCost = 3, UnknownCost = 4;

    // How far to either side of an edit a word may reach.
    private const int Reach = 7;

    private int[] _fromStart = [], _toEnd = [];

    // Bit n of entry i: a word of n + 1 characters starts at i.
    private uint[] _lengths = [];

    public void Load(ReadOnlySpan<char> text)
    {
        if (_toEnd.Length <= text.Length)
        {
            int room = (2 * text.Length) + 64;
            (_fromStart, _toEnd, _lengths) = (new int[room], new int[room], new uint[room]);
        }

        _fromStart.AsSpan(1, text.Length).Fill(int.MaxValue);
        for (int i = 0; i < text.Length; i++)
        {
            Extend(_fromStart.AsSpan(i), text[i], _lengths[i] = words.LengthsAtStartOf(text[i..]));
        }

        _toEnd[text.Length] = 0;
        for (int i = text.Length - 1; i >= 0; i--)
        {
            int best = SingleCost(text[i], _lengths[i]) + _toEnd[i + 1];
            for (uint rest = _lengths[i] & ~1u; rest != 0; rest &= rest - 1)
            {
                best = Math.Min(best, WordCost + _toEnd[i + 1 + int.TrailingZeroCount((int)rest)]);
            }

            _toEnd[i] = best;
        }
    }

    /// <summary>What the line would cost, beyond its cheapest spelling, if this stretch had to be one word.</summary>
    public int CostOfCutting(int start, int end) => _fromStart[start] + WordCost + _toEnd[end] - _toEnd[0];

    public WordEvidence Try(ReadOnlySpan<char> text, int start, int end, ReadOnlySpan<char> replacement)
    {
        int left = Math.Min(start, Reach), right = Math.Min(text.Length - end, Reach), resume = left + replacement.Length;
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
            uint lengths = words.LengthsAtStartOf(edited[i..]);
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

        return new WordEvidence(_toEnd[0] - best, before, after);
    }

    private static int LongestPast(uint lengths, int distance) => 32 - int.LeadingZeroCount((int)lengths) is int longest && longest > distance ? longest : 0;

    private static int SingleCost(char c, uint lengths) => (lengths & 1) == 0 || CrfFeatures.IsLengthener(c) ? UnknownCost : Kana.IsKana(c) ? LoneKanaCost : WordCost;

    private static void Extend(Span<int> costs, char first, uint lengths)
    {
        costs[1] = Math.Min(costs[1], costs[0] + SingleCost(first, lengths));
        for (uint rest = lengths & ~1u; rest != 0; rest &= rest - 1)
        {
            ref int cost = ref costs[1 + int.TrailingZeroCount((int)rest)];
            cost = Math.Min(cost, costs[0] + WordCost);
        }
    }
}
