using Kuzure.Analysis;
using Kuzure.Lattice;
using Kuzure.Noise;
using Kuzure.Segmentation;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Lattices;

/// <summary>An edge as the text sees it: where it lies in the folded line, and its normal form.</summary>
internal readonly record struct Rewrite(int Start, int End, string Normal);

/// <summary>Lists the features that it is given.</summary>
internal readonly record struct FeatureList(List<int> All) : IFeatureSink
{
    public void Add(int feature) => All.Add(feature);
}

/// <summary>Builds examples' lattices with the analyser's own code. For one thread.</summary>
/// <param name="model">A model whose weights do not matter.</param>
/// <param name="words">The word of each of its entries.</param>
internal sealed class ExampleLattices(Model model, IReadOnlyList<Word> words)
{
    private readonly LatticeBuilder _builder = new(model);
    private readonly TokenList _tokens = new(model.Words);

    /// <summary>The lattice, or null if the example has no path once its own fold's words are hidden.</summary>
    public TrainingLattice? Build(Example example)
    {
        Load(example);
        var (lattice, line) = (_builder.Lattice, _builder.Line);
        var kept = Visible(example.Fold);
        if (!kept.Exists(index => lattice[index].End == lattice.Length))
        {
            return null;
        }

        string text = line.Text.Chars.ToString();
        var regrets = example.Normal is { } normal
            ? NormalRegrets.Of(text, normal, kept.ConvertAll(RewriteOf))
            : new Regret[kept.Count];
        var features = new FeatureList([]);
        var edges = new TrainingEdge[kept.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            var edge = lattice[kept[i]];
            byte kind = KindOf(edge);
            int start = line.Text.SourceOffset(edge.Start), end = line.Text.SourceOffset(edge.End);
            float loss = Losses.OfWord(example, start, end, words[edge.Entry]) + Losses.OfNormal(regrets[i]);
            _builder.Features(ref features, edge);
            edges[i] = new TrainingEdge(
                edge.Start,
                edge.End,
                edge.Entry,
                edge.Left,
                edge.Right,
                features.All.Count,
                line.Odds[edge.Start],
                (byte)Gaps.TypePair(line, edge.Start),
                kind,
                regrets[i],
                loss);
        }

        return new TrainingLattice(edges, [.. features.All], lattice.Length, example);
    }

    /// <summary>Every way in which some edge rewrites the example, with offsets into the text as typed.</summary>
    public IEnumerable<Rewrite> Rewrites(Example example)
    {
        Load(example);
        var text = _builder.Line.Text;
        return Enumerable.Range(1, _builder.Lattice.Count - 1)
            .Select(RewriteOf)
            .Select(edge => edge with { Start = text.SourceOffset(edge.Start), End = text.SourceOffset(edge.End) })
            .Distinct();
    }

    private void Load(Example example)
    {
        _builder.Line.Text.Load(example.Text);
        _builder.BuildOnce(example.IsWide);
        _tokens.Reset(example.Text, Level.Standard);
    }

    // The edges that a path reaches without the words that only this fold has.
    private List<int> Visible(int fold)
    {
        var lattice = _builder.Lattice;
        bool[] reached = new bool[lattice.Length + 1];
        reached[0] = true;
        List<int> kept = [];
        for (int i = 1; i < lattice.Count; i++)
        {
            if (reached[lattice[i].Start] && words[lattice[i].Entry].Folds?.Value != 1 << fold)
            {
                kept.Add(i);
                reached[lattice[i].End] = true;
            }
        }

        return kept;
    }

    private Rewrite RewriteOf(int index)
    {
        _tokens.SetEdge(_builder, index, 0);
        return new Rewrite(_builder.Lattice[index].Start, _builder.Lattice[index].End, _tokens.Mended.ToString());
    }

    private byte KindOf(in Edge edge)
    {
        ref readonly var entry = ref model.Words.Entries[edge.Entry];
        if (entry.IsVariant)
        {
            return model.Words.Forms[entry.Form].Kind;
        }

        return edge.Edits == 0 ? default : _builder.Lookup.Sites[_builder.Lookup[edge.Edits].Site].Kind;
    }
}
