using Kuzure.Candidates;
using Kuzure.Text.Spans;

namespace Kuzure.Training.Vocabulary;

/// <summary>The entries for words that the model lacks: paradigms, unknown words' tags and protected spans. See unknown.tsv.</summary>
internal sealed class Placeholders
{
    private char _next = Word.FirstPlaceholder;

    public Placeholders(List<Word> dictionary, Conjugations conjugations, Tables tables)
    {
        var tags = dictionary.Where(word => word.Source == WordSource.Juman && (word.Pos.ConjugationType == "*" || word.Pos is { Tag: "動詞" or "形容詞", ConjugationForm: "基本形" }))
            .Select(word => word.Pos).Distinct().Where(pos => pos.ConjugationType == "*" || conjugations.Types.Contains(pos.ConjugationType));
        foreach (var pos in tags.OrderBy(pos => pos.SubTag != "普通名詞").ThenBy(pos => pos.ToString(), StringComparer.Ordinal))
        {
            char stem = _next++;
            string ending = pos.ConjugationType == "*" ? "" : conjugations.Ending(pos.ConjugationType);
            Paradigms.Add((stem, pos, ending));
            Words.AddRange(conjugations.Forms(stem + ending, "", pos).Where(form => PlainWords.IsUsedForm(form.Pos) && form.Pos is not { Tag: "動詞", ConjugationForm: "語幹" })
                .Select(form => new Word(form.Key, form.Pos, stem + ending, form.Key[1..], WordSource.Placeholder)));
        }

        var rows = tables.Read("unknown.tsv", 2).ToDictionary(row => row[0]);
        TableRow Row(string name) => rows.GetValueOrDefault(name) ?? throw new KuzureException($"there is no row for {name}", "unknown.tsv");
        UnknownTags = [.. Enum.GetNames<Shape>().Select(Row).Select(row => row.Fields[1..].Take(UnknownFeatures.TagsPerShape)
            .Select(tag => Words.Find(word => word.Pos == PlainWords.ParseTag(tag)) ?? throw row.Bad($"{tag} is not a tag")).ToList())];
        Predicates = [.. Row("Predicates").Fields[1..].Select(type =>
            Paradigms.FindIndex(paradigm => paradigm.Pos.ConjugationType == type) is >= 0 and var found ? found : throw Row("Predicates").Bad($"{type} is not a conjugation type"))];
        FixedSpans = [.. Enum.GetNames<SpanKind>().Prepend("Space").Select(Row).Select(row => Span(row, dictionary))];
        Words.AddRange(FixedSpans);
    }

    public List<Word> Words { get; } = [];

    public List<(char Stem, PartOfSpeech Pos, string Ending)> Paradigms { get; } = [];

    /// <summary>For each <see cref="Shape"/>.</summary>
    public List<List<Word>> UnknownTags { get; }

    /// <summary>Indexes into <see cref="Paradigms"/>.</summary>
    public int[] Predicates { get; }

    public List<Word> FixedSpans { get; }

    private Word Span(TableRow row, List<Word> dictionary)
    {
        string key = $"{_next++}";
        var like = row[2].Length == 0 ? null : VariantWords.Named(dictionary, row[2]) ?? throw row.Bad($"the dictionary has no word {row[2]}");
        return new Word(key, PlainWords.ParseTag(row[1]), key, "", WordSource.Placeholder) { Neighbours = (like, like) };
    }
}
