using Kuzure.Candidates;
using Kuzure.Lexicon;
using Kuzure.Text.Spans;

namespace Kuzure.Training.Vocabulary;

/// <summary>
/// The entries for words that the model lacks: paradigms, unknown words' tags and protected spans. See unknown.tsv.
/// </summary>
internal sealed class Placeholders
{
    private const string TableName = "unknown.tsv";

    private readonly Dictionary<string, TableRow> _rows;
    private char _next = Word.FirstPlaceholder;

    public Placeholders(List<Word> dictionary, Conjugations conjugations, Tables tables)
    {
        foreach (var pos in ParadigmTags(dictionary, conjugations))
        {
            AddParadigm(pos, conjugations);
        }

        _rows = tables.Read(TableName, 2).ToDictionary(row => row[0]);
        UnknownTags = [.. Enum.GetNames<Shape>().Select(shape => WordsWithTags(Row(shape)))];
        Predicates = ParadigmsOfTypes(Row("Predicates"));
        FixedSpans = [.. Enum.GetNames<SpanKind>().Prepend("Space").Select(kind => Span(Row(kind), dictionary))];
        Words.AddRange(FixedSpans);
    }

    public List<Word> Words { get; } = [];

    public List<(char Stem, PartOfSpeech Pos, string Ending)> Paradigms { get; } = [];

    /// <summary>For each <see cref="Shape"/>.</summary>
    public List<List<Word>> UnknownTags { get; }

    /// <summary>Indexes into <see cref="Paradigms"/>.</summary>
    public int[] Predicates { get; }

    public List<Word> FixedSpans { get; }

    // The tag of each kind of dictionary form. The common noun is first, as the default for users' words.
    private static IEnumerable<PartOfSpeech> ParadigmTags(List<Word> dictionary, Conjugations conjugations)
    {
        bool IsRegularLemma(PartOfSpeech pos) => pos.IsVerbOrAdjective()
            && pos.ConjugationForm == JumanForm.Basic
            && conjugations.Knows(pos.ConjugationType);

        return dictionary
            .Where(word => word.Source == WordSource.Juman)
            .Select(word => word.Pos)
            .Distinct()
            .Where(pos => !pos.Conjugates() || IsRegularLemma(pos))
            .OrderBy(pos => pos.SubTag != JumanSubTag.CommonNoun)
            .ThenBy(pos => pos.ToString(), StringComparer.Ordinal);
    }

    private void AddParadigm(PartOfSpeech pos, Conjugations conjugations)
    {
        char stem = _next++;
        string ending = pos.Conjugates() ? conjugations.Ending(pos.ConjugationType) : "";
        Paradigms.Add((stem, pos, ending));
        Words.AddRange(conjugations.Forms(stem + ending, "", pos)
            .Where(form => conjugations.IsUsed(form.Pos))
            .Where(form => form.Pos is not { Tag: JumanTag.Verb, ConjugationForm: JumanForm.Stem })
            .Select(form => new Word(form.Key, form.Pos, stem + ending, form.Key[1..], WordSource.Placeholder)));
    }

    private TableRow Row(string name) =>
        _rows.GetValueOrDefault(name) ?? throw new KuzureException($"there is no row for {name}", TableName);

    private List<Word> WordsWithTags(TableRow row) =>
        [.. row.Fields[1..].Take(UnknownFeatures.TagsPerShape).Select(tag =>
            Words.Find(word => word.Pos == Tags.Parse(tag)) ?? throw row.Bad($"{tag} is not a tag"))];

    private int[] ParadigmsOfTypes(TableRow row) => Array.ConvertAll(row.Fields[1..], type =>
    {
        int index = Paradigms.FindIndex(paradigm => paradigm.Pos.ConjugationType == type);
        return index >= 0 ? index : throw row.Bad($"{type} is not a conjugation type");
    });

    private Word Span(TableRow row, List<Word> dictionary)
    {
        string key = $"{_next++}";
        string name = row[2];
        var like = name.Length == 0
            ? null
            : dictionary.Named(name) ?? throw row.Bad($"the dictionary has no word {name}");
        return new Word(key, Tags.Parse(row[1]), key, "", WordSource.Placeholder) { Neighbours = (like, like) };
    }
}
