using Kuzure.Candidates;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Gathering;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>What the default model knows before training: words, variants, noise rules and character codes.</summary>
internal sealed class Inventory
{
    /// <summary>The kinds of noise that the analyser finds with no rule.</summary>
    public const string ScriptKind = "script", RepeatKind = "repeat";

    private readonly Placeholders _placeholders;
    private readonly List<PartOfSpeech> _tags;

    /// <param name="jumanFolder">The source files of jumandic.</param>
    /// <param name="tables">The project's tables.</param>
    /// <param name="corpus">Tagged words, with their folds.</param>
    /// <param name="chat">Untagged text, which shows what is common.</param>
    /// <param name="evidence">What chooses the words that jumandic lacks.</param>
    /// <param name="withNoise">False for a model that does not normalise.</param>
    public Inventory(
        string jumanFolder,
        Tables tables,
        IReadOnlyList<(TaggedWord Word, int Fold)> corpus,
        IReadOnlyList<string> chat,
        WordEvidence evidence,
        bool withNoise)
    {
        var juman = JumanDictionary.Read(jumanFolder);
        var conjugations = new Conjugations(juman, tables);
        (Words, var normalOnly) = PlainWords.Gather(juman, conjugations, tables, corpus, evidence);
        _placeholders = new Placeholders(Words, conjugations, tables);
        Words.AddRange(_placeholders.Words);

        var forms = withNoise ? FormRule.Read(tables) : [];
        VariantWords.Add(Words, normalOnly, forms, chat);
        Rules = withNoise ? NoiseTable.Read(tables) : [];
        Kinds = ["", ScriptKind, RepeatKind];
        Kinds.AddRange([.. Rules.Select(rule => rule.Kind).Union(forms.Select(rule => rule.Kind)).Except(Kinds)]);

        _tags = [.. Words.Select(word => word.Plain.Pos).Distinct()];
        var text = chat.Concat(corpus.Select(pair => pair.Word.Surface));
        var kana = Enumerable.Range('ぁ', 'ー' - 'ぁ' + 1).Select(c => (char)c).Where(Kana.IsKana);
        Codes = new CodeTable(Words, text, Rules.Select(rule => rule.Typed[0]).Concat(kana), foldsWidth: true);
    }

    public List<Word> Words { get; }

    public List<NoiseSource> Rules { get; }

    /// <summary>The kinds of noise, by number.</summary>
    public List<string> Kinds { get; }

    public CodeTable Codes { get; }

    public SecondLookSettings WithKinds(SecondLookSettings settings) =>
        settings with { ScriptKind = Kinds.IndexOf(ScriptKind), RepeatKind = Kinds.IndexOf(RepeatKind) };

    /// <summary>Adds those of some learned variants and rules that are new, and says how many they are.</summary>
    public (int Variants, int Rules) Add(IEnumerable<Word> variants, IEnumerable<NoiseSource> rules)
    {
        var known = Words.Select(word => (word.Key, word.Normal)).ToHashSet();
        var newVariants = variants
            .Where(word => word.Key.All(c => Codes[c] != CharInfo.Unseen) && known.Add((word.Key, word.Normal)))
            .ToList();
        Words.AddRange(newVariants);
        Kinds.AddRange([.. newVariants.Select(word => word.Variation!.Rule.Kind).Distinct()]);

        static (string, string, int) Edit(NoiseSource rule) => (rule.Typed, rule.Normal, rule.After);

        // A model numbers its kinds in a byte.
        var newRules = rules
            .ExceptBy(Rules.Select(Edit), Edit)
            .Take(byte.MaxValue + 1 - Kinds.Count)
            .ToList();
        Rules.AddRange(newRules);
        Kinds.AddRange(newRules.Select(rule => rule.Kind));
        return (newVariants.Count, newRules.Count);
    }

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
