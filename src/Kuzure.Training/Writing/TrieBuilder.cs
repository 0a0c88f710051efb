using Kuzure.Lexicon;

namespace Kuzure.Training.Writing;

/// <summary>Lays out a <see cref="Trie"/> with the nodes that text visits most at its front, so that they share cache lines.</summary>
internal sealed class TrieBuilder
{
    private readonly int _codeCount;
    private TrieNode[] _nodes = [];
    private bool[] _taken = [], _baseTaken = [];
    private int _end = 1;

    // Where the search for room starts, for nodes with one child, with a few, and with many.
    private readonly int[] _cursors = [1, 1, 1, 1];

    private TrieBuilder(int codeCount) => _codeCount = codeCount;

    /// <param name="keys">Distinct, and sorted so that keys with a common prefix are adjacent and a prefix comes first.</param>
    /// <param name="codes">The code of each character.</param>
    public static TrieNode[] Build(IReadOnlyList<(string Key, int FirstEntry, long Uses)> keys, CodeTable codes)
    {
        long[] usesBefore = new long[keys.Count + 1];
        for (int i = 0; i < keys.Count; i++)
        {
            usesBefore[i + 1] = usesBefore[i] + keys[i].Uses;
        }

        var builder = new TrieBuilder(codes.Count);
        builder.Reserve(1);
        builder._taken[0] = true;

        // Among nodes used equally often the newest goes first, which keeps the tail of a rare word together.
        var queue = new PriorityQueue<(int Slot, int From, int To, int Depth), (long, int)>([((0, 0, keys.Count, 0), (0, 0))]);
        List<(ushort Code, int From, int To)> children = [];
        for (int turn = 0; queue.TryDequeue(out var node, out _);)
        {
            var (slot, from, to, depth) = node;
            int entry = keys[from].Key.Length == depth ? keys[from++].FirstEntry : 0;
            children.Clear();
            for (int end = from; from < to; from = end)
            {
                while (end < to && keys[end].Key[depth] == keys[from].Key[depth])
                {
                    end++;
                }

                children.Add((codes[keys[from].Key[depth]], from, end));
            }

            int origin = children.Count == 0 ? 0 : builder.Place(children);
            builder._nodes[slot] = new TrieNode(builder._nodes[slot].Label, origin, entry);
            foreach (var (code, first, end) in children)
            {
                queue.Enqueue((origin + code, first, end, depth + 1), (usesBefore[first] - usesBefore[end], --turn));
            }
        }

        return builder._nodes[..(builder._end + codes.Count)];
    }

    private int Place(List<(ushort Code, int From, int To)> children)
    {
        int lowest = children.Min(child => child.Code);
        ref int cursor = ref _cursors[children.Count switch { 1 => 0, < 4 => 1, < 16 => 2, _ => 3 }];
        for (int slot = Math.Max(cursor, lowest + 1); ; slot++)
        {
            Reserve(slot);
            int origin = slot - lowest;
            if (_taken[slot] || _baseTaken[origin] || !Fits(origin, children))
            {
                continue;
            }

            // A stretch that takes long to search is nearly full, and is given up.
            int tries = slot - Math.Max(cursor, lowest + 1);
            cursor += tries > 64 ? (tries - 64) / (children.Count == 1 ? 1 : 4) : 0;
            _baseTaken[origin] = true;
            _end = Math.Max(_end, origin + 1);
            foreach (var (code, _, _) in children)
            {
                (_taken[origin + code], _nodes[origin + code]) = (true, new TrieNode(code, 0, 0));
            }

            return origin;
        }
    }

    private bool Fits(int origin, List<(ushort Code, int From, int To)> children)
    {
        foreach (var child in children)
        {
            if (_taken[origin + child.Code])
            {
                return false;
            }
        }

        return true;
    }

    private void Reserve(int slot)
    {
        if (slot + _codeCount < _nodes.Length)
        {
            return;
        }

        if (slot >= TrieNode.Limit)
        {
            throw new KuzureException("the dictionary has too many words for one model");
        }

        int old = _nodes.Length, size = Math.Min(2 * slot, TrieNode.Limit) + _codeCount;
        Array.Resize(ref _nodes, size);
        Array.Resize(ref _taken, size);
        Array.Resize(ref _baseTaken, size);
        _nodes.AsSpan(old).Fill(TrieNode.Vacant);
    }
}
