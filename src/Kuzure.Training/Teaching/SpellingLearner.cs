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

    // On the scale of Entry.Frequency: particles, endings and the commonest words.
    private const int EverydayFrequency = 6;

    private readonly ILookup<char, AlignedPair> _pairsByCharacter;
    private readonly FoldedText _text = new();
    private readonly EditableLine _line;
    private readonly WordList _words, _everydayWords;

    public SpellingLearner(IReadOnlyList<AlignedPair> pairs, ModelFile basis)
    {
        _pairsByCharacter = pairs.SelectMany(pair => pair.Typed.Distinct(), (pair, c) => (pair, c)).ToLookup(entry => entry.c, entry => entry.pair);
        (_words, _everydayWords) = (new WordList(basis), new WordList(basis, EverydayFrequency));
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

    public static (string From, string To) Strings(Change word, TextEdit edit) => (word.Pair.Typed[edit.Start..edit.End], edit.Replacement);

    /// <summary>Spellings for changed words, which must be in the order of their lines.</summary>
    public IEnumerable<LabelRow> OfWords(IReadOnlyList<Change> words) => JoinNeighbours(words)
        .SelectMany(WithStem)
        .GroupBy(word => (word.From, word.To))
        .SelectMany(same => Generalise(WidenLoneKana([.. same])));

    /// <summary>Spellings that apply inside words, for those of the habits that hold throughout the pairs.</summary>
    public IEnumerable<LabelRow> OfHabits(IEnumerable<(string From, string To)> habits) => habits
        .Where(habit => habit.From.Length > 0)
        .Select(habit => LabelRow.Of(habit.From[0], habit.From, habit.To, EditLevels.Of(habit.From[0], habit.From, habit.To) == Level.Standard))
        .Select(row => row with { Label = row.Label with { IsPartOfWord = true } })
        .Where(row => Holds(row, WordsOfHabit));

    // One spelling may stand for several words (あざまる → ありがとう|ございます), so changed words in a row are one
    // change, unless one of them is also seen on its own.
    private static List<Change> JoinNeighbours(IReadOnlyList<Change> words)
    {
        bool Follows(int i) => i > 0 && i < words.Count && words[i - 1].Pair == words[i].Pair && words[i - 1].End == words[i].Start;
        HashSet<(string, string)> alone = [.. words.Where((_, i) => !Follows(i) && !Follows(i + 1)).Select(word => (word.From, word.To))];
        List<Change> joined = [];
        for (int i = 0; i < words.Count; i++)
        {
            if (Follows(i) && !alone.Contains((words[i].From, words[i].To)) && !alone.Contains((words[i - 1].From, words[i - 1].To)))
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
        foreach (var (left, right) in same[0].From is [char c] && Kana.IsKana(c) ? [(0, 1), (1, 0)] : Array.Empty<(int, int)>())
        {
            List<Change> wider = [.. same.Select(word => word.Pair.Widen(word, left, right)).OfType<Change>()];
            if (wider.Count == same.Count && wider.All(word => word.From == wider[0].From && word.From.All(Kana.IsKana)))
            {
                return wider;
            }
        }

        return same;
    }

    private static char Before(Change word) => CrfFeatures.At(word.Pair.Typed, word.Start - 1);

    private static char After(Change word) => CrfFeatures.At(word.Pair.Typed, word.End);

    // The analyser takes お疲れ様です for one word, but おつぽよです → お疲れ様です also teaches おつぽよ → お疲れ様.
    private IEnumerable<Change> WithStem(Change word)
    {
        yield return word;
        int shared = word.From.Reverse().Zip(word.To.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var stem = word with { End = word.End - shared, To = word.To[..^shared] };
        if (shared > 0 && stem.From.Length > 1 && stem.To.Length is > 1 and < 32 && !stem.To.All(Kana.IsKana) && _words.AtStartOf(stem.To).All >> (stem.To.Length - 1) != 0)
        {
            yield return stem;
        }
    }

    // Whether text is likely to turn up by chance: a lone kana, signs, or everyday words in a row (や|お in ランチやお茶).
    private bool IsOrdinary(string text)
    {
        ulong reached = 1;
        for (int i = 0; i < text.Length; i++)
        {
            reached |= ((reached >> i) & 1) * (_everydayWords.AtStartOf(text.AsSpan(i)).Common | (Kana.IsKana(text[i]) || char.IsLetter(text[i]) ? 0 : 1u)) << (i + 1);
        }

        return (text is [char c] && Kana.IsKana(c)) || (text.Length <= LongestOrdinary && reached >> text.Length != 0);
    }

    private List<LabelRow> Generalise(List<Change> same)
    {
        var first = same[0];
        if (first.From.Length > EditLabel.LongestFrom || first.To.Length > EditLabel.LongestTo)
        {
            return [];
        }

        bool standard = first.Edits.Any(edit => EditLevels.Of(CrfFeatures.At(first.Pair.Typed, edit.Start - 1), Strings(first, edit).From, edit.Replacement) == Level.Standard);
        var row = LabelRow.Of(first.From[0], first.From, first.To, standard);
        int[] costs = [.. same.Take(MostTrials).Select(word => Load(word.Pair).Paths?.CostOfCutting(word.Start, word.End) ?? 0).Order()];
        bool ordinary = IsOrdinary(first.From);
        int slack = ordinary || first.From.Length <= 2 ? Math.Clamp(costs[costs.Length / 2], 0, MostSlack) : MostSlack;
        row = row with { Label = row.Label with { Slack = (byte)slack } };

        // Each of a few pairs was chosen to teach something, and so was a pair that is just the word. In a large sample of
        // running text, an ordinary string that changes only once is more likely an accident.
        bool meant = first.From.Length > 1 && (HasFewPairs || same.Any(word => word.From == word.Pair.Typed));
        int least = !ordinary || meant ? 1 : first.From.Length > 1 ? 2 : WordsOfHabit;
        if (Holds(row, least))
        {
            return [row];
        }

        var narrower = same.Select(word => row.Between('\0', After(word))).Concat(same.Select(word => row.Between(Before(word), '\0')));
        var wholeLine = same.Where(word => word.From == word.Pair.Typed).Select(word => row.Between(Before(word), After(word)));
        return [.. narrower.Distinct().Where(candidate => Holds(candidate, least + 1)), .. wholeLine.Distinct().Where(candidate => Holds(candidate, 1))];
    }

    private bool Holds(LabelRow row, int leastRight)
    {
        int right = 0, tried = 0;
        foreach (var pair in _pairsByCharacter[row.Label.Anchor].TakeWhile(_ => tried < MostTrials))
        {
            int first = pair.Typed.IndexOf(row.From, StringComparison.Ordinal);
            if (first >= 0)
            {
                Load(pair);
            }

            for (int at = first; at >= 0; at = pair.Typed.IndexOf(row.From, at + row.From.Length, StringComparison.Ordinal))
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
