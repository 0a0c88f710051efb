using System.Text;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Lexicon;

/// <summary>A dictionary entry with its strings spelled out.</summary>
internal sealed record DictionaryWord(PartOfSpeech Pos, string Lemma, string Reading, string Representative);

/// <summary>The model's words, read in place. It keeps their file alive.</summary>
internal sealed class SystemDictionary
{
    private readonly Table<byte> _records, _utf8;
    private readonly Table<char> _utf16;
    private readonly Table<Slice> _tags;
    private readonly PartOfSpeech?[] _parsedTags;

    public SystemDictionary(ModelFile file)
    {
        File = file;
        Kind = DictionaryKind.Of(file);
        Chars = file.Section<CharInfo>(Sections.Chars);
        Trie = new Trie(file.Section<TrieNode>(Sections.Trie));
        Entries = file.Section<Entry>(Sections.Entries);
        Forms = file.Section<WordForm>(Sections.Forms);
        Paradigms = file.Section<Paradigm>(Sections.Paradigms);
        SecondLook = SecondLookSettings.From(file);
        _records = file.Section<byte>(Sections.Records);
        _utf8 = file.Section<byte>(Sections.Utf8);
        _utf16 = file.Section<char>(Sections.Utf16);
        _tags = file.Section<Slice>(Sections.Tags);
        _parsedTags = new PartOfSpeech?[_tags.Length];
    }

    public ModelFile File { get; }

    public DictionaryKind Kind { get; }

    /// <summary>Null in a model of format 1, and in an imported dictionary.</summary>
    public SecondLookSettings? SecondLook { get; }

    public Table<CharInfo> Chars { get; }

    public Trie Trie { get; }

    public Table<Entry> Entries { get; }

    public Table<WordForm> Forms { get; }

    public Table<Paradigm> Paradigms { get; }

    public int TagCount => _tags.Length;

    public WordRecord Record(in Entry entry) => new(_records, entry.Record);

    public void PrefetchRecord(in Entry entry) => _records.Prefetch(entry.Record);

    public ReadOnlySpan<byte> Utf8(Slice slice) => _utf8.Slice(slice.Offset, slice.Length);

    public ReadOnlySpan<char> Utf16(Slice slice) => _utf16.Slice(slice.Offset, slice.Length);

    /// <summary>The parts of a tag, joined by commas: four, or as many as an imported dictionary has.</summary>
    public ReadOnlySpan<byte> TagUtf8(int pos) => Utf8(_tags[pos]);

    public PartOfSpeech Tag(int pos)
    {
        var slice = _tags[pos];
        return _parsedTags[pos] ??= Parse(slice);
    }

    /// <summary>The node that a paradigm's stem leads to.</summary>
    public TrieNode StemNode(in Paradigm paradigm)
    {
        var node = Trie.Root;
        return Trie.Step(ref node, paradigm.Code) ? node : throw ModelFile.Damaged(null, "a paradigm has no forms");
    }

    /// <summary>The words spelled exactly so, leaving out variants.</summary>
    public List<DictionaryWord> Lookup(string surface)
    {
        var node = Trie.Root;
        List<DictionaryWord> words = [];
        bool more = surface.All(c => Trie.Step(ref node, Chars[c].Code)) && node.HasEntries;
        for (int i = node.FirstEntry; more; more = !Entries[i++].IsLast)
        {
            if (Kind.IsListed(Entries[i]))
            {
                words.Add(SpellOut(Entries[i], surface));
            }
        }

        return words;
    }

    private DictionaryWord SpellOut(in Entry entry, string surface)
    {
        var record = Record(entry);
        var form = Forms[entry.Form];
        string lemma = record.Lemma.IsEmpty ? surface : Encoding.UTF8.GetString(record.Lemma);
        string reading = Encoding.UTF8.GetString([.. record.ReadingStem, .. Utf8(form.ReadingEnding)]);
        if (reading.Length == 0)
        {
            reading = surface.All(Kana.IsKana) ? Kana.ToHiragana(surface) : "*";
        }

        return new DictionaryWord(Tag(form.Pos), lemma, reading, Encoding.UTF8.GetString(Kind.Representative(record)));
    }

    // An imported dictionary may have several levels of subdivision, which are joined: 固有名詞-人名-姓.
    private PartOfSpeech Parse(Slice tag)
    {
        string[] parts = Encoding.UTF8.GetString(Utf8(tag)).Split(',');
        if (parts is not [var first, .. { Length: > 0 } subdivisions, var type, var form])
        {
            throw ModelFile.Damaged(null, "a tag has fewer than four parts");
        }

        string subTag = string.Join('-', subdivisions.Where((part, i) => i == 0 || part != "*"));
        return new PartOfSpeech(first, subTag, type, form);
    }
}
