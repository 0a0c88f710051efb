using Kuzure.Lexicon;

namespace Kuzure.Training.Writing;

/// <summary>A spelling, the first of its entries, and how often text has it.</summary>
internal readonly record struct TrieKey(string Text, int FirstEntry, long Uses);

/// <summary>Lays out a <see cref="Trie"/> with its most visited nodes at the front, to share cache lines.</summary>
internal sealed class TrieBuilder
{
    // A stretch that takes more tries than this to search is nearly full, and its start is given up.
    private const int PatientTries = 64;

    // For nodes with several children it is given up this many times more slowly: the next may fit where one did not.
    private const int SlowerForSeveral = 4;

    private readonly IReadOnlyList<TrieKey> _keys;
    private readonly Func<char, ushort> _codeOf;
    private readonly int _codeCount;

    // The children of the node being placed.
    private readonly List<Branch> _children = [];

    // Where the search for room starts, for each SizeClass.
    private readonly int[] _cursors = [1, 1, 1, 1];
    private TrieNode[] _nodes = [];
    private bool[] _isTaken = [], _isBaseTaken = [];
    private int _basesEnd = 1;

    private TrieBuilder(IReadOnlyList<TrieKey> keys, Func<char, ushort> codeOf, int codeCount)
    {
        _keys = keys;
        _codeOf = codeOf;
        _codeCount = codeCount;
        Reserve(1);
        _isTaken[0] = true;
    }

    private int SizeClass => _children.Count switch
    {
        1 => 0,
        < 4 => 1,
        < 16 => 2,
        _ => 3,
    };

    /// <param name="keys">Distinct, and in ordinal order.</param>
    /// <param name="codes">The code of each character.</param>
    public static TrieNode[] Build(IReadOnlyList<TrieKey> keys, CodeTable codes) =>
        new TrieBuilder(keys, c => codes[c], codes.Count).Build();

    /// <summary>The same for keys whose characters are codes already, all below <paramref name="codeCount"/>.</summary>
    public static TrieNode[] Build(IReadOnlyList<TrieKey> keys, int codeCount) =>
        new TrieBuilder(keys, code => code, codeCount).Build();

    public static KuzureException TooManyWords() => new("the dictionary has too many words for one model");

    private TrieNode[] Build()
    {
        long[] usesBefore = new long[_keys.Count + 1];
        for (int i = 0; i < _keys.Count; i++)
        {
            usesBefore[i + 1] = usesBefore[i] + _keys[i].Uses;
        }

        // Among nodes used equally often the newest goes first, which keeps the tail of a rare word together.
        var queue = new PriorityQueue<Subtree, (long NegatedUses, int NegatedTurn)>();
        queue.Enqueue(new Subtree(Slot: 0, From: 0, To: _keys.Count, Depth: 0), default);
        int turn = 0;
        while (queue.TryDequeue(out var node, out _))
        {
            bool endsKey = _keys[node.From].Text.Length == node.Depth;
            FindChildren(endsKey ? node.From + 1 : node.From, node.To, node.Depth);
            int childBase = _children.Count == 0 ? 0 : PlaceChildren();
            int firstEntry = endsKey ? _keys[node.From].FirstEntry : 0;
            _nodes[node.Slot] = new TrieNode(_nodes[node.Slot].Label, childBase, firstEntry);
            foreach (var (code, from, to) in _children)
            {
                long uses = usesBefore[to] - usesBefore[from];
                turn++;
                queue.Enqueue(new Subtree(childBase + code, from, to, node.Depth + 1), (-uses, -turn));
            }
        }

        return _nodes[..(_basesEnd + _codeCount)];
    }

    private void FindChildren(int from, int to, int depth)
    {
        _children.Clear();
        while (from < to)
        {
            char label = _keys[from].Text[depth];
            int end = from + 1;
            while (end < to && _keys[end].Text[depth] == label)
            {
                end++;
            }

            _children.Add(new Branch(_codeOf(label), from, end));
            from = end;
        }
    }

    // Gives the base at which the children were put.
    private int PlaceChildren()
    {
        int lowest = _children.Min(child => child.Code);
        ref int cursor = ref _cursors[SizeClass];
        int start = Math.Max(cursor, lowest + 1);
        int slot = start;
        Reserve(slot);
        while (_isTaken[slot] || !Fits(slot - lowest))
        {
            Reserve(++slot);
        }

        int excessTries = Math.Max(slot - start - PatientTries, 0);
        cursor += _children.Count == 1 ? excessTries : excessTries / SlowerForSeveral;

        int childBase = slot - lowest;
        _isBaseTaken[childBase] = true;
        _basesEnd = Math.Max(_basesEnd, childBase + 1);
        foreach (var child in _children)
        {
            _isTaken[childBase + child.Code] = true;
            _nodes[childBase + child.Code] = new TrieNode(child.Code, children: 0, firstEntry: 0);
        }

        return childBase;
    }

    private bool Fits(int childBase)
    {
        if (_isBaseTaken[childBase])
        {
            return false;
        }

        foreach (var child in _children)
        {
            if (_isTaken[childBase + child.Code])
            {
                return false;
            }
        }

        return true;
    }

    // Makes room for any child of a base up to this slot.
    private void Reserve(int slot)
    {
        if (slot + _codeCount < _nodes.Length)
        {
            return;
        }

        if (slot >= TrieNode.Limit)
        {
            throw TooManyWords();
        }

        int oldSize = _nodes.Length;
        int size = Math.Min(2 * slot, TrieNode.Limit) + _codeCount;
        Array.Resize(ref _nodes, size);
        Array.Resize(ref _isTaken, size);
        Array.Resize(ref _isBaseTaken, size);
        _nodes.AsSpan(oldSize).Fill(TrieNode.Vacant);
    }

    /// <summary>A node that has its slot, and the run of keys that share its first characters.</summary>
    private readonly record struct Subtree(int Slot, int From, int To, int Depth);

    /// <summary>A child's code, and the run of keys under it.</summary>
    private readonly record struct Branch(ushort Code, int From, int To);
}
