using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>Lays words out as the sections of a <see cref="SystemDictionary"/>, the most used first.</summary>
internal sealed class LexiconLayout
{
    // Kana and kanji lie between these; letters and commas of either width lie outside.
    private const char BeforeKana = '\u3040', FirstWidthForm = '\uFF00';

    private readonly CodeTable _codes;
    private readonly List<string> _kinds;
    private readonly StringPools _pools = new();
    private readonly RecordPool _records = new();
    private readonly TrieNode[] _trie;
    private readonly Dictionary<Word, int> _indexes = [];
    private readonly List<Entry> _entries = [default];
    private readonly Dictionary<WordForm, ushort> _forms = [];
    private readonly Dictionary<(string Tag, string SubTag), byte> _groups = [];

    /// <param name="words">Words spelled alike keep their order.</param>
    /// <param name="codes">The characters' codes.</param>
    /// <param name="kinds">The kinds of noise; a kind's number is its index, and index 0 is unused.</param>
    /// <param name="tags">Tags in a fixed order, so that a tag's group has one number in every layout.</param>
    public LexiconLayout(IEnumerable<Word> words, CodeTable codes, List<string> kinds, IEnumerable<PartOfSpeech> tags)
    {
        _codes = codes;
        _kinds = kinds;
        foreach (var pos in tags)
        {
            _groups.TryAdd((pos.Tag, pos.SubTag), (byte)_groups.Count);
        }

        var spellings = words
            .GroupBy(word => word.Key)
            .Select(same => (same.Key, Words: same.ToList(), Uses: same.Sum(word => (long)word.Uses)))
            .ToList();
        var readingStems = spellings
            .SelectMany(spelling => spelling.Words)
            .GroupBy(Lexeme.Of)
            .ToDictionary(forms => forms.Key, ReadingStem);
        List<TrieKey> keys = [];
        foreach (var (key, homographs, uses) in spellings.OrderByDescending(spelling => spelling.Uses))
        {
            keys.Add(new TrieKey(key, _entries.Count, uses));
            foreach (var word in homographs)
            {
                Add(word, readingStems[Lexeme.Of(word)], isLast: word == homographs[^1]);
            }
        }

        if (_entries.Count >= TrieNode.Limit)
        {
            throw TrieBuilder.TooManyWords();
        }

        keys.Sort((a, b) => string.CompareOrdinal(a.Text, b.Text));
        _trie = TrieBuilder.Build(keys, codes);
    }

    /// <summary>The word of each entry. Entry 0 is unused.</summary>
    public List<Word> Words { get; } = [null!];

    public int IndexOf(Word word) => _indexes[word];

    /// <summary>Writes the dictionary, with the words' classes and scores as they now stand, and its rules.</summary>
    public void Write(
        ModelWriter model,
        IEnumerable<(char Stem, PartOfSpeech Pos, string Ending)> paradigms,
        IEnumerable<NoiseSource> rules)
    {
        model.Set<Entry>(Sections.Entries, [.. _entries.Zip(Words, Trained)]);
        model.Set<CharInfo>(Sections.Chars, _codes.Chars);
        model.Set<TrieNode>(Sections.Trie, _trie);
        model.Set<WordForm>(Sections.Forms, [.. _forms.Keys]);
        model.Set<Paradigm>(Sections.Paradigms, [.. paradigms.Select(paradigm =>
            new Paradigm(_codes[paradigm.Stem], _pools.Tag(paradigm.Pos), _pools.Utf16(paradigm.Ending)))]);
        WriteRules(model, rules);
        _records.Write(model);
        _pools.Write(model);
    }

    private static Entry Trained(Entry entry, Word? word) => word is null ? entry : entry with
    {
        Left = word.Left,
        Right = word.Right,
        Score = word.Score,
        Bits = entry.Bits | ((uint)word.Frequency << Entry.FrequencyShift),
    };

    // What the readings of all a word's forms start with.
    private static string ReadingStem(IEnumerable<Word> forms) => forms.First().Source == WordSource.Placeholder
        ? ""
        : forms.Select(word => word.Reading)
            .Aggregate((stem, reading) => stem[..stem.AsSpan().CommonPrefixLength(reading)]);

    private void Add(Word word, string readingStem, bool isLast)
    {
        ushort form = FormOf(word, readingStem);
        uint bits = (uint)(RecordOf(word, readingStem) / Entry.RecordUnit) << Entry.RecordShift;
        bits |= isLast ? Entry.Last : 0;
        bits |= word.Variation is null ? 0 : Entry.Variant;
        bits |= word.IsDoubtful && !word.IsBorneOut ? Entry.Doubtful : 0;
        _indexes[word] = _entries.Count;
        _entries.Add(new Entry(Left: 0, Right: 0, Score: 0, form, bits));
        Words.Add(word);
    }

    private ushort FormOf(Word word, string readingStem)
    {
        string spelling = word.Variation?.Spelling ?? word.Key;
        var key = word.Key.AsSpan();
        int kept = Math.Min(key.CommonPrefixLength(spelling), key.CommonPrefixLength(word.Normal));
        var form = new WordForm(
            Pos: _pools.Tag(word.Pos),
            NormalPos: _pools.Tag(word.Plain.Pos),
            Kind: word.Variation is null ? (byte)0 : (byte)_kinds.IndexOf(word.Variation.Rule.Kind),
            Group: _groups.GetValueOrDefault((word.Plain.Pos.Tag, word.Plain.Pos.SubTag)),
            Cut: (ushort)(key.Length - kept),
            Spelling: _pools.Utf16(spelling[kept..]),
            Standard: _pools.Utf16(word.Normal[kept..]),
            ReadingEnding: _pools.Utf8(word.Reading[readingStem.Length..]));
        if (!_forms.TryGetValue(form, out ushort number))
        {
            if (_forms.Count > ushort.MaxValue)
            {
                throw new KuzureException("the dictionary has too many kinds of ending for one model");
            }

            _forms[form] = number = (ushort)_forms.Count;
        }

        return number;
    }

    // What can be had from the text is not stored, which spares most rare words a record and a cache miss. A lemma
    // with letters or a comma is always had from the text, so that it keeps its width and is quoted where it must be.
    private int RecordOf(Word word, string readingStem)
    {
        bool hasLettersOrSigns = word.Key.Any(c => c is <= BeforeKana or >= FirstWidthForm);
        bool isOwnLemma = word.Lemma == word.Key
            && word.Variation is null
            && (word.Note.Length == 0 || hasLettersOrSigns);
        bool isOwnReading = isOwnLemma
            && word.Uses == 0
            && word.Reading == readingStem
            && word.Reading == Kana.ToHiragana(word.Key);
        string lemma = word switch
        {
            { Source: WordSource.Placeholder } => word.Lemma[1..],
            _ when isOwnLemma => "",
            _ => word.Lemma,
        };
        return _records.OffsetOf(lemma, isOwnReading ? "" : readingStem, word.Note);
    }

    private void WriteRules(ModelWriter model, IEnumerable<NoiseSource> sources)
    {
        List<NoiseRule> rules = [];
        model.Set<Trigger>(Sections.Triggers, Triggers(sources.Where(rule => !rule.IsWide), rules));
        model.Set<Trigger>(EditSites.WideTriggers, Triggers(sources.Where(rule => rule.IsWide), rules));
        model.Set<NoiseRule>(Sections.Rules, [.. rules]);
    }

    // Adds some rules in order of their first codes, and gives the trigger of each code.
    private Trigger[] Triggers(IEnumerable<NoiseSource> sources, List<NoiseRule> rules)
    {
        var byCode = sources
            .SelectMany(rule => _codes.Matching(rule.Typed[0]), (rule, code) => (Code: code, Rule: rule))
            .ToLookup(pair => (int)pair.Code, pair => pair.Rule);
        var triggers = new Trigger[byCode.Select(same => same.Key).DefaultIfEmpty().Max() + 1];
        foreach (var same in byCode.OrderBy(same => same.Key))
        {
            int after = same.Aggregate(0, (sounds, rule) => sounds | rule.After);
            triggers[same.Key] = new Trigger((ushort)after, FirstRule: (ushort)rules.Count, (ushort)same.Count());
            rules.AddRange(same.Select(RuleOf));
        }

        return triggers;
    }

    private NoiseRule RuleOf(NoiseSource rule) => new(
        _pools.Utf16(rule.Typed),
        _pools.Utf16(rule.Tail),
        _pools.Utf16(rule.Normal),
        (ushort)rule.After,
        rule.Floor,
        (byte)_kinds.IndexOf(rule.Kind),
        rule.Options & ~RuleOptions.Wide);

    /// <summary>
    /// What the forms of one word, which share a record, have in common. A variant that adds a word before it (います)
    /// does not share its reading's stem, and is told by its first sound.
    /// </summary>
    private readonly record struct Lexeme(string Lemma, string Note, string ReadingOrType, char FirstSound)
    {
        public static Lexeme Of(Word word) => new(
            word.Lemma,
            word.Note,
            word.Pos.Conjugates() ? word.Pos.ConjugationType : word.Reading,
            word.Reading.FirstOrDefault());
    }
}
