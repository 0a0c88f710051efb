using Kuzure.Analysis;
using Kuzure.Lattice;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Segmentation;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>One round of training: the segmenter, then the lattice's weights, which are folded into a model.</summary>
internal sealed class JointTrainer
{
    // The lattice's scores are the perceptron's weights times this, rounded.
    private const float Scale = 8;
    private const int Runs = 4;

    // What each edit is charged after training, since a missed word costs less than a damaged one. Chosen on the dev pairs.
    private const float Caution = 36;

    private readonly Inventory _inventory;
    private readonly WordClasses _classes;
    private readonly ConnectionFeatures _connections;
    private readonly WordFeatures _wordFeatures;
    private readonly Action<string> _progress;
    private readonly ModelWriter _model = new();

    /// <param name="inventory">The words, whose <see cref="Word.Uses"/> decide which are frequent.</param>
    /// <param name="chat">Analysed lines for the language model; none for a model without one.</param>
    /// <param name="settings">The pruning to train for.</param>
    /// <param name="progress">Told of each step.</param>
    public JointTrainer(Inventory inventory, IReadOnlyList<Word[]> chat, ModelSettings settings, Action<string> progress)
    {
        (_inventory, _progress) = (inventory, progress);
        _classes = new WordClasses(inventory.Words);
        Settings = settings with { LeftClasses = _classes.Lefts.Count };
        var languageModel = new LanguageModel(chat, _classes);
        _connections = new ConnectionFeatures(_classes, languageModel, Perceptron.GapsEnd);
        _wordFeatures = new WordFeatures(languageModel, _connections.End);
        foreach (var word in inventory.Words)
        {
            // An edit easily makes a string of two kana, so such a word must be common as it is spelled: しや is not, though 視野 is.
            (word.Score, word.Frequency) = (0, word.Plain.Key.Length <= 2 ? languageModel.FormLevel(word) : languageModel.LemmaLevel(word));
        }

        progress($"{inventory.Words.Count:N0} entries in {_classes.Lefts.Count} × {_classes.Rights.Count} classes");
    }

    public ModelSettings Settings { get; }

    /// <summary>Gives a whole model, and leaves each word's score in it.</summary>
    /// <param name="layout">The words' layout.</param>
    /// <param name="examples">What the lattice learns from.</param>
    /// <param name="segmented">What the segmenter learns from.</param>
    /// <param name="passes">Passes over the examples.</param>
    public ModelWriter Train(LexiconLayout layout, IReadOnlyList<Example> examples, IReadOnlyList<Example> segmented, int passes)
    {
        var segmenter = new SegmenterTrainer(_inventory.Codes, _inventory.Words, segmented);
        WriteWeights(layout, new float[_connections.End]);
        var folds = new List<TrainingLattice>[Example.Folds];
        var blank = _model.ToModelFile();
        Parallel.For(0, Example.Folds + 1, new ParallelOptions { MaxDegreeOfParallelism = 2 }, fold =>
        {
            if (fold == Example.Folds)
            {
                segmenter.Train(heldOut: -2, _model);
                return;
            }

            var writer = ModelWriter.CopyOf(blank);
            segmenter.Train(fold, writer);
            var model = new Model(writer.ToModelFile());
            var (builder, scratch) = (new LatticeBuilder(model), new TokenList(model.Words));
            folds[fold] = [.. examples.Where(example => example.Fold == fold).Select(example => TrainingLattice.Of(example, builder, scratch, layout.Words, undoNoise: true)).OfType<TrainingLattice>()];
            GC.KeepAlive(model);
        });

        List<TrainingLattice> lattices = [.. folds.SelectMany(fold => fold)];
        _progress($"{lattices.Count:N0} lattices of {examples.Count:N0}, {lattices.Sum(lattice => (double)lattice.Edges.Length) / lattices.Sum(lattice => lattice.Length):F1} edges a character");
        float[] weights = Learn(layout, lattices, passes);
        foreach (var word in _inventory.Words)
        {
            word.Score = Round(_wordFeatures.Score(word, weights));
        }

        foreach (var (number, kind) in _inventory.Kinds.Index())
        {
            // Text that looks noisy mostly is. The other script is an edit for each character, and would pay many times over.
            var rules = _inventory.Rules.FindAll(rule => rule.Kind == kind);
            weights[Features.OfKind(number)] -= rules.Exists(rule => rule.Options.HasFlag(RuleOptions.Script)) ? 0
                : rules.Count > 0 && rules.TrueForAll(rule => rule.LooksNoisy) ? Caution / 3 : Caution;
        }

        WriteWeights(layout, weights);
        return _model;
    }

    private static short Round(float weight) => (short)Math.Clamp(MathF.Round(weight * Scale), ConnectionMatrix.Forbidden / 4, short.MaxValue / 4);

    // The mean of runs in different orders is steadier than any one of them.
    private float[] Learn(LexiconLayout layout, List<TrainingLattice> lattices, int passes)
    {
        int[]?[] wordFeatures = new int[]?[layout.Words.Count];
        foreach (var edge in lattices.SelectMany(lattice => lattice.Edges))
        {
            wordFeatures[edge.Entry] ??= _wordFeatures.Learn(layout.Words[edge.Entry]);
        }

        float[][] runs = new float[Runs][];
        Parallel.For(0, Runs, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, run =>
        {
            var (perceptron, random) = (new Perceptron(_connections, wordFeatures, _wordFeatures.End), new Random(run));
            for (int pass = 1; pass <= passes; pass++)
            {
                double loss = perceptron.Pass(lattices, random);
                if (run == 0)
                {
                    _progress($"pass {pass} of {passes}: loss {loss:F3} a line");
                }
            }

            runs[run] = perceptron.Average();
        });
        return [.. runs[0].Select((_, i) => runs.Sum(run => run[i]) / Runs)];
    }

    private void WriteWeights(LexiconLayout layout, float[] weights)
    {
        _model.Set<short>(Sections.Matrix, ConnectionMatrix.LayOut(_classes.Rights.Count, _classes.Lefts.Count, (right, left) =>
        {
            var sum = new Perceptron.Sum(weights);
            _connections.Of(ref sum, right, left);
            return _connections.IsForbidden(right, left) ? ConnectionMatrix.Forbidden : Round(sum.Total);
        }));
        _model.Set<short>(Sections.Weights, [.. weights[..Features.Count].Select(Round)]);
        _model.Set<GapWeights>(Sections.BoundaryWeights, [.. Enumerable.Range(0, Gaps.TypePairs).Select(pair => new GapWeights(
            Round((weights[Perceptron.SharedSlope] + weights[Perceptron.Slopes + pair]) * Perceptron.PerOdds * (1 << Gaps.SlopeShift)),
            Round(weights[Perceptron.Biases + pair])))]);
        _model.Set(Sections.Settings, [Settings]);
        _inventory.Write(layout, _model);
    }
}
