using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Readings.Listing;
using Kuzure.Text;

namespace Kuzure.Training.Readings;

/// <summary>A choice in its context, with a bit for each option that is right.</summary>
internal sealed record LabelledChoice(ReadingChoice Choice, uint[] Context, int Right);

/// <summary>
/// Finds which options of an analysed line's choices are right, by laying its tokens along the line's kana. So the
/// classifier learns on the analyser's own words and tags, whatever words the corpus has, or none.
/// </summary>
internal sealed class ReadingLabels
{
    // A token that matches none of its readings takes any kana, at a cost. Kana that are untold are free to take.
    private const int MissCost = 10, MostKanaPerCharacter = 6;

    private readonly TokenReadings _readings;
    private readonly int _count;
    private readonly string _kana;

    // For each token and position in the kana, the least cost of getting there and the last step.
    private readonly (int Cost, Step Step)[,] _best;

    private ReadingLabels(ReadLine line, TokenReadings readings, int count)
    {
        _readings = readings;
        _count = count;
        _kana = Spoken(line.Kana);
        _best = new (int, Step)[count + 1, _kana.Length + 1];
    }

    /// <summary>The labelled choices of a line, whose tokens the readings are of.</summary>
    public static List<LabelledChoice> Of(ReadLine line, TokenReadings readings, int count)
    {
        var labels = new ReadingLabels(line, readings, count);
        return labels.Align() is { } places ? labels.Label(places) : [];
    }

    private static string Spoken(ReadOnlySpan<char> text) =>
        string.Concat(text.ToArray().Where(c => Kana.IsKana(c) || c == ReadLine.Untold).Select(Kana.ToHiragana));

    // The kana may be as pronounced: わ for は, and ー for a vowel.
    private static bool SoundsLike(char spelled, char heard) => spelled == heard || (spelled, heard) switch
    {
        ('あ' or 'い' or 'う' or 'え' or 'お', 'ー') or ('ー', 'あ' or 'い' or 'う' or 'え' or 'お') => true,
        ('は', 'わ') or ('へ', 'え') or ('を', 'お') or ('づ', 'ず') or ('ぢ', 'じ') => true,
        _ => false,
    };

    private bool IsAt(string reading, int start)
    {
        int same = 0;
        while (same < reading.Length && start + same < _kana.Length && SoundsLike(reading[same], _kana[start + same]))
        {
            same++;
        }

        return same == reading.Length;
    }

    private ReadingChoice? ChoiceOf(int token) =>
        _readings.KindOf(token).HasFlag(WordKind.Chosen) ? _readings.ChoiceOf(token) : null;

    private IEnumerable<(int Last, ReadingChoice Choice)> CompoundsFrom(int first)
    {
        int reach = (_readings.KindOf(first) & WordKind.Joins) != 0 ? _readings.ReachOfCompound(first) : first;
        for (int last = first + 1; last <= reach; last++)
        {
            if (_readings.CompoundOf(first, last) is { } choice)
            {
                yield return (last, choice);
            }
        }
    }

    // The readings that start with a token, each with where the kana of its tokens end.
    private List<(string Kana, int[] Ends)> WaysFrom(int token)
    {
        List<string> alone = [Spoken(_readings.Of(token))];
        if (ChoiceOf(token) is { } choice)
        {
            alone.AddRange(choice.Options.Select(option => option.Kana + TailOf(token, choice)));
        }
        else if (ReadScripts.IsAllKana(_readings.Token(token).Surface))
        {
            alone.Add(Spoken(_readings.Token(token).Surface));
        }

        var joined = CompoundsFrom(token).SelectMany(compound => compound.Choice.Options.Skip(1));
        return
        [
            .. alone.Distinct().Select(kana => (kana, (int[])[kana.Length])),
            .. joined.Select(option => (option.Kana, option.Ends)),
        ];
    }

    // The kana after the part of a word that its options read.
    private string TailOf(int token, ReadingChoice choice) => Spoken(_readings.Token(token).Word[choice.StemLength..]);

    /// <returns>Where each token starts in the kana, and then their length; null if there is no way through.</returns>
    private int[]? Align()
    {
        _best[0, 0].Cost = 1;
        for (int token = 0; token < _count; token++)
        {
            var ways = WaysFrom(token);
            int longest = MostKanaPerCharacter * _readings.Token(token).Surface.Length;
            for (int start = 0; start <= _kana.Length; start++)
            {
                if (_best[token, start].Cost > 0)
                {
                    Extend(token, start, ways, longest);
                }
            }
        }

        int[] places = new int[_count + 1];
        for (int token = _count, end = _kana.Length; token > 0;)
        {
            var (cost, step) = _best[token, end];
            if (cost == 0)
            {
                return null;
            }

            int[] ends = step.Ends ?? [end - step.Start];
            token -= ends.Length;
            end = step.Start;
            for (int i = 0; i < ends.Length; i++)
            {
                places[token + i + 1] = step.Start + ends[i];
            }
        }

        return places;
    }

    private void Extend(int token, int start, List<(string Kana, int[] Ends)> ways, int longest)
    {
        int cost = _best[token, start].Cost;
        foreach (var (kana, ends) in ways)
        {
            if (IsAt(kana, start))
            {
                Offer(token + ends.Length, start + kana.Length, cost, new Step(start, ends));
            }
        }

        for (int end = start, told = 0; end <= Math.Min(start + longest, _kana.Length); end++)
        {
            Offer(token + 1, end, cost + MissCost + told, new Step(start, null));
            told += end < _kana.Length && _kana[end] == ReadLine.Untold ? 0 : 1;
        }
    }

    // A cost of 0 means that the place has not been reached.
    private void Offer(int token, int position, int cost, Step step)
    {
        ref var best = ref _best[token, position];
        if (best.Cost == 0 || cost < best.Cost)
        {
            best = (cost, step);
        }
    }

    private List<LabelledChoice> Label(int[] places)
    {
        List<LabelledChoice> labelled = [];
        for (int token = 0; token < _count; token++)
        {
            if (ChoiceOf(token) is { } choice && !_readings[token].IsNumeric)
            {
                int right = RightOptions(choice, TailOf(token, choice), places[token], places[token + 1]);
                Add(choice, token, token, right);
            }

            foreach (var (last, compound) in CompoundsFrom(token).Where(compound => IsTold(token, compound.Last)))
            {
                // If no reading of the compound is right, the first option is: to read it apart.
                Add(compound, token, last, Math.Max(RightOptions(compound, "", places[token], places[last + 1]), 1));
            }
        }

        return labelled;

        bool IsTold(int first, int last) => places[first + 1] > places[first]
            && places[last + 1] > places[last]
            && !_kana.AsSpan(places[first]..places[last + 1]).Contains(ReadLine.Untold);

        void Add(ReadingChoice choice, int first, int last, int right)
        {
            if (right != 0 && choice.Options.Length > 1)
            {
                var context = _readings.Context.At(first, last);
                labelled.Add(new LabelledChoice(choice, [.. context.Near().ToArray(), .. context.Far()], right));
            }
        }
    }

    private int RightOptions(ReadingChoice choice, string tail, int start, int end) => choice.Options.Index()
        .Where(option => option.Item.Kana.Length + tail.Length == end - start && IsAt(option.Item.Kana + tail, start))
        .Sum(option => 1 << option.Index);

    /// <summary>Where a step starts in the kana, and where its tokens end from there; null for a miss.</summary>
    private readonly record struct Step(int Start, int[]? Ends);
}
