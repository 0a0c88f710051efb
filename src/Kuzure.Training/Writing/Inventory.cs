using Kuzure.Candidates;
using Kuzure.Models;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>All that the default model knows before it is trained: its words, variants, noise rules and character codes.</summary>
internal sealed class Inventory
{
    private readonly Placeholders _placeholders;
    private readonly List<PartOfSpeech> _tags;

    /// <param name="jumanFolder">The source files of jumandic.</param>
    /// <param name="tables">The project's tables.</param>
    /// <param name="corpus">Tagged words, with their folds.</param>
    /// <param name="chat">Untagged text, which shows what is common.</param>
    /// <param name="withNoise">False for a model that does not normalise.</param>
    public Inventory(string jumanFolder, Tables tables, IReadOnlyList<(TaggedWord Word, int Fold)> corpus, IReadOnlyList<string> chat, bool withNoise)
    {
        var juman = JumanDictionary.Read(jumanFolder);
        var conjugations = new Conjugations(juman);
        (Words, var normalOnly) = PlainWords.Gather(juman, conjugations, tables, corpus);
        _placeholders = new Placeholders(Words, conjugations, tables);
        Words.AddRange(_placeholders.Words);
        List<FormRule> forms = withNoise ? [.. tables.Read("forms.tsv", 7).Select(row => new FormRule(row))] : [];
        VariantWords.Add(Words, normalOnly, forms, chat);
        Rules = withNoise ? NoiseTable.Read(tables) : [];
        Kinds = ["", .. Rules.Select(rule => rule.Kind).Concat(forms.Select(rule => rule.Kind)).Distinct()];
        _tags = [.. Words.Select(word => word.Plain.Pos).Distinct()];
        Codes = new CodeTable(Words, chat.Concat(corpus.Select(pair => pair.Word.Surface)), Rules.Select(rule => rule.Typed[0]), foldsWidth: true);
    }

    public List<Word> Words { get; }

    public List<NoiseSource> Rules { get; }

    /// <summary>The kinds of noise, by number.</summary>
    public List<string> Kinds { get; }

    public CodeTable Codes { get; }

    public LexiconLayout LayOut(IEnumerable<Word> words) => new(words, Codes, Kinds, _tags);

    public void Write(LexiconLayout layout, ModelWriter model)
    {
        layout.Write(model, _placeholders.Paradigms, Rules);
        model.Set<int>(Sections.UnknownPredicates, _placeholders.Predicates);
        model.Set<int>(Sections.FixedSpans, [.. _placeholders.FixedSpans.Select(layout.IndexOf)]);
        model.Set<int>(Sections.UnknownTags, [.. _placeholders.UnknownTags.SelectMany(
            tags => Enumerable.Range(0, UnknownFeatures.TagsPerShape).Select(slot => slot < tags.Count ? layout.IndexOf(tags[slot]) : 0))]);
    }
}
