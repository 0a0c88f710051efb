using Kuzure.Analysis;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Joint;

/// <summary>An edge with what training needs of it. Its features run from the previous edge's <paramref name="FeaturesEnd"/> to its own.</summary>
internal readonly record struct TrainingEdge(int Start, int End, int Entry, ushort Left, ushort Right, int FeaturesEnd, short Odds, byte TypePair, float Loss);

/// <summary>An example's lattice, as the analyser itself builds it, kept so that each pass only has to search it.</summary>
internal sealed record TrainingLattice(TrainingEdge[] Edges, int[] Features, int Length, int Weight)
{
    /// <summary>Builds the lattice, or gives null if the example has no path once its own fold's words are hidden.</summary>
    public static TrainingLattice? Of(Example example, LatticeBuilder builder, TokenList scratch, IReadOnlyList<Word> words, bool undoNoise)
    {
        builder.Line.Text.Load(example.Text);
        builder.Build([], undoNoise);
        scratch.Reset(example.Text, Level.Standard);
        var lattice = builder.Lattice;
        bool[] reached = new bool[lattice.Length + 1];
        reached[0] = true;
        List<int> kept = [];
        for (int i = 1; i < lattice.Count; i++)
        {
            if (reached[lattice[i].Start] && words[lattice[i].Entry].Folds?.Value != 1 << example.Fold)
            {
                kept.Add(i);
                reached[lattice[i].End] = true;
            }
        }

        if (!reached[^1])
        {
            return null;
        }

        float[] losses = Losses.Of(example, builder, scratch, kept, words);
        var features = new FeatureList([]);
        var edges = new TrainingEdge[kept.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            var edge = lattice[kept[i]];
            builder.Features(ref features, edge);
            edges[i] = new TrainingEdge(
                edge.Start, edge.End, edge.Entry, edge.Left, edge.Right, features.All.Count, builder.Line.Odds[edge.Start], (byte)Gaps.TypePair(builder.Line, edge.Start), losses[i]);
        }

        return new TrainingLattice(edges, [.. features.All], lattice.Length, example.Weight);
    }

    private readonly record struct FeatureList(List<int> All) : IFeatureSink
    {
        public void Add(int feature) => All.Add(feature);
    }
}
