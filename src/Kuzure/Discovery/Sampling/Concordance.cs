using System.Runtime.InteropServices;

namespace Kuzure.Discovery.Sampling;

/// <summary>
/// Every place in a text where one of some strings starts, however the analyser split it there, and how often the
/// strings' beginnings and ends occur. Places inside a firm token or a run of katakana are left out.
/// </summary>
internal sealed class Concordance
{
    // A trie. Node 0 is the root, whose arcs are an array because nearly every character tries one.
    private readonly int[] _firstArcs = new int[char.MaxValue + 1];
    private readonly Dictionary<long, int> _arcs = [];
    private readonly List<bool> _isSought = [false];
    private readonly MarkedText _text;
    private readonly (int[] Counts, Dictionary<int, List<int>> Places)[] _stretches;

    public Concordance(MarkedText text, IEnumerable<string> strings)
    {
        _text = text;
        foreach (string sought in strings)
        {
            _isSought[Insert(sought)] = true;
            for (int cut = 1; cut < sought.Length; cut++)
            {
                Insert(sought.AsSpan(cut));
            }
        }

        _stretches = text.InStretches(Search);
    }

    /// <summary>Where one of the strings starts, in order.</summary>
    public List<int> Places(string sought)
    {
        int node = NodeOf(sought);
        return [.. _stretches.SelectMany(stretch => stretch.Places.GetValueOrDefault(node) ?? [])];
    }

    /// <summary>How often a part of one of the strings stands where it could be a word.</summary>
    public int Count(ReadOnlySpan<char> part)
    {
        int node = NodeOf(part);
        return _stretches.Sum(stretch => stretch.Counts[node]);
    }

    private static long Arc(int node, char c) => ((long)node * 65599) + c;

    private int Step(int node, char c) => node == 0 ? _firstArcs[c] : _arcs.GetValueOrDefault(Arc(node, c));

    private int NodeOf(ReadOnlySpan<char> path)
    {
        int node = 0;
        foreach (char c in path)
        {
            node = Step(node, c);
        }

        return node;
    }

    private int Insert(ReadOnlySpan<char> path)
    {
        int node = 0;
        foreach (char c in path)
        {
            ref int next = ref node == 0
                ? ref _firstArcs[c]
                : ref CollectionsMarshal.GetValueRefOrAddDefault(_arcs, Arc(node, c), out _);
            if (next == 0)
            {
                next = _isSought.Count;
                _isSought.Add(false);
            }

            node = next;
        }

        return node;
    }

    private (int[] Counts, Dictionary<int, List<int>> Places) Search(int from, int to)
    {
        int[] counts = new int[_isSought.Count];
        Dictionary<int, List<int>> places = [];
        char[] chars = _text.Chars;
        for (int start = from; start < to; start++)
        {
            int node = _text.Has(start, Mark.Bound) ? 0 : _firstArcs[chars[start]];
            for (int end = start + 1; node != 0; end++)
            {
                counts[node] += _text.Has(end, Mark.Bound) ? 0 : 1;
                if (_isSought[node])
                {
                    (CollectionsMarshal.GetValueRefOrAddDefault(places, node, out _) ??= []).Add(start);
                }

                _arcs.TryGetValue(Arc(node, chars[end]), out node);
            }
        }

        return (counts, places);
    }
}
