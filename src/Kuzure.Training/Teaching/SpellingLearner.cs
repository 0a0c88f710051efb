using Kuzure.Editing;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Text.Folding;
using Kuzure.Training.Editing;

namespace Kuzure.Training.Teaching;

/// <summary>
/// Turns the changes in a user's pairs into taught spellings. Each is as general as the pairs bear out: a habit inside
/// any word (ι → し), a word wherever it stands (ぬこ → ねこ), or a word beside a certain character.
/// </summary>
internal sealed class SpellingLearner
{
    /// <summary>An edit seen in this many different words is a habit, not a word's own spelling.</summary>
    private const int WordsOfHabit = 3;

    // A spelling must be right in this share of the places that it fits, and no more than so many places are tried.
    private const double LeastPrecision = 0.8;
    private const int MostTrials = 300, MostSlack = 2, LongestOrdinary = 4, FewPairs = 300;
    private const int LongestShort = 2, LongestStem = 31;

    // On the scale of Entry.Frequency: particles, endings and the commonest words.
    private const int EverydayFrequency = 6;

    private readonly ILookup<char, AlignedPair> _pairsByCharacter;
    private readonly FoldedText _text = new();
    private readonly EditableLine _line;
    private readonly WordList _words, _everydayWords;

    public SpellingLearner(IReadOnlyList<AlignedPair> pairs, ModelFile basis)
    {
        _pairsByCharacter = pairs
            .SelectMany(pair => pair.Typed.Distinct(), (pair, c) => (pair, c))
            .ToLookup(entry => entry.c, entry => entry.pair);
        _words = new WordList(basis);
        _everydayWords = new WordList(basis, EverydayFrequency);
        _line = new EditableLine(_words);
        HasFewPairs = pairs.Count < FewPairs;
    }

    /// <summary>Whether the pairs are too few to show where an edit is wrong.</summary>
    public bool HasFewPairs { get; }

    /// <summary>The edits, as what they remove and insert, that are seen in several different words.</summary>
    public static HashSet<(string From, string To)> Habits(IEnumerable<Change> words) =>
    [
        .. words.SelectMany(word => word.Edits, (word, edit) => (Edit: Strings(word, edit), word.To)).Distinct()
            .CountBy(seen => seen.Edit).Where(edit => edit.Value >= WordsOfHabit).Select(edit => edit.Key),
    ];

    public static (string From, string To) Strings(Change word, TextEdit edit) =>
        (word.Pair.Typed[edit.Start..edit.End], edit.Replacement);

    /// <summary>Spellings for changed words, which must be in the order of their lines.</summary>
    public IEnumerable<LabelRow> OfWords(IReadOnlyList<Change> words) => JoinNeighbours(words)
        .SelectMany(WithStem)
        .GroupBy(word => (word.From, word.To))
        .SelectMany(same => Generalise(WidenLoneKana([.. same])));

    /// <summary>Spellings that apply inside words, for those of the habits that hold throughout the pairs.</summary>
    public IEnumerable<LabelRow> OfHabits(IEnumerable<(string From, string To)> habits) => habits
        .Where(habit => habit.From.Length > 0)
        .Select(habit => LabelRow.Of(habit.From[0], habit.From, habit.To, IsStandard(habit.From[0], habit)))
        .Select(row => row with { Label = row.Label with { IsPartOfWord = true } })
        .Where(row => Holds(row, WordsOfHabit));

    // One spelling may stand for several words (あざまる → ありがとう|ございます), so changed words in a row are one
    // change, unless one of them is also seen on its own.
    private static List<Change> JoinNeighbours(IReadOnlyList<Change> words)
    {
        bool Follows(int i) =>
            i > 0 && i < words.Count && words[i - 1].Pair == words[i].Pair && words[i - 1].End == words[i].Start;
        var alone = words
            .Where((_, i) => !Follows(i) && !Follows(i + 1))
            .Select(word => (word.From, word.To))
            .ToHashSet();
        bool IsSeenAlone(int i) => alone.Contains((words[i].From, words[i].To));

        List<Change> joined = [];
        for (int i = 0; i < words.Count; i++)
        {
            if (Follows(i) && !IsSeenAlone(i) && !IsSeenAlone(i - 1))
            {
                joined[^1] = joined[^1] with { End = words[i].End, To = joined[^1].To + words[i].To };
            }
            else
            {
                joined.Add(words[i]);
            }
        }

        return joined;
    }

    // A lone kana that always has the same kana beside it is part of a word that the analyser cut too finely.
    private static List<Change> WidenLoneKana(List<Change> same)
    {
        if (!IsLoneKana(same[0].From))
        {
            return same;
        }

        foreach (var (left, right) in new[] { (0, 1), (1, 0) })
        {
            List<Change> wider = [.. same.Select(word => word.Pair.Widen(word, left, right)).OfType<Change>()];
            bool areAlike = wider.Count == same.Count && wider.All(word => word.From == wider[0].From);
            if (areAlike && wider[0].From.All(Kana.IsKana))
            {
                return wider;
            }
        }

        return same;
    }

    private static bool IsLoneKana(string text) => text is [char c] && Kana.IsKana(c);

    private static bool IsStandard(char anchor, (string From, string To) edit) =>
        EditLevels.Of(anchor, edit.From, edit.To) == Level.Standard;

    // Each of a few pairs was chosen to teach something, and so was a pair that is just the word. In a large sample of
    // running text, an ordinary string that changes only once is more likely an accident.
    private int SightingsNeeded(List<Change> same, bool isOrdinary) => same[0].From.Length switch
    {
        _ when !isOrdinary => 1,
        <= 1 => WordsOfHabit,
        _ when HasFewPairs || same.Any(IsWholeLine) => 1,
        _ => 2,
    };

    private static bool IsWholeLine(Change word) => word.From == word.Pair.Typed;

    private static char Before(Change word) => CrfFeatures.At(word.Pair.Typed, word.Start - 1);

    private static char After(Change word) => CrfFeatures.At(word.Pair.Typed, word.End);

    // The analyser takes お疲れ様です for one word, but おつぽよです → お疲れ様です also teaches おつぽよ → お疲れ様.
    private IEnumerable<Change> WithStem(Change word)
    {
        yield return word;
        int shared = word.From.Reverse().Zip(word.To.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var stem = word with { End = word.End - shared, To = word.To[..^shared] };
        bool isStem = shared > 0 && stem.From.Length > 1 && stem.To.Length is > 1 and <= LongestStem;
        if (isStem && !stem.To.All(Kana.IsKana) && _words.AtStartOf(stem.To).Longest == stem.To.Length)
        {
            yield return stem;
        }
    }

    // Whether text is likely to turn up by chance: a lone kana, signs, or everyday words in a row (や|お in ランチやお茶).
    private bool IsOrdinary(string text)
    {
        if (text.Length > LongestOrdinary)
        {
            return false;
        }

        // Bit n: the first n characters can be spelled out of such words.
        ulong reached = 1;
        for (int i = 0; i < text.Length; i++)
        {
            if (((reached >> i) & 1) != 0)
            {
                uint sign = Kana.IsKana(text[i]) || char.IsLetter(text[i]) ? 0 : 1u;
                reached |= (ulong)(_everydayWords.AtStartOf(text.AsSpan(i)).Common | sign) << (i + 1);
            }
        }

        return IsLoneKana(text) || reached >> text.Length != 0;
    }

    private List<LabelRow> Generalise(List<Change> same)
    {
        var first = same[0];
        if (first.From.Length > EditLabel.LongestFrom || first.To.Length > EditLabel.LongestTo)
        {
            return [];
        }

        bool isStandard = first.Edits.Any(edit =>
            IsStandard(CrfFeatures.At(first.Pair.Typed, edit.Start - 1), Strings(first, edit)));
        bool isOrdinary = IsOrdinary(first.From);
        int slack = isOrdinary || first.From.Length <= LongestShort ? UsualSlack(same) : MostSlack;
        var row = LabelRow.Of(first.From[0], first.From, first.To, isStandard);
        row = row with { Label = row.Label with { Slack = (byte)slack } };

        int least = SightingsNeeded(same, isOrdinary);
        if (Holds(row, least))
        {
            return [row];
        }

        var beforeCharacter = same.Select(word => row.Between('\0', After(word)));
        var afterCharacter = same.Select(word => row.Between(Before(word), '\0'));
        var wholeLine = same.Where(IsWholeLine).Select(word => row.Between(Before(word), After(word)));
        return
        [
            .. beforeCharacter.Concat(afterCharacter).Distinct().Where(narrower => Holds(narrower, least + 1)),
            .. wholeLine.Distinct().Where(narrower => Holds(narrower, 1)),
        ];
    }

    // The median of how far the word goes against the dictionary's cut of its lines.
    private int UsualSlack(List<Change> same)
    {
        int Cost(Change word) => Load(word.Pair).Paths?.CostOfCutting(word.Start, word.End) ?? 0;
        int[] costs = [.. same.Take(MostTrials).Select(Cost).Order()];
        return Math.Clamp(costs[costs.Length / 2], 0, MostSlack);
    }

    private bool Holds(LabelRow row, int leastRight)
    {
        int right = 0, tried = 0;
        foreach (var pair in _pairsByCharacter[row.Label.Anchor].TakeWhile(_ => tried < MostTrials))
        {
            int Find(int from) => pair.Typed.IndexOf(row.From, from, StringComparison.Ordinal);
            int first = Find(0);
            if (first >= 0)
            {
                Load(pair);
            }

            for (int at = first; at >= 0; at = Find(at + row.From.Length))
            {
                if (TaughtSpellings.Fits(_line, at, row.Label, row.From, row.To))
                {
                    tried++;
                    right += pair.Rewrites(at, at + row.From.Length, row.To) ? 1 : 0;
                }
            }
        }

        return right >= leastRight && right >= LeastPrecision * tried;
    }

    private EditableLine Load(AlignedPair pair)
    {
        _text.Load(pair.Typed);
        _line.Load(_text);
        return _line;
    }
}
