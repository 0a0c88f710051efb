using Kuzure.Lexicon;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Learning;

/// <summary>Sorts words into the classes that index the connection matrix, the most used first.</summary>
internal sealed class WordClasses
{
    private const int FrequentWords = 800;

    private readonly HashSet<(string Key, PartOfSpeech Pos, string Lemma)> _frequent;

    /// <summary>Sets the <see cref="Word.Left"/> and <see cref="Word.Right"/> of every word.</summary>
    public WordClasses(IReadOnlyList<Word> words)
    {
        _frequent =
        [
            .. words
                .Where(word => word.Uses > 0 && word.Source != WordSource.Placeholder)
                .GroupBy(word => Identity(word.Plain), word => (long)word.Uses * Importance(word.Pos))
                .OrderByDescending(uses => uses.Sum())
                .Take(FrequentWords)
                .Select(uses => uses.Key),
        ];
        Lefts = Number(words, LeftClass, (word, number) => word.Left = number);
        Rights = Number(words, RightClass, (word, number) => word.Right = number);
        Forbidden = new bool[Lefts.Count * Rights.Count];
        string[] before = [.. Rights.Select(right => right.Description)];
        for (int left = 0; left < Lefts.Count; left++)
        {
            string after = Lefts[left].Description;
            for (int right = 0; right < Rights.Count; right++)
            {
                Forbidden[Cell(right, left)] = Lefts[left].Neighbour?.IsMatch(before[right]) == false
                    || Rights[right].Neighbour?.IsMatch(after) == false;
            }
        }
    }

    public List<ConnectionClass> Lefts { get; }

    public List<ConnectionClass> Rights { get; }

    /// <summary>For each <see cref="Cell"/>, whether a variant's rule rules the pair out.</summary>
    public bool[] Forbidden { get; }

    /// <summary>The place in the matrix for a word of one right class followed by a word of one left class.</summary>
    public int Cell(int right, int left) => (left * Rights.Count) + right;

    public static bool IsFunctionWord(PartOfSpeech pos) =>
        pos.Tag is JumanTag.Particle or JumanTag.Auxiliary or JumanTag.Copula
        || pos.SubTag is JumanSubTag.VerbSuffix or JumanSubTag.AdjectiveSuffix or JumanSubTag.FormalNoun;

    private static (string, PartOfSpeech, string) Identity(Word word) => (word.Key, word.Pos, word.Lemma);

    // How much a word's own class tells its neighbours, for each time that it is used.
    private static int Importance(PartOfSpeech pos) => pos switch
    {
        _ when IsFunctionWord(pos) => 8,
        { Tag: JumanTag.Noun } => 1,
        _ => 2,
    };

    private static List<ConnectionClass> Number(
        IReadOnlyList<Word> words,
        Func<Word, ConnectionClass> classOf,
        Action<Word, ushort> set)
    {
        List<ConnectionClass> classes = [ConnectionClass.Edge];
        foreach (var same in words.GroupBy(classOf).OrderByDescending(same => same.Sum(word => (long)word.Uses)))
        {
            foreach (var word in same)
            {
                set(word, (ushort)classes.Count);
            }

            classes.Add(same.Key);
        }

        return classes;
    }

    private ConnectionClass LeftClass(Word word)
    {
        var first = word.Neighbours.First ?? word.Plain;
        var rule = word.Variation?.Rule;
        bool isFrequent = _frequent.Contains(Identity(first));
        bool isFunctionWord = IsFunctionWord(first.Pos) && !first.IsDoubtful && first.Source != WordSource.Placeholder;
        bool showsKind = rule is { IsLearned: false } && (isFunctionWord || rule.After is not null);
        var seen = ConnectionClass.Of(
            first,
            lemma: isFrequent || isFunctionWord ? first.Lemma : "",
            kind: showsKind ? rule!.Kind : "",
            rule?.After);
        return isFrequent ? seen : seen with { Form = "" };
    }

    private ConnectionClass RightClass(Word word)
    {
        var last = word.Neighbours.Last ?? word.Plain;
        var rule = word.Variation?.Rule;
        bool showsKind = rule is { MakesSlips: false, MakesLoanwords: false, IsLearned: false };
        return ConnectionClass.Of(
            last,
            lemma: _frequent.Contains(Identity(last)) ? last.Lemma : "",
            kind: showsKind ? rule!.Kind : "",
            rule?.Before);
    }
}
