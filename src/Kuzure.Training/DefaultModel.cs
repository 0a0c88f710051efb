using Kuzure.Models;
using Kuzure.Training.Corpora;
using Kuzure.Training.Discovery;
using Kuzure.Training.Editing;
using Kuzure.Training.Examples;
using Kuzure.Training.Joint;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training;

/// <summary>What the default model is made from.</summary>
/// <param name="Corpora">The folder that <see cref="TrainingData"/> reads.</param>
/// <param name="Tables">A folder of the project's tables, or null for the built-in copies.</param>
/// <param name="Juman">The source files of jumandic.</param>
internal sealed record DefaultModelSources(string Corpora, string? Tables, string Juman)
{
    /// <summary>Leaves out the language model, to measure what it is worth.</summary>
    public bool WithoutLanguageModel { get; init; }

    /// <summary>Leaves out the noise rules and the variants, likewise.</summary>
    public bool WithoutNormalisation { get; init; }
}

/// <summary>
/// Builds the default model in two rounds. The first learns from the labelled data alone, and analyses the untagged chat.
/// That gives the second a language model, a segmenter that knows chat, and clean lines to put noise into.
/// </summary>
internal static class DefaultModel
{
    private const int LinesForDiscovery = 100_000;

    // The first round's segmenter has seen no chat, so it is trusted little.
    private static readonly ModelSettings Wary = new(0, ClosedOdds: -112, SureOdds: 128, UnknownOdds: 40, UserBonus: 0);
    private static readonly ModelSettings Tuned = new(0, ClosedOdds: -68, SureOdds: 64, UnknownOdds: 20, UserBonus: 600);

    public static byte[] Build(DefaultModelSources sources, Action<string> progress)
    {
        var data = new TrainingData(sources.Corpora);
        progress($"read {data.Tagged.Count:N0} tagged sentences, {data.Pairs.Count:N0} pairs and {data.Chat.Sum(file => file.Count):N0} lines of chat");
        var inventory = new Inventory(
            sources.Juman,
            new Tables(sources.Tables),
            [.. data.Tagged.SelectMany(example => example.Words!, (example, word) => (word, example.Fold))],
            [.. data.Chat.SelectMany(file => file)],
            withNoise: !sources.WithoutNormalisation);
        List<Example> labelled =
            [.. data.Tagged, .. data.Pairs.Where(_ => !sources.WithoutNormalisation).Select((pair, i) => new Example(pair.Typed, i % Example.Folds) { Normal = pair.Normal, Weight = 3 })];

        progress("round 1 of 2");
        CountTaggedUses(inventory.Words, data.Tagged);
        var layout = inventory.LayOut(inventory.Words);
        var first = new JointTrainer(inventory, [], Wary, progress).Train(layout, labelled, data.Tagged, passes: 4);

        progress("analysing the chat");
        var chat = new AnalysedChat(Analyzer.From(first.ToModelFile()), layout, data);
        List<Example> injected = [.. new NoiseInjector(inventory.Words, inventory.Rules).Inject(chat.CleanLines), .. new LookAlikes(inventory.Words, chat.CleanLines).Make()];
        progress($"round 2 of 2, with {injected.Count:N0} made-up examples");
        var trainer = new JointTrainer(inventory, sources.WithoutLanguageModel ? [] : chat.Lines, Tuned, progress);
        var model = trainer.Train(layout, [.. labelled, .. injected, .. chat.Unchanged], [.. data.Tagged, .. injected, .. chat.Segmented], passes: 8);

        progress("pruning and laying out the model");
        var texts = labelled.Concat(injected).Concat(chat.Segmented).Select(example => example.Text);
        inventory.Write(inventory.LayOut(Pruning.Apply(Analyzer.From(model.ToModelFile()), layout, inventory, texts)), model);

        // Training keeps the scraps, as wrong paths to learn from.
        model.Set(Sections.Settings, [trainer.Settings with { LongestFragment = 3 }]);
        if (!sources.WithoutNormalisation)
        {
            // A third of the made-up examples teaches the CRF the rare kinds of noise, without drowning the real pairs.
            var madeUp = injected.Where((_, i) => i % 3 == 0).Select(example => new TextPair(example.Text, example.Normal!));
            CrfTraining.AddDefault(model, [.. data.Pairs, .. madeUp], [.. data.Tagged.Select(example => example.Normal).OfType<string>()], progress);
        }

        // A model with no classifiers of its own uses the built-in ones.
        if (chat.Lines.Count >= LinesForDiscovery)
        {
            DiscoveryTraining.AddDefault(model, [.. data.Chat.SelectMany(file => file)], progress);
        }

        return model.ToBytes();
    }

    private static void CountTaggedUses(List<Word> words, List<Example> tagged)
    {
        var counts = tagged.SelectMany(example => example.Words!).CountBy(word => (Word.Fold(word.Surface), word.Pos, Word.Fold(word.Lemma))).ToDictionary();
        words.ForEach(word => word.Uses = counts.GetValueOrDefault((word.Key, word.Pos, word.Lemma)));
    }
}
