using System.Runtime.InteropServices;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Patterns;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Patterns;

/// <summary>Writes patterns as the sections of a <see cref="PatternTable"/>.</summary>
internal sealed class PatternLayout
{
    // A node gets a child for each that the dictionary has there if this many samples pass it for each one added. A
    // walk that stops at it then knows that no longer word is there, without a look in the dictionary.
    private const int UsesPerAddedChild = 25;

    private readonly SystemDictionary _words;
    private readonly ILookup<int, char> _dictionaryChildren;

    // A character for each code.
    private readonly char[] _characters = new char[ushort.MaxValue];
    private readonly int _firstContext;

    public PatternLayout(SystemDictionary words)
    {
        _words = words;
        _dictionaryChildren = words.File.Section<TrieNode>(Sections.Trie).Span.ToArray()
            .Index()
            .Where(slot => slot.Item.Label != TrieNode.Vacant.Label)
            .ToLookup(slot => slot.Index - slot.Item.Label, slot => (char)slot.Item.Label);
        for (int c = 0; c < words.Chars.Length; c++)
        {
            _characters[words.Chars[c].Code] = (char)c;
            _firstContext = Math.Max(_firstContext, words.Chars[c].Code + 1);
        }

        _characters[CharInfo.Padding.Code] = ' ';
    }

    public void Write(List<Pattern> patterns, StepCorpus corpus, ModelWriter model)
    {
        var (steps, numbers) = NumberByUse(patterns, corpus);
        Dictionary<string, (int Value, long Uses)> nodes = [];
        foreach (var pattern in patterns)
        {
            int hasContexts = pattern.ByContext.Length > 0 ? PatternTable.HasContexts : 0;
            nodes[pattern.Codes] = ((numbers[pattern.Step] << PatternTable.StepShift) | hasContexts, pattern.Uses);
            for (int length = 1; length < pattern.Codes.Length; length++)
            {
                nodes.TryAdd(pattern.Codes[..length], default);
            }
        }

        AddDictionaryChildren(nodes);
        List<TrieKey> keys =
        [
            new TrieKey("", 0, 0),
            .. nodes.Select(node => new TrieKey(node.Key, node.Value.Value | Flags(node.Key, nodes), node.Value.Uses)),
            .. patterns.SelectMany(pattern => pattern.ByContext, (pattern, own) => new TrieKey(
                pattern.Codes + (char)(_firstContext + own.Context), numbers[own.Step] << PatternTable.StepShift, 0)),
        ];
        keys.Sort((first, second) => string.CompareOrdinal(first.Text, second.Text));
        int codes = _firstContext + Step.ContextCount(_words);
        model.Set<TrieNode>(PatternTable.TrieSection, TrieBuilder.Build(keys, codes));
        model.Set<Step>(PatternTable.StepsSection, steps);
        model.Set<char>(PatternTable.SpellingsSection, CollectionsMarshal.AsSpan(corpus.Spellings));
        model.Set<int>(PatternTable.FirstContextSection, [_firstContext]);
    }

    // The steps that patterns take, the commonest first, and the new number of each of the corpus's.
    private static (Step[] Steps, int[] Numbers) NumberByUse(List<Pattern> patterns, StepCorpus corpus)
    {
        int[] uses = new int[corpus.Steps.Count];
        corpus.Samples.ForEach(sample => uses[sample.Taken]++);
        int[] taken =
        [
            0,
            .. patterns
                .SelectMany(pattern => pattern.ByContext.Select(own => own.Step).Append(pattern.Step))
                .Where(step => step != 0)
                .Distinct()
                .OrderByDescending(step => uses[step]),
        ];
        int[] numbers = new int[corpus.Steps.Count];
        foreach (var (number, step) in taken.Index())
        {
            numbers[step] = number;
        }

        return (Array.ConvertAll(taken, step => corpus.Steps[step]), numbers);
    }

    private void AddDictionaryChildren(Dictionary<string, (int Value, long Uses)> nodes)
    {
        foreach (var (codes, (_, uses)) in nodes.Where(node => node.Key.Length < PatternTable.LongestPattern).ToList())
        {
            string[] missing = uses < UsesPerAddedChild || MayBeRun(codes) ? [] : [.. MissingChildren(codes, nodes)];
            foreach (string child in missing.Length * UsesPerAddedChild <= uses ? missing : [])
            {
                nodes[child] = default;
            }
        }
    }

    private int Flags(string codes, Dictionary<string, (int, long)> nodes)
    {
        bool mayBeRun = MayBeRun(codes);
        bool mayBeWord = mayBeRun || codes.Length == 1 || DictionaryNode(codes).HasEntries;
        bool mayGoOn = mayBeRun || MissingChildren(codes, nodes).Any();
        return (mayBeWord ? PatternTable.MayBeWord : 0) | (mayGoOn ? PatternTable.MayGoOn : 0);
    }

    private bool MayBeRun(string codes) => WordGuesser.MayBeRun([.. codes.Select(code => _characters[code])]);

    private IEnumerable<string> MissingChildren(string codes, Dictionary<string, (int, long)> nodes) =>
        DictionaryNode(codes).Children is > 0 and var children
            ? _dictionaryChildren[children].Select(code => codes + code).Where(child => !nodes.ContainsKey(child))
            : [];

    // A leaf with no entries, if the dictionary has no such node.
    private TrieNode DictionaryNode(string codes)
    {
        var node = _words.Trie.Root;
        return codes.All(code => _words.Trie.Step(ref node, code)) ? node : default;
    }
}
