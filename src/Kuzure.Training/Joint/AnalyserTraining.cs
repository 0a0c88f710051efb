using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Training.Corpora;
using Kuzure.Training.Examples;
using Kuzure.Training.Lattices;
using Kuzure.Training.Mining;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>
/// Trains the analyser in two rounds. The first learns from the labelled data alone, and analyses the untagged text.
/// That gives the second a language model, a segmenter that knows chat, and clean lines to put noise into.
/// </summary>
internal sealed class AnalyserTraining(TrainingData data, Inventory inventory, Action<string> progress)
{
    // What a line counts for, against one that the first model labelled.
    private const float TaggedWeight = 2, ChatWeight = 3, PairWeight = 1.5f, MadeUpWeight = 0.8f;

    // One in this many tagged sentences whose normal form is known gets the lattice of a second look.
    private const int WideOneIn = 3;

    private static readonly Round First = new(
        new ModelSettings(0, ClosedOdds: -96, SureOdds: 96, UnknownOdds: 32, UserBonus: 0),
        new SecondLookSettings(ClosedOdds: -112, SureOdds: 112, UnknownOdds: 40),
        Passes: 2,
        Runs: 1);

    private static readonly Round Second = new(
        new ModelSettings(0, ClosedOdds: -56, SureOdds: 56, UnknownOdds: 16, UserBonus: 600),
        new SecondLookSettings(ClosedOdds: -144, SureOdds: 128, UnknownOdds: 64),
        Passes: 4,
        Runs: Example.Folds);

    private readonly ModelWriter _model = new();

    public bool WithLanguageModel { get; init; } = true;

    public bool WithNormalisation { get; init; } = true;

    /// <summary>The examples that training made up, once it is done.</summary>
    public List<Example> MadeUp { get; private set; } = [];

    public ModelWriter Train()
    {
        _model.Set<sbyte>(NativeSound.Section, NativeSoundTrainer.Train(data, inventory.Words));
        var chat = WithNormalisation ? Weighted(data.Labelled.Concat(data.Written), ChatWeight) : [];
        List<Example> pairs = WithNormalisation ? [.. data.Pairs.Select(OfPair)] : [];

        progress("round 1 of 2");
        CountTaggedUses();
        var layout = inventory.LayOut(inventory.Words);
        new JointTrainer(inventory, [], First, progress)
            .Train(_model, layout, [.. data.Tagged, .. chat, .. pairs], [.. data.Tagged, .. chat]);

        progress("analysing the untagged text");
        var first = new FirstModel(Analyzer.From(_model.ToModelFile()), layout.Words);
        var analysed = new AnalysedChat(first, data);
        LearnNoise(first, layout, chat);
        var decoys = new Decoys(inventory.Words, analysed.CleanLines);
        var injected = new NoiseInjector(inventory.Words, inventory.Rules).Inject(analysed.CleanLines, decoys.Names());
        MadeUp = Weighted(injected.Concat(decoys.Make()).Select(Example.MadeUp), MadeUpWeight);
        var tagged = Weighted(data.Tagged.Select((example, i) => WithNormalForm(example, i, first)), TaggedWeight);
        List<Example> split = [.. tagged, .. chat, .. MadeUp];

        progress($"round 2 of 2, with {MadeUp.Count:N0} made-up examples");
        layout = inventory.LayOut(inventory.Words);
        var trainer = new JointTrainer(inventory, WithLanguageModel ? analysed.Lines : [], Second, progress);
        trainer.Train(_model, layout, [.. split, .. pairs, .. analysed.Unchanged], [.. split, .. analysed.Segmented]);

        progress("pruning and laying out the model");
        var texts = split.Concat(pairs).Concat(analysed.Segmented).Select(example => example.Text);
        var kept = new Pruning(Analyzer.From(_model.ToModelFile()), layout, inventory).Apply(texts);
        inventory.Write(inventory.LayOut(kept), _model);

        // Training keeps the fragments of katakana, as wrong paths to learn from.
        _model.Set(Sections.Settings, [trainer.Settings with { LongestFragment = 3 }]);
        return _model;
    }

    private static List<Example> Weighted(IEnumerable<Example> examples, float weight) =>
        [.. examples.Select(example => example with { Weight = weight })];

    private static Example OfPair(TextPair pair, int number) =>
        new(pair.Typed, number % Example.Folds) { Normal = pair.Normal, Weight = PairWeight, IsLabelledChat = true };

    // A tagged sentence in which the first model finds nothing to mend is taken to be in normal form.
    private static Example WithNormalForm(Example tagged, int number, FirstModel first) =>
        tagged.Normal is not null || first.LeavesAlone(tagged.Text)
            ? tagged with { Normal = tagged.Text, IsWide = number % WideOneIn == 1 }
            : tagged;

    private void CountTaggedUses()
    {
        var counts = data.Tagged
            .SelectMany(example => example.Words!)
            .CountBy(word => (Word.Fold(word.Surface), word.Pos, Word.Fold(word.Lemma)))
            .ToDictionary();
        inventory.Words.ForEach(word => word.Uses = counts.GetValueOrDefault((word.Key, word.Pos, word.Lemma)));
    }

    private void LearnNoise(FirstModel first, LexiconLayout layout, List<Example> chat)
    {
        var unpruned = ModelWriter.CopyOf(_model.ToModelFile());
        var everyGap = First.SecondLook with { ClosedOdds = short.MinValue, SureOdds = short.MaxValue };
        unpruned.Set(SecondLookSettings.Section, [inventory.WithKinds(everyGap)]);
        var finder = new UnmendedWords(new ExampleLattices(new Model(unpruned.ToModelFile()), layout.Words), first);
        var unmended = chat.SelectMany(finder.In).ToList();
        var (variants, rules) = inventory.Add(LearnedNoise.Variants(unmended), LearnedNoise.Rules(unmended));
        progress($"{unmended.Count:N0} words that the tables miss give {variants:N0} variants and {rules} rules");
    }
}
