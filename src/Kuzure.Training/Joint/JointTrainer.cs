using Kuzure.Analysis;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>One round of training: the segmenter, then the lattice's weights, which are folded into a model.</summary>
internal sealed class JointTrainer
{
    // The lattice's scores are the perceptron's weights times this, rounded.
    private const float Scale = 8;
    private const int Runs = 2;

    private readonly Inventory _inventory;
    private readonly WordClasses _classes;
    private readonly ConnectionFeatures _connections;
    private readonly WordFeatures _wordFeatures;
    private readonly Action<string> _progress;
    private readonly ModelWriter _model = new();
    private readonly ModelSettings _settings;

    /// <param name="inventory">The words, whose <see cref="Word.Uses"/> decide which are frequent.</param>
    /// <param name="chat">Analysed lines for the language model; none for a model without one.</param>
    /// <param name="settings">The pruning to train for.</param>
    /// <param name="progress">Told of each step.</param>
    public JointTrainer(Inventory inventory, IReadOnlyList<Word[]> chat, ModelSettings settings, Action<string> progress)
    {
        (_inventory, _progress) = (inventory, progress);
        _classes = new WordClasses(inventory.Words);
        _settings = settings with { RightClasses = _classes.Rights.Count };
        var languageModel = new LanguageModel(chat, _classes);
        _connections = new ConnectionFeatures(_classes, languageModel, Perceptron.GapsEnd);
        _wordFeatures = new WordFeatures(languageModel, _connections.End);
        foreach (var word in inventory.Words)
        {
            (word.Score, word.Frequency) = (0, languageModel.LemmaLevel(word));
        }

        progress($"{inventory.Words.Count:N0} entries in {_classes.Lefts.Count} × {_classes.Rights.Count} classes");
    }

    /// <summary>Gives a whole model, and leaves each word's score in it.</summary>
    /// <param name="layout">The words' layout.</param>
    /// <param name="examples">What the lattice learns from.</param>
    /// <param name="segmented">What the segmenter learns from.</param>
    /// <param name="passes">Passes over the examples.</param>
    public ModelWriter Train(LexiconLayout layout, IReadOnlyList<Example> examples, IReadOnlyList<Example> segmented, int passes)
    {
        var segmenter = new SegmenterTrainer(_inventory.Codes, _inventory.Words, segmented);
        WriteWeights(layout, new float[_connections.End], _settings with { Beam = int.MaxValue, SiteFloor = int.MinValue });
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

        WriteWeights(layout, weights, _settings);
        return _model;
    }

    private static short Round(float weight) => (short)Math.Clamp(MathF.Round(weight * Scale), Lattice.Forbidden / 4, short.MaxValue / 4);

    // The mean of runs in different orders is steadier than any one of them.
    private float[] Learn(LexiconLayout layout, List<TrainingLattice> lattices, int passes)
    {
        int[]?[] wordFeatures = new int[]?[layout.Words.Count];
        foreach (var edge in lattices.SelectMany(lattice => lattice.Edges))
        {
            wordFeatures[edge.Entry] ??= _wordFeatures.Learn(layout.Words[edge.Entry]);
        }

        float[][] runs = new float[Runs][];
        Parallel.For(0, Runs, run =>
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

    private void WriteWeights(LexiconLayout layout, float[] weights, ModelSettings settings)
    {
        short[] matrix = new short[_classes.Forbidden.Length];
        for (int cell = 0; cell < matrix.Length; cell++)
        {
            var sum = new Perceptron.Sum(weights);
            _connections.Of(ref sum, cell % _classes.Rights.Count, cell / _classes.Rights.Count);
            matrix[cell] = _classes.Forbidden[cell] ? Lattice.Forbidden : Round(sum.Total);
        }

        _model.Set<short>(Sections.Matrix, matrix);
        _model.Set<short>(Sections.Weights, [.. weights[..Features.Count].Select(Round)]);
        _model.Set<GapWeights>(Sections.BoundaryWeights, [.. Enumerable.Range(0, Gaps.TypePairs).Select(pair => new GapWeights(
            Round((weights[Perceptron.SharedSlope] + weights[Perceptron.Slopes + pair]) * Perceptron.PerOdds * (1 << Gaps.SlopeShift)),
            Round(weights[Perceptron.Biases + pair])))]);
        _model.Set(Sections.Settings, [settings]);
        _inventory.Write(layout, _model);
    }
}
