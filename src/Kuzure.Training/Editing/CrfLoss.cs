using Kuzure.Editing;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Training.Editing;

/// <summary>Takes the slope of a loss along the weight of each of some features.</summary>
internal delegate void GradientSink(ReadOnlySpan<uint> keys, float slope);

/// <summary>The negative log-likelihood of an example's labels, and its gradient.</summary>
internal sealed class CrfLoss(CharacterCrf crf)
{
    private readonly LabelChain _chain = new(crf);
    private readonly FoldedText _text = new();
    private readonly List<int> _gold = [];

    /// <summary>
    /// The loss; or 0, with no gradient, if the chain cannot spell the example's edits (one inside a hashtag, say).
    /// </summary>
    public double Of(CrfExample example, IWeights weights, GradientSink gradient)
    {
        _text.Load(example.Typed);
        if (!_text.IsUnchanged || !_chain.Load(_text) || !FindGold(example.Edits))
        {
            return 0;
        }

        _chain.Solve(weights);
        double loss = 0;
        var previous = EditOperation.Keep;
        for (int slot = 0; slot < _chain.SlotCount; slot++)
        {
            var gold = _chain[slot][_gold[slot]];
            float potential = gold.Operation == EditOperation.Continue ? 1 : gold.Potential[(int)previous];
            float scale = _chain.Scale(slot);
            loss += potential == scale ? 0 : Math.Log(scale) - Math.Log(Math.Max(potential, float.Epsilon));
            AddGradient(slot, previous, gradient);
            previous = gold.Operation;
        }

        return loss;
    }

    // Each feature's expected count less its count on the gold path.
    private void AddGradient(int slot, EditOperation goldBefore, GradientSink gradient)
    {
        Span<uint> keys = stackalloc uint[LabelChain.MostKeys];
        var arrivals = _chain.Arrivals(slot);
        var nodes = _chain[slot];
        for (int i = 0; i < nodes.Length; i++)
        {
            ref var node = ref nodes[i];
            bool isGold = i == _gold[slot];
            if (node.Row >= 0)
            {
                gradient(_chain.Keys(slot, node, keys), node.Probability - (isGold ? 1 : 0));
            }

            if (node.Operation == EditOperation.Continue)
            {
                continue;
            }

            for (var before = EditOperation.Delete; before <= EditOperation.Continue; before++)
            {
                if (arrivals[(int)before] > 0)
                {
                    float through = arrivals[(int)before] * node.Potential[(int)before] * node.Backward;
                    int seen = isGold && before == goldBefore ? 1 : 0;
                    gradient(_chain.LinkKeys(slot, node, before, keys), (through / _chain.Scale(slot)) - seen);
                }
            }
        }
    }

    private bool FindGold(IReadOnlyList<TextEdit> edits)
    {
        _gold.Clear();
        _gold.AddRange(Enumerable.Repeat(0, _chain.SlotCount));
        foreach (var edit in edits)
        {
            for (int slot = edit.Start; slot < Math.Max(edit.End, edit.Start + 1); slot++)
            {
                if (_gold[slot] != 0 || (_gold[slot] = IndexOf(edit, slot)) < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private int IndexOf(TextEdit edit, int slot)
    {
        var nodes = _chain[slot];
        for (int i = 1; i < nodes.Length; i++)
        {
            if (slot > edit.Start ? Continues(nodes[i], edit.End - slot - 1) : Starts(nodes[i], edit))
            {
                return i;
            }
        }

        return -1;
    }

    private static bool Continues(in LabelNode node, int remaining) => node.Row < 0 && node.Remaining == remaining;

    private bool Starts(in LabelNode node, TextEdit edit) =>
        node.Row >= 0
        && crf.Labels[node.Row].FromLength == edit.End - edit.Start
        && crf.Labels.Replacement(node.Row) == edit.Replacement;
}
