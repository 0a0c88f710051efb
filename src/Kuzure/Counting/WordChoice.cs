using Kuzure.Models;

namespace Kuzure.Counting;

/// <summary>Which words are counted. Immutable.</summary>
internal sealed class WordChoice
{
    private const string All = "all", Content = "content";
    private const char Without = '-';

    private static readonly Dictionary<string, string[]> Names =
        EmbeddedTable.Rows("counting/tags.tsv").ToDictionary(row => row[0], row => row[1].Split(' '));

    // A tag is chosen if any of these sets has it.
    private readonly List<string[]> _sets;
    private readonly HashSet<string> _lightKeys;

    private WordChoice(List<string[]> sets, HashSet<string> lightKeys)
    {
        _sets = sets;
        _lightKeys = lightKeys;
    }

    /// <summary>Nouns, verbs, adjectives and adverbs, but for numbers and a few light words such as する.</summary>
    public static WordChoice ContentWords => field ??= new(
        [Names[Content]],
        [.. EmbeddedTable.Rows("counting/light-words.txt").Select(row => row[0])]);

    /// <summary>Reads a list such as <c>noun,形容詞,助詞-終助詞</c>.</summary>
    /// <exception cref="KuzureException">An item is neither a name nor one of the model's tags.</exception>
    public static WordChoice Parse(string list, Analyzer analyzer)
    {
        var words = analyzer.Model.Words;
        List<PartOfSpeech> tags = [.. Enumerable.Range(0, words.TagCount).Select(words.Tag)];
        List<string[]> sets = [];
        foreach (string item in list.Split([',', '、', '，', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            if (item == All || Names.ContainsKey(item))
            {
                sets.Add(item == All ? [""] : Names[item]);
            }
            else
            {
                bool isTag = tags.Exists(tag => IsOf(tag, item));
                sets.Add(isTag ? [item] : throw NoSuchTag(item, tags));
            }
        }

        return sets.Count > 0 ? new WordChoice(sets, []) : throw NoSuchTag(list, tags);
    }

    public bool HasTag(PartOfSpeech pos)
    {
        string tag = $"{pos.Tag}-{pos.SubTag}";
        bool Fits(string start) => tag.StartsWith(start, StringComparison.Ordinal);
        return _sets.Exists(set => set.Any(Fits) && !set.Any(item => item is [Without, .. var rest] && Fits(rest)));
    }

    public bool HasKey(string key) => !string.IsNullOrWhiteSpace(key) && !_lightKeys.Contains(key);

    private static bool IsOf(PartOfSpeech pos, string item) =>
        $"{pos.Tag}-{pos.SubTag}-".StartsWith($"{item}-", StringComparison.Ordinal);

    private static KuzureException NoSuchTag(string item, List<PartOfSpeech> tags)
    {
        var known = Names.Keys.Append(All).Concat(tags.Select(tag => tag.Tag).Distinct().Order(StringComparer.Ordinal));
        return new KuzureException($"'{item}' is not a tag; give some of {string.Join(", ", known)}");
    }
}
