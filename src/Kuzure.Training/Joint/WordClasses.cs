using System.Text.RegularExpressions;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Joint;

/// <summary>
/// All that a word's neighbour on one side can see of it: the tag of its normal form, its lemma if it is frequent, and
/// for a variant the kind of noise and what that asks of the neighbour.
/// </summary>
internal sealed record WordClass(string Tag, string SubTag, string Form, string Lemma, string Kind, Regex? Neighbour)
{
    /// <summary>The start or end of a line.</summary>
    public static WordClass Edge { get; } = new("", "", "", "", "", null);

    /// <summary>The class of the normal form alone, which the language model counts.</summary>
    public WordClass Normal => this with { Kind = "", Neighbour = null };

    /// <summary>What the after= and before= options of forms.tsv are matched against.</summary>
    public string Description => $"{Tag},{SubTag},{Form},{Lemma},{Kind}";
}

/// <summary>Sorts words into the classes that index the connection matrix, the most used first.</summary>
internal sealed class WordClasses
{
    private const int FrequentWords = 800;

    /// <summary>Sets the <see cref="Word.Left"/> and <see cref="Word.Right"/> of every word.</summary>
    public WordClasses(IReadOnlyList<Word> words)
    {
        var frequent = words.Where(word => word.Uses > 0 && word.Source != WordSource.Placeholder)
            .GroupBy(word => Identity(word.Plain), word => (long)word.Uses * (IsFunctionWord(word.Pos) ? 8 : word.Pos.Tag == "名詞" ? 1 : 2))
            .OrderByDescending(uses => uses.Sum()).Take(FrequentWords).Select(uses => uses.Key).ToHashSet();
        Lefts = Number(words, (word, id) => word.Left = id, word =>
        {
            var (first, rule) = (word.Neighbours.First ?? word.Plain, word.Departure?.Rule);
            bool isFrequent = frequent.Contains(Identity(first)), isFunctionWord = IsFunctionWord(first.Pos) && !first.IsDoubtful && first.Source != WordSource.Placeholder;
            return new WordClass(
                first.Pos.Tag,
                SubTag(first.Pos),
                isFrequent ? first.Pos.ConjugationForm : "",
                isFrequent || isFunctionWord ? first.Lemma : "",
                rule is not null && (isFunctionWord || rule.After is not null) ? rule.Kind : "",
                rule?.After);
        });
        Rights = Number(words, (word, id) => word.Right = id, word =>
        {
            var (last, rule) = (word.Neighbours.Last ?? word.Plain, word.Departure?.Rule);
            bool endsAsUsual = rule is null || rule.MakesSlips || rule.MakesLoanwords;
            return new WordClass(last.Pos.Tag, SubTag(last.Pos), last.Pos.ConjugationForm, frequent.Contains(Identity(last)) ? last.Lemma : "", endsAsUsual ? "" : rule!.Kind, rule?.Before);
        });
        Forbidden = new bool[Lefts.Count * Rights.Count];
        string[] before = [.. Rights.Select(right => right.Description)];
        for (int left = 0; left < Lefts.Count; left++)
        {
            string after = Lefts[left].Description;
            for (int right = 0; right < Rights.Count; right++)
            {
                Forbidden[Cell(right, left)] = Lefts[left].Neighbour?.IsMatch(before[right]) == false || Rights[right].Neighbour?.IsMatch(after) == false;
            }
        }
    }

    public List<WordClass> Lefts { get; }

    public List<WordClass> Rights { get; }

    /// <summary>For each <see cref="Cell"/>, whether a variant's rule rules the pair out.</summary>
    public bool[] Forbidden { get; }

    /// <summary>The place in the matrix for a word of class <paramref name="right"/> followed by one of class <paramref name="left"/>.</summary>
    public int Cell(int right, int left) => (left * Rights.Count) + right;

    private static (string, PartOfSpeech, string) Identity(Word word) => (word.Key, word.Pos, word.Lemma);

    private static bool IsFunctionWord(PartOfSpeech pos) =>
        pos.Tag is "助詞" or "助動詞" or "判定詞" || pos.SubTag is "動詞性接尾辞" or "形容詞性述語接尾辞" or "形式名詞";

    // An adjective in い and one in だ have forms of the same name, and different neighbours.
    private static string SubTag(PartOfSpeech pos) => pos.Tag == "形容詞" ? pos.ConjugationType[..1] : pos.SubTag;

    private static List<WordClass> Number(IReadOnlyList<Word> words, Action<Word, ushort> set, Func<Word, WordClass> classOf)
    {
        List<WordClass> classes = [WordClass.Edge];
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
}
