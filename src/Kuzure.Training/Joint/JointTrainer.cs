using Kuzure.Analysis;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Lattices;
using Kuzure.Training.Learning;
using Kuzure.Training.Segmentation;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>How a round of training goes.</summary>
/// <param name="Settings">The pruning to train for.</param>
/// <param name="SecondLook">The same on a second look.</param>
/// <param name="Passes">Passes over the examples.</param>
/// <param name="Runs">How many runs the weights are the mean of. Each holds out a fold of the labelled chat.</param>
internal sealed record Round(ModelSettings Settings, SecondLookSettings SecondLook, int Passes, int Runs);

/// <summary>One round of training: the segmenter, then the lattice's weights, which are folded into a model.</summary>
internal sealed class JointTrainer
{
    /// <summary>The lattice's scores for each nat.</summary>
    public const int PerNat = 128;

    // A word this short is easily made by an edit, so it must be common as it is spelled: しや is not, though 視野 is.
    private const int ShortWord = 2;

    private readonly Inventory _inventory;
    private readonly Round _round;
    private readonly WordClasses _classes;
    private readonly ConnectionFeatures _connections;
    private readonly WordFeatures _wordFeatures;
    private readonly Action<string> _progress;

    /// <param name="inventory">The words, whose <see cref="Word.Uses"/> decide which are frequent.</param>
    /// <param name="chat">Analysed lines for the language model; none for a model without one.</param>
    /// <param name="round">How to train.</param>
    /// <param name="progress">Told of each step.</param>
    public JointTrainer(Inventory inventory, IReadOnlyList<Word[]> chat, Round round, Action<string> progress)
    {
        _inventory = inventory;
        _round = round;
        _progress = progress;
        _classes = new WordClasses(inventory.Words);
        Settings = round.Settings with { LeftClasses = _classes.Lefts.Count };
        var languageModel = new LanguageModel(chat, _classes);
        _connections = new ConnectionFeatures(_classes, languageModel, PathFeatures.GapsEnd);
        _wordFeatures = new WordFeatures(languageModel, _connections.End);
        foreach (var word in inventory.Words)
        {
            word.Score = 0;
            word.Frequency = word.Plain.Key.Length <= ShortWord
                ? languageModel.FormLevel(word)
                : languageModel.LemmaLevel(word);
        }

        progress($"{inventory.Words.Count:N0} entries in {_classes.Lefts.Count} × {_classes.Rights.Count} classes");
    }

    public ModelSettings Settings { get; }

    /// <summary>Writes a whole model, and leaves each word's score in it.</summary>
    /// <param name="model">What the model is written to.</param>
    /// <param name="layout">The words' layout.</param>
    /// <param name="examples">What the lattice learns from.</param>
    /// <param name="segmented">What the segmenter learns from.</param>
    public void Train(ModelWriter model, LexiconLayout layout, List<Example> examples, List<Example> segmented)
    {
        WriteWeights(model, layout, new float[_connections.End]);
        var segmenter = new SegmenterTrainer(_inventory.Codes, _inventory.Words, segmented);
        var lattices = BuildLattices(model, layout, segmenter, examples);
        double edges = lattices.Sum(lattice => (long)lattice.Edges.Length);
        double density = edges / lattices.Sum(lattice => lattice.Length);
        _progress($"{lattices.Count:N0} lattices of {examples.Count:N0}, {density:F1} edges a character");

        float[] weights = Learn(layout, lattices);
        foreach (var word in _inventory.Words)
        {
            word.Score = Round(_wordFeatures.Score(word, weights));
        }

        WriteWeights(model, layout, weights);
    }

    private static short Round(float nats) =>
        (short)Math.Clamp(MathF.Round(nats * PerNat), ConnectionMatrix.Forbidden / 4, short.MaxValue / 4);

    private static GapWeights GapWeightsOf(int pair, float[] weights)
    {
        float slope = weights[PathFeatures.SharedSlope] + weights[PathFeatures.Slopes + pair];
        float perOdds = slope * PathFeatures.PerOdds * (1 << Gaps.SlopeShift);
        return new GapWeights(Round(perOdds), Round(weights[PathFeatures.Biases + pair]));
    }

    // Each fold's lattices come from a segmenter that has not seen it. The model gets one that has seen all.
    private static List<TrainingLattice> BuildLattices(
        ModelWriter model,
        LexiconLayout layout,
        SegmenterTrainer segmenter,
        List<Example> examples)
    {
        var blank = model.ToModelFile();
        var folds = new List<TrainingLattice>[Example.Folds];
        Parallel.For(0, Example.Folds + 1, fold =>
        {
            if (fold == Example.Folds)
            {
                segmenter.Train(heldOut: null, model);
                return;
            }

            var writer = ModelWriter.CopyOf(blank);
            segmenter.Train(fold, writer);
            var lattices = new ExampleLattices(new Model(writer.ToModelFile()), layout.Words);
            var ofFold = examples.Where(example => example.Fold == fold);
            folds[fold] = [.. ofFold.Select(lattices.Build).OfType<TrainingLattice>()];
        });
        return [.. folds.SelectMany(fold => fold)];
    }

    private float[] Learn(LexiconLayout layout, List<TrainingLattice> lattices)
    {
        int[]?[] ofEntry = new int[]?[layout.Words.Count];
        foreach (var edge in lattices.SelectMany(lattice => lattice.Edges))
        {
            ofEntry[edge.Entry] ??= _wordFeatures.Learn(layout.Words[edge.Entry]);
        }

        var features = new PathFeatures(_connections, ofEntry, _wordFeatures.End);
        float[][] runs = new float[_round.Runs][];
        Parallel.For(0, runs.Length, run =>
            runs[run] = Run(features, [.. lattices.Where(lattice => !IsHeldOut(lattice, run))], run));

        var margins = new EditMargins(features);
        for (int run = 0; run < runs.Length; run++)
        {
            var heldOut = lattices.FindAll(lattice => IsHeldOut(lattice, run));
            heldOut.ForEach(lattice => margins.Observe(lattice, runs[run]));
        }

        float[] weights = [.. runs[0].Select((_, i) => runs.Sum(run => run[i]) / runs.Length)];
        Charge(weights, margins.Margins(_inventory.Kinds.Count));
        return weights;
    }

    private static bool IsHeldOut(TrainingLattice lattice, int run) =>
        lattice.Example.IsLabelledChat && lattice.Example.Fold == run;

    private float[] Run(PathFeatures features, TrainingLattice[] lattices, int run)
    {
        var (learner, random) = (new LatticeLearner(features), new Random(run));
        for (int pass = 1; pass <= _round.Passes; pass++)
        {
            double loss = learner.Pass(lattices, random, countsTowardsMean: pass > _round.Passes / 2);
            if (run == 0)
            {
                _progress($"pass {pass} of {_round.Passes}: loss {loss:F3} a line");
            }
        }

        return learner.Weights();
    }

    private void Charge(float[] weights, float[] margins)
    {
        // The other script is an edit for each character, so its margin is spread over a word of usual length.
        const int CharactersInWord = 4;
        foreach (var (number, kind) in _inventory.Kinds.Index().Skip(1))
        {
            weights[Features.OfKind(number)] -= margins[number] / (kind == Inventory.ScriptKind ? CharactersInWord : 1);
        }
    }

    private void WriteWeights(ModelWriter model, LexiconLayout layout, float[] weights)
    {
        short Connection(int right, int left)
        {
            var sum = new FloatSum(weights);
            _connections.Of(ref sum, right, left);
            return _connections.IsForbidden(right, left) ? ConnectionMatrix.Forbidden : Round(sum.Total);
        }

        var matrix = ConnectionMatrix.LayOut(_classes.Rights.Count, _classes.Lefts.Count, Connection);
        model.Set<short>(Sections.Matrix, matrix);
        model.Set<short>(Sections.Weights, [.. weights[..Features.Count].Select(Round)]);
        model.Set<GapWeights>(
            Sections.BoundaryWeights,
            [.. Enumerable.Range(0, Gaps.TypePairs).Select(pair => GapWeightsOf(pair, weights))]);
        model.Set(Sections.Settings, [Settings]);
        model.Set(SecondLookSettings.Section, [_inventory.WithKinds(_round.SecondLook)]);
        _inventory.Write(layout, model);
    }
}
