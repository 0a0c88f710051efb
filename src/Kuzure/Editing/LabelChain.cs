using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Kuzure.Text.Folding;

namespace Kuzure.Editing;

/// <summary>A number for each <see cref="EditOperation"/>.</summary>
[InlineArray(Count)]
internal struct PerOperation
{
    public const int Count = (int)EditOperation.Continue + 1;

    private float _first;
}

/// <summary>A label that one slot may take.</summary>
internal struct LabelNode
{
    /// <summary>
    /// Its row in <see cref="CharacterCrf.Labels"/>; -1 for Keep and Continue, which have no features of their own.
    /// </summary>
    public int Row;
    public EditOperation Operation;

    /// <summary>How many slots after this one must take Continue.</summary>
    public byte Remaining;
    public SplitEvidence Words;

    /// <summary>The exponential of its score and its transition's, by the operation of the slot before.</summary>
    public PerOperation Potential;
    public float Forward, Backward;

    public readonly float Probability => Forward * Backward;
}

/// <summary>
/// The linear chain of one line: a slot for each character and one for the end, each with the labels that it may take,
/// Keep first. Training and decoding share it. One instance serves line after line.
/// </summary>
internal sealed class LabelChain(CharacterCrf crf)
{
    public const int MostKeys = 2 * CrfFeatures.MostContexts;

    // Scores are held within this, so that their exponentials and products fit a float.
    private const float ScoreLimit = 25;

    private readonly List<LabelNode> _nodes = [];
    private readonly List<int> _firstNode = [];
    private readonly List<float> _scales = [];
    private readonly uint[] _contexts = new uint[CrfFeatures.MostContexts];
    private int _contextsSlot, _contextCount;

    public EditableLine Line { get; } = new(crf.Words);

    public int SlotCount => _firstNode.Count - 1;

    public Span<LabelNode> this[int slot] =>
        CollectionsMarshal.AsSpan(_nodes)[_firstNode[slot].._firstNode[slot + 1]];

    /// <summary>Lays out the labels that each slot may take, and says whether there is any besides Keep.</summary>
    public bool Load(FoldedText text)
    {
        var chars = text.Chars;
        _nodes.Clear();
        _firstNode.Clear();
        _contextsSlot = -1;
        Line.Load(text);

        // Bit n: a replacement that began earlier may still need this slot and n more.
        uint continuing = 0;
        for (int slot = 0; slot <= chars.Length; slot++)
        {
            _firstNode.Add(_nodes.Count);
            _nodes.Add(new LabelNode { Row = -1 });
            for (uint rest = continuing; rest != 0; rest &= rest - 1)
            {
                byte remaining = (byte)uint.TrailingZeroCount(rest);
                _nodes.Add(new LabelNode { Row = -1, Operation = EditOperation.Continue, Remaining = remaining });
            }

            AddLabels(chars, slot, slot - 1);
            AddLabels(chars, slot, slot);
            continuing = 0;
            for (int i = _firstNode[slot] + 1; i < _nodes.Count; i++)
            {
                continuing |= (1u << _nodes[i].Remaining) >> 1;
            }
        }

        _firstNode.Add(_nodes.Count);
        return _nodes.Count > SlotCount;
    }

    /// <summary>Scores the labels, and gives each its probability by the forward-backward algorithm.</summary>
    public void Solve(IWeights weights)
    {
        CollectionsMarshal.SetCount(_scales, SlotCount);
        for (int slot = 0; slot < SlotCount; slot++)
        {
            Forward(slot, weights);
        }

        foreach (ref var node in this[SlotCount - 1])
        {
            node.Backward = 1;
        }

        for (int slot = SlotCount - 2; slot >= 0; slot--)
        {
            Backward(slot);
        }
    }

    /// <summary>The scaled forward sums that can precede a slot's fresh labels, by operation.</summary>
    public PerOperation Arrivals(int slot)
    {
        PerOperation sums = default;
        if (slot == 0)
        {
            sums[(int)EditOperation.Keep] = 1;
            return sums;
        }

        foreach (ref var previous in this[slot - 1])
        {
            sums[(int)previous.Operation] += previous.Remaining == 0 ? previous.Forward : 0;
        }

        return sums;
    }

    /// <summary>What the slot's forward values were divided by. The product of all is the partition function.</summary>
    public float Scale(int slot) => _scales[slot];

    /// <summary>
    /// The keys of an edit's features. Each context counts twice, for the operation and for the label, so that rare
    /// strings share in what is learned about where to insert or replace at all.
    /// </summary>
    public Span<uint> Keys(int slot, in LabelNode node, Span<uint> keys)
    {
        if (_contextsSlot != slot)
        {
            _contextsSlot = slot;
            _contextCount = CrfFeatures.OfSlot(Line.Chars, slot, _contexts);
        }

        int count = _contextCount;
        if (crf.Words is not null)
        {
            count += CrfFeatures.OfWords(node.Words, CrfFeatures.At(Line.Chars, slot), _contexts.AsSpan(count));
        }

        uint label = crf.Labels[node.Row].Key, operation = CrfFeatures.KeyOf(node.Operation);
        for (int i = 0; i < count; i++)
        {
            keys[i] = CrfFeatures.Key(_contexts[i], label);
            keys[count + i] = CrfFeatures.Key(_contexts[i], operation);
        }

        return keys[..(2 * count)];
    }

    /// <summary>The keys of the transition into a label from an edit. A transition from Keep weighs nothing.</summary>
    public Span<uint> LinkKeys(int slot, in LabelNode node, EditOperation previous, Span<uint> keys)
    {
        uint operation = CrfFeatures.KeyOf(node.Operation);
        uint label = node.Row < 0 ? operation : crf.Labels[node.Row].Key;
        keys[0] = CrfFeatures.Key(CrfFeatures.OfLink(previous, '\0'), operation);
        keys[1] = CrfFeatures.Key(CrfFeatures.OfLink(previous, CrfFeatures.At(Line.Chars, slot)), label);
        return keys[..2];
    }

    // The insertions that hang on the character before the slot, or the other labels of the slot's own character.
    private void AddLabels(ReadOnlySpan<char> chars, int slot, int anchor)
    {
        if (anchor == chars.Length || (anchor >= 0 && !Line.IsOpen(anchor)))
        {
            return;
        }

        var (first, last) = crf.Labels.RowsOf(anchor < 0 ? CrfFeatures.Edge : chars[anchor]);
        char before = CrfFeatures.At(chars, anchor - 1);
        for (int row = first, added = -1; row < last; row++)
        {
            ref readonly var label = ref crf.Labels[row];
            int end = slot + label.FromLength;
            bool suitsAnchor = (label.FromLength == 0) == (anchor < slot);
            if (label.TextAt == added
                || !suitsAnchor
                || end > chars.Length
                || !SuitsNeighbours(label, before, CrfFeatures.At(chars, end))
                || (label.FromLength > 1 && !Line.Offers(slot, crf.Labels.Removed(label))))
            {
                continue;
            }

            added = label.TextAt;
            int resume = PastLengtheners(chars, end, label.Operation);
            _nodes.Add(new LabelNode
            {
                Row = row,
                Operation = label.Operation,
                Remaining = (byte)Math.Max(label.FromLength - 1, 0),
                Words = Line.Paths?.Try(chars, slot, resume, crf.Labels.Inserted(label)) ?? default,
            });
        }
    }

    private bool SuitsNeighbours(in EditLabel label, char before, char after) => label.IsRare
        ? label.Before == before || label.After == after
        : !IsBanned(label, isBefore: true, before) && !IsBanned(label, isBefore: false, after);

    private bool IsBanned(in EditLabel label, bool isBefore, char neighbour) =>
        crf.Bans.Find(CrfFeatures.BanKey(label, isBefore, neighbour)) != 0;

    // げ → ごい makes a word of すげー only if the ー goes too.
    private static int PastLengtheners(ReadOnlySpan<char> chars, int end, EditOperation operation)
    {
        bool removes = operation is EditOperation.Delete or EditOperation.Replace;
        int limit = removes ? Math.Min(chars.Length, end + EditLabel.LongestFrom) : end;
        while (end < limit && CrfFeatures.IsLengthener(chars[end]))
        {
            end++;
        }

        return end;
    }

    private static float Exponential(float score) =>
        score == 0 ? 1 : MathF.Exp(Math.Clamp(score, -ScoreLimit, ScoreLimit));

    private static float Transition(in LabelNode node, in LabelNode next)
    {
        if (next.Operation == EditOperation.Continue)
        {
            return node.Remaining == next.Remaining + 1 ? 1 : 0;
        }

        return node.Remaining == 0 ? next.Potential[(int)node.Operation] : 0;
    }

    private void Forward(int slot, IWeights weights)
    {
        Span<uint> keys = stackalloc uint[MostKeys];
        var arrivals = Arrivals(slot);
        float total = 0;
        foreach (ref var node in this[slot])
        {
            node.Forward = 0;
            if (node.Operation == EditOperation.Continue)
            {
                foreach (ref var previous in this[slot - 1])
                {
                    node.Forward += previous.Remaining == node.Remaining + 1 ? previous.Forward : 0;
                }
            }
            else
            {
                float score = node.Row < 0 ? 0 : weights.Sum(Keys(slot, node, keys));
                for (int previous = 0; previous < PerOperation.Count; previous++)
                {
                    if (arrivals[previous] > 0)
                    {
                        var before = (EditOperation)previous;
                        float link = before == EditOperation.Keep ? 0 : weights.Sum(LinkKeys(slot, node, before, keys));
                        node.Potential[previous] = Exponential(score + link);
                        node.Forward += arrivals[previous] * node.Potential[previous];
                    }
                }
            }

            total += node.Forward;
        }

        _scales[slot] = total;
        foreach (ref var node in this[slot])
        {
            node.Forward /= total;
        }
    }

    private void Backward(int slot)
    {
        var following = this[slot + 1];
        foreach (ref var node in this[slot])
        {
            float sum = 0;
            foreach (ref var next in following)
            {
                sum += next.Backward * Transition(node, next);
            }

            node.Backward = node.Forward > 0 ? Math.Min(sum / _scales[slot + 1], 1 / node.Forward) : 0;
        }
    }
}
