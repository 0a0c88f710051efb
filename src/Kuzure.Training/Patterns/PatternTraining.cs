using System.Runtime.InteropServices;
using Kuzure.Analysis;
using Kuzure.Patterns;
using Kuzure.Training.Examples;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Patterns;

/// <summary>Learns the patterns of <see cref="Method.Fast"/> from tagged text and a model's analyses.</summary>
internal static class PatternTraining
{
    // What a word counts for, by where its analysis comes from.
    private const byte TaggedWeight = 5, LabelledWeight = 3, AnalysedWeight = 2, FictionWeight = 1;

    /// <summary>Adds the patterns to a finished analyser, in place of any that it has.</summary>
    public static void AddTo(ModelWriter model, TrainingData data, Action<string> progress)
    {
        progress("analysing the text for the patterns");
        var analyser = new Model(model.ToModelFile());
        int count = Learn(model, analyser, Read(analyser, data));
        progress($"{count:N0} patterns");
    }

    private static StepCorpus Read(Model analyser, TrainingData data)
    {
        var corpus = new StepCorpus(analyser);
        data.Tagged.ForEach(example => corpus.AddTagged(example.Text, example.Words!, TaggedWeight));
        data.Pairs.ForEach(pair => corpus.AddAnalysed(pair.Typed, LabelledWeight, pair.Normal));
        foreach (var example in data.Labelled.Concat(data.Written))
        {
            corpus.AddAnalysed(example.Text, LabelledWeight, example.Normal);
        }

        foreach (string line in data.Chat.SelectMany(file => file).Concat(data.Reviews))
        {
            corpus.AddAnalysed(line, AnalysedWeight);
        }

        data.Fiction.ForEach(line => corpus.AddAnalysed(line, FictionWeight));
        return corpus;
    }

    private static int Learn(ModelWriter model, Model analyser, StepCorpus corpus)
    {
        var words = analyser.Words;
        model.Set<byte>(PatternTable.EditsSection, Edits(corpus));
        byte[] trust = MatchTrust.Learn(words, corpus);
        model.Set<byte>(PatternTable.TrustSection, trust);
        Guess(corpus, new WordGuesser(words, model.ToModelFile().Section<byte>(PatternTable.TrustSection)));
        var patterns = new PatternLearner(corpus, new StepLoss(words, corpus.Steps)).Learn();
        new PatternLayout(words).Write(patterns, corpus, model);
        return patterns.Sum(pattern => pattern.ByContext.Length + (pattern.Step != 0 ? 1 : 0));
    }

    // Older fiction is no evidence of where today's text is to be edited.
    private static byte[] Edits(StepCorpus corpus)
    {
        HashSet<ulong> keys = [];
        foreach (var sample in corpus.Samples.Where(sample => sample.Weight > FictionWeight))
        {
            var step = corpus.Steps[sample.Right];
            var ahead = CollectionsMarshal.AsSpan(corpus.Chars)[sample.At..];
            if (step.Kind != StepKind.Plain)
            {
                step = step.Kind == StepKind.Lengthening ? step with { Length = PatternMatcher.RunOfOne(ahead) } : step;
                keys.Add(EditContexts.KeyOf(corpus.Steps[sample.Previous], step, ahead));
            }
        }

        return EditContexts.FilterOf(keys);
    }

    private static void Guess(StepCorpus corpus, WordGuesser guesser)
    {
        var text = CollectionsMarshal.AsSpan(corpus.Text);
        var chars = CollectionsMarshal.AsSpan(corpus.Chars);
        foreach (ref var sample in CollectionsMarshal.AsSpan(corpus.Samples))
        {
            var guess = guesser.Guess(text[sample.At..], chars[sample.At..], corpus.Steps[sample.Previous], 0);
            sample.Taken = corpus.NumberOf(guess);
            sample.GuessLength = (byte)guess.Length;
            sample.IsGuessed = true;
        }
    }
}
