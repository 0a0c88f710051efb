using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>Lays words out as the sections of a <see cref="SystemDictionary"/>, the most used first.</summary>
internal sealed class LexiconLayout
{
    private readonly CodeTable _codes;
    private readonly List<string> _kinds;
    private readonly StringPools _pools = new();
    private readonly TrieNode[] _trie;
    private readonly Dictionary<Word, int> _indexes = [];
    private readonly List<Entry> _entries = [default];
    private readonly Dictionary<WordForm, ushort> _forms = [];
    private readonly Dictionary<(string, string, string), int> _recordOffsets = [];
    private readonly List<byte> _records = [];
    private readonly Dictionary<(string, string), byte> _groups = [];

    /// <param name="words">Words spelled alike keep their order.</param>
    /// <param name="codes">The characters' codes.</param>
    /// <param name="kinds">The kinds of noise; a kind's number is its index, and index 0 is unused.</param>
    /// <param name="tags">Tags in a fixed order, so that a feature that names a tag's group means the same in every layout.</param>
    public LexiconLayout(IEnumerable<Word> words, CodeTable codes, List<string> kinds, IEnumerable<PartOfSpeech> tags)
    {
        (_codes, _kinds) = (codes, kinds);
        foreach (var pos in tags)
        {
            _groups.TryAdd((pos.Tag, pos.SubTag), (byte)_groups.Count);
        }

        var spellings = words.GroupBy(word => word.Key).Select(same => (same.Key, Words: same.ToList(), Uses: same.Sum(word => (long)word.Uses))).ToList();
        var stems = ReadingStems(spellings.SelectMany(spelling => spelling.Words));
        List<(string Key, int FirstEntry, long Uses)> keys = [];
        foreach (var (key, same, uses) in spellings.OrderByDescending(spelling => spelling.Uses))
        {
            keys.Add((key, _entries.Count, uses));
            foreach (var word in same)
            {
                Add(word, stems[Lexeme(word)], isLast: word == same[^1]);
            }
        }

        keys.Sort((a, b) => string.CompareOrdinal(a.Key, b.Key));
        _trie = _entries.Count < TrieNode.Limit ? TrieBuilder.Build(keys, codes) : throw new KuzureException("the dictionary has too many words for one model");
    }

    /// <summary>The word of each entry. Entry 0 is unused.</summary>
    public List<Word> Words { get; } = [null!];

    public int IndexOf(Word word) => _indexes[word];

    /// <summary>Writes the dictionary, with each word's classes and score as they now stand, and what refers to it.</summary>
    public void Write(ModelWriter model, IEnumerable<(char Stem, PartOfSpeech Pos, string Ending)> paradigms, IEnumerable<NoiseSource> rules)
    {
        var entries = _entries.Select((entry, i) => Words[i] is not { } word ? entry : entry with
        {
            Left = word.Left,
            Right = word.Right,
            Score = word.Score,
            Bits = entry.Bits | ((uint)word.Frequency << Entry.FrequencyShift),
        });
        model.Set<Entry>(Sections.Entries, [.. entries]);
        model.Set<CharInfo>(Sections.Chars, _codes.Chars);
        model.Set<TrieNode>(Sections.Trie, _trie);
        model.Set<WordForm>(Sections.Forms, [.. _forms.Keys]);
        model.Set<byte>(Sections.Records, CollectionsMarshal.AsSpan(_records));
        model.Set<Paradigm>(Sections.Paradigms, [.. paradigms.Select(paradigm => new Paradigm(_codes[paradigm.Stem], _pools.Tag(paradigm.Pos), _pools.Utf16(paradigm.Ending)))]);
        WriteRules(model, [.. rules.SelectMany(rule => _codes.Matching(rule.Typed[0]), (rule, code) => (code, rule)).OrderBy(pair => pair.code)]);
        _pools.Write(model);
    }

    // The forms of one word share a record. Words that add another before them (います) do not share its reading's stem.
    private static (string, string, string, char) Lexeme(Word word) =>
        (word.Lemma, word.Representative, word.Pos.ConjugationType == "*" ? word.Reading : word.Pos.ConjugationType, word.Reading.FirstOrDefault());

    private static Dictionary<(string, string, string, char), string> ReadingStems(IEnumerable<Word> words) =>
        words.GroupBy(Lexeme).ToDictionary(forms => forms.Key, forms => forms.First().Source == WordSource.Placeholder ? ""
            : forms.Select(word => word.Reading).Aggregate((stem, reading) => stem[..stem.AsSpan().CommonPrefixLength(reading)]));

    private void Add(Word word, string readingStem, bool isLast)
    {
        var (spelling, standard) = (word.Departure?.Spelling ?? word.Key, word.Normal);
        int kept = Math.Min(word.Key.AsSpan().CommonPrefixLength(spelling), word.Key.AsSpan().CommonPrefixLength(standard));
        var form = new WordForm(
            _pools.Tag(word.Pos),
            _pools.Tag(word.Plain.Pos),
            word.Departure is null ? (byte)0 : (byte)_kinds.IndexOf(word.Departure.Rule.Kind),
            _groups.GetValueOrDefault((word.Plain.Pos.Tag, word.Plain.Pos.SubTag)),
            (ushort)(word.Key.Length - kept),
            _pools.Utf16(spelling[kept..]),
            _pools.Utf16(standard[kept..]),
            _pools.Utf8(word.Reading[readingStem.Length..]));
        if (!_forms.TryGetValue(form, out ushort formId))
        {
            _forms[form] = formId = _forms.Count <= ushort.MaxValue ? (ushort)_forms.Count : throw new KuzureException("the dictionary has too many kinds of ending for one model");
        }

        // What can be had from the text is not stored, which spares most rare words a record and a cache miss. A lemma with
        // letters or a comma is always had from the text, so that it keeps its width and is quoted where it must be.
        bool isOwnLemma = word.Lemma == word.Key && word.Departure is null && (word.Representative.Length == 0 || !word.Key.All(c => c > '\u3040' && c < '\uFF00'));
        bool isOwnReading = isOwnLemma && word.Uses == 0 && word.Reading == readingStem && word.Reading == Kana.ToHiragana(word.Key);
        string lemma = word.Source == WordSource.Placeholder ? word.Lemma[1..] : isOwnLemma ? "" : word.Lemma;
        uint bits = (uint)(Record(lemma, isOwnReading ? "" : readingStem, word.Representative) / Entry.RecordUnit) << Entry.RecordShift;
        bits |= (isLast ? Entry.Last : 0) | (word.Departure is null ? 0 : Entry.Variant) | (word.IsDoubtful ? Entry.Doubtful : 0);
        _indexes[word] = _entries.Count;
        _entries.Add(new Entry(0, 0, 0, formId, bits));
        Words.Add(word);
    }

    private int Record(string lemma, string reading, string note)
    {
        if (!_recordOffsets.TryGetValue((lemma, reading, note), out int offset))
        {
            byte[][] parts = [.. ((string[])[lemma, reading, note]).Select(Encoding.UTF8.GetBytes)];
            if (_records.Count >= (long)Entry.RecordUnit << (32 - Entry.RecordShift) || parts.Any(part => part.Length > ushort.MaxValue))
            {
                throw new KuzureException("the dictionary's fields are too long for one model");
            }

            _recordOffsets[(lemma, reading, note)] = offset = _records.Count;
            _records.AddRange(MemoryMarshal.AsBytes<ushort>([.. parts.Select(part => (ushort)part.Length)]));
            _records.AddRange(parts.SelectMany(part => part));
            _records.AddRange(new byte[-_records.Count & (Entry.RecordUnit - 1)]);
        }

        return offset;
    }

    private void WriteRules(ModelWriter model, List<(ushort Code, NoiseSource Rule)> rules)
    {
        var triggers = new Trigger[rules.Select(rule => (int)rule.Code).DefaultIfEmpty().Max() + 1];
        for (int i = rules.Count - 1; i >= 0; i--)
        {
            ref var trigger = ref triggers[rules[i].Code];
            trigger = new Trigger((ushort)(trigger.After | rules[i].Rule.After), (ushort)i, (ushort)(trigger.RuleCount + 1));
        }

        model.Set<Trigger>(Sections.Triggers, triggers);
        model.Set<NoiseRule>(Sections.Rules, [.. rules.Select(pair => pair.Rule).Select(rule =>
            new NoiseRule(_pools.Utf16(rule.Typed), _pools.Utf16(rule.Tail), _pools.Utf16(rule.Normal), (ushort)rule.After, rule.Floor, (byte)_kinds.IndexOf(rule.Kind), rule.Options))]);
    }
}
