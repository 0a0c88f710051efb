using Kuzure.Editing;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Text.Folding;
using Kuzure.Training.Corpora;
using Kuzure.Training.Editing;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Teaching;

/// <summary>Makes a whole model from a user's pairs and a base model, whose words and tags it keeps.</summary>
internal static class TaughtModel
{
    // With fewer pairs than this, hardly anything can show that a spelling is wrong elsewhere.
    private const int FewestPairs = 10;

    // The base model knows a word, or an edit, if it mends this share of the places where the pairs do.
    private const double KnownWordShare = 0.8, KnownEditShare = 0.5;

    /// <summary>Why these pairs are too little to learn from, or null if they will do.</summary>
    public static string? Objection(IReadOnlyList<TextPair> pairs)
    {
        if (pairs.Count < FewestPairs)
        {
            return $"too few usable lines: found {pairs.Count} and training needs {FewestPairs} pairs or more";
        }

        return pairs.All(pair => pair.Typed == pair.Normal)
            ? "too few usable lines: the two columns are the same in every pair, so there is nothing to learn"
            : null;
    }

    /// <summary>The base model, with a spelling for each change in the pairs that it does not make already.</summary>
    public static byte[] OnTop(ModelFile basis, IReadOnlyList<TextPair> pairs, Action<string> progress)
    {
        var analyzer = Analyzer.From(basis);
        var aligned = Align(pairs, progress);
        var learner = new SpellingLearner(aligned, basis);
        var words = ChangedWords(aligned, analyzer);

        // What the base model usually mends is left to it, as it weighs the whole sentence.
        List<TextEdit> BaseEdits(AlignedPair pair) => Alignment.Edits(pair.Typed, analyzer.Normalize(pair.Typed)) ?? [];
        var made = aligned.ToDictionary(pair => pair, BaseEdits);
        bool IsMended(Change word) =>
            word.Edits.SequenceEqual(word.Pair.EditsOf(made[word.Pair], word.Start, word.End));
        var wordTrials = words.Select(word => ((word.From, word.To), IsMended(word)));
        var editTrials = words.SelectMany(
            word => word.Edits,
            (word, edit) => (SpellingLearner.Strings(word, edit), made[word.Pair].Contains(edit)));
        var knownWords = UsuallyTrue(wordTrials, KnownWordShare);
        var knownEdits = UsuallyTrue(editTrials, KnownEditShare);
        words.RemoveAll(word => knownWords.Contains((word.From, word.To)));

        var model = ModelWriter.CopyOf(basis);
        var crf = CharacterCrf.From(basis);
        if (crf is null)
        {
            CrfTraining.Add(model, [], [], null, Level.Spelling, _ => { });
        }

        var spellings = Spellings(learner, words, knownEdits, progress);
        WriteSpellings(model, [.. spellings, .. crf?.Taught is { } earlier ? LabelRow.Read(earlier) : []]);

        // A base that relies on its CRF goes on doing so. Any other would only be slowed by it.
        var method = analyzer.Method switch
        {
            Method.Joint => Method.Taught,
            Method.Crf => Method.Both,
            var same => same,
        };
        return Finish(model, method, pairs, progress);
    }

    /// <summary>A model that rewrites only as the pairs do: their habits by a CRF, and the rest as spellings.</summary>
    public static byte[] Alone(ModelFile basis, IReadOnlyList<TextPair> pairs, Action<string> progress)
    {
        var dictionary = WordList.From(basis);
        var aligned = Align(pairs, progress);
        var words = ChangedWords(aligned, Analyzer.From(basis));
        var habits = SpellingLearner.Habits(words);
        var learner = new SpellingLearner(aligned, basis);

        // Few pairs cannot warn a CRF that にゃ → な is wrong in こんにゃく, so it is then left only well-known edits.
        if (learner.HasFewPairs)
        {
            habits.RemoveWhere(habit => habit.From.Length > 0 && EditLevels.Of(' ', habit.From, habit.To) is null);
        }

        words.RemoveAll(word => word.Edits.All(edit => habits.Contains(SpellingLearner.Strings(word, edit))));

        var model = ModelWriter.CopyOf(basis);
        WriteSpellings(model, Spellings(learner, words, habits, progress));

        var spellings = new LabelTable(model.ToModelFile(), CharacterCrf.TaughtPrefix);
        var rest = CrfExample.From(WithoutSpellings(aligned, spellings, dictionary));
        var clean = CrfExample.Clean(pairs.Select(pair => pair.Normal));
        CrfTraining.Add(model, rest, clean, dictionary, Level.Spelling, progress);
        return Finish(model, Method.Crf, pairs, progress);
    }

    private static List<AlignedPair> Align(IReadOnlyList<TextPair> pairs, Action<string> progress)
    {
        List<AlignedPair> aligned = [.. CrfExample.From(pairs).Select(example => new AlignedPair(example))];
        progress(aligned.Count == pairs.Count
            ? $"aligned {pairs.Count} pairs"
            : $"aligned {aligned.Count} of {pairs.Count} pairs; the others are too long or too unlike");
        return aligned;
    }

    private static List<LabelRow> Spellings(
        SpellingLearner learner, List<Change> words, HashSet<(string, string)> otherHabits, Action<string> progress)
    {
        var habits = SpellingLearner.Habits(words).Except(otherHabits);
        List<LabelRow> spellings = [.. learner.OfWords(words), .. learner.OfHabits(habits)];
        progress($"learned {spellings.Count} spellings");
        return spellings;
    }

    private static HashSet<TKey> UsuallyTrue<TKey>(IEnumerable<(TKey Key, bool Value)> trials, double share) =>
    [
        .. trials.GroupBy(trial => trial.Key)
            .Where(same => same.Count(trial => trial.Value) >= share * same.Count())
            .Select(same => same.Key),
    ];

    private static List<Change> ChangedWords(List<AlignedPair> pairs, Analyzer analyzer)
    {
        var splitter = analyzer.WithLevel(Level.None);
        HashSet<int> WordEnds(string line) => [.. splitter.Analyze(line).Select(token => token.Range.End.Value)];
        return [.. pairs.SelectMany(pair => pair.ChangedWords(WordEnds(pair.Example.Normal)))];
    }

    // The CRF must not learn ぬ → ね from ぬこ → ねこ, with no 死ぬ among the pairs to stop it.
    private static IEnumerable<TextPair> WithoutSpellings(
        List<AlignedPair> pairs, LabelTable spellings, WordList? dictionary)
    {
        var text = new FoldedText();
        var line = new EditableLine(dictionary);
        List<TextEdit> edits = [];
        foreach (var pair in pairs)
        {
            text.Load(pair.Typed);
            line.Load(text);
            edits.Clear();
            TaughtSpellings.Find(spellings, line, Level.Standard, edits);
            text.Apply([.. edits]);
            yield return new TextPair(text.Chars.ToString(), pair.Example.Normal);
        }
    }

    // Longest first; of two that fit the same text, the narrower, and then the one listed first.
    private static void WriteSpellings(ModelWriter model, List<LabelRow> spellings)
    {
        var rows = spellings
            .DistinctBy(row => (row.From, row.Label.Before, row.Label.After, row.Label.IsPartOfWord))
            .OrderByDescending(row => row.From.Length)
            .ThenByDescending(row => row.Label.Before != '\0' || row.Label.After != '\0');
        LabelRow.Write(model, CharacterCrf.TaughtPrefix, rows);
    }

    private static byte[] Finish(
        ModelWriter model, Method method, IReadOnlyList<TextPair> pairs, Action<string> progress)
    {
        model.Set(Sections.Method, [(byte)method]);
        byte[] bytes = model.ToBytes();
        var taught = Analyzer.From(ModelFile.FromBytes(bytes, "the taught model"));
        int right = pairs.Count(pair => taught.Normalize(pair.Typed) == pair.Normal);
        progress($"{right} of the {pairs.Count} pairs now come out exactly right");
        return bytes;
    }
}
