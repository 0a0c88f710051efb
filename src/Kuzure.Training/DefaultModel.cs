using System.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Discovery;
using Kuzure.Training.Editing;
using Kuzure.Training.Examples;
using Kuzure.Training.Gathering;
using Kuzure.Training.Joint;
using Kuzure.Training.Patterns;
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

/// <summary>Builds the default model: the analyser, its patterns, the CRF and the classifiers of new words.</summary>
internal static class DefaultModel
{
    // With less chat than this, a model gets no classifiers of its own and uses the built-in ones.
    private const int LinesForDiscovery = 100_000;

    // One in this many made-up examples teaches the CRF the rare kinds of noise, without drowning the real pairs.
    private const int MadeUpOneIn = 4;

    public static byte[] Build(DefaultModelSources sources, Action<string> progress)
    {
        var tables = new Tables(sources.Tables);
        var data = new TrainingData(sources.Corpora, tables);
        List<string> chat = [.. data.Chat.SelectMany(file => file)];
        int labelled = data.Pairs.Count + data.Labelled.Count + data.Written.Count;
        progress($"read {data.Tagged.Count:N0} tagged lines, {labelled:N0} labelled and {chat.Count:N0} of chat");

        var corpus = data.Tagged.SelectMany(example => example.Words!, (example, word) => (word, example.Fold));
        var evidence = new WordEvidence(Path.Combine(sources.Corpora, "lexicon"), [.. chat, .. data.Reviews]);
        bool withNoise = !sources.WithoutNormalisation;
        var inventory = new Inventory(sources.Juman, tables, [.. corpus], chat, evidence, withNoise);
        data.Join(inventory.Words.Where(word => word.Remark == Word.FullOkurigana));
        var training = new AnalyserTraining(data, inventory, progress)
        {
            WithLanguageModel = !sources.WithoutLanguageModel,
            WithNormalisation = withNoise,
        };
        var model = training.Train();
        model.Set<byte>(Tables.Section, Encoding.UTF8.GetBytes(tables.Fingerprints()));
        if (withNoise)
        {
            var madeUp = training.MadeUp.Where((_, i) => i % MadeUpOneIn == 0);
            var more = data.Labelled.Concat(madeUp).Select(example => new TextPair(example.Text, example.Normal!));
            var clean = data.Tagged.Select(example => example.Normal).OfType<string>();
            CrfTraining.AddDefault(model, [.. data.Pairs, .. more], [.. clean], progress);
        }

        if (chat.Count >= LinesForDiscovery)
        {
            DiscoveryTraining.AddDefault(model, chat, progress);
        }

        PatternTraining.AddTo(model, data, progress);
        return model.ToBytes();
    }
}
