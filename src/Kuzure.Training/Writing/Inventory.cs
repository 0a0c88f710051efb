using Kuzure.Candidates;
using Kuzure.Models;
using Kuzure.Training.Corpora;
using Kuzure.Training.Gathering;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>What the default model knows before training: words, variants, noise rules and character codes.</summary>
internal sealed class Inventory
{
    private readonly Placeholders _placeholders;
    private readonly List<PartOfSpeech> _tags;

    /// <param name="jumanFolder">The source files of jumandic.</param>
    /// <param name="tables">The project's tables.</param>
    /// <param name="corpus">Tagged words, with their folds.</param>
    /// <param name="chat">Untagged text, which shows what is common.</param>
    /// <param name="withNoise">False for a model that does not normalise.</param>
    public Inventory(
        string jumanFolder,
        Tables tables,
        IReadOnlyList<(TaggedWord Word, int Fold)> corpus,
        IReadOnlyList<string> chat,
        bool withNoise)
    {
        var juman = JumanDictionary.Read(jumanFolder);
        var conjugations = new Conjugations(juman, tables);
        (Words, var normalOnly) = PlainWords.Gather(juman, conjugations, tables, corpus);
        _placeholders = new Placeholders(Words, conjugations, tables);
        Words.AddRange(_placeholders.Words);

        var forms = withNoise ? FormRule.Read(tables) : [];
        VariantWords.Add(Words, normalOnly, forms, chat);
        Rules = withNoise ? NoiseTable.Read(tables) : [];
        Kinds = ["", .. Rules.Select(rule => rule.Kind).Union(forms.Select(rule => rule.Kind))];

        _tags = [.. Words.Select(word => word.Plain.Pos).Distinct()];
        var text = chat.Concat(corpus.Select(pair => pair.Word.Surface));
        Codes = new CodeTable(Words, text, Rules.Select(rule => rule.Typed[0]), foldsWidth: true);
    }

    public List<Word> Words { get; }

    public List<NoiseSource> Rules { get; }

    /// <summary>The kinds of noise, by number.</summary>
    public List<string> Kinds { get; }

    public CodeTable Codes { get; }

    public LexiconLayout LayOut(IEnumerable<Word> words) => new(words, Codes, Kinds, _tags);

    public void Write(LexiconLayout layout, ModelWriter model)
    {
        // Each shape has the same number of slots, and entry 0 fills those left over.
        IEnumerable<int> Slots(List<Word> tags) => Enumerable.Range(0, UnknownFeatures.TagsPerShape)
            .Select(slot => slot < tags.Count ? layout.IndexOf(tags[slot]) : 0);

        layout.Write(model, _placeholders.Paradigms, Rules);
        model.Set<int>(Sections.UnknownPredicates, _placeholders.Predicates);
        model.Set<int>(Sections.FixedSpans, [.. _placeholders.FixedSpans.Select(layout.IndexOf)]);
        model.Set<int>(Sections.UnknownTags, [.. _placeholders.UnknownTags.SelectMany(Slots)]);
    }
}
