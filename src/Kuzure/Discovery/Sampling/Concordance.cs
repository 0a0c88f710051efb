using System.Runtime.InteropServices;

namespace Kuzure.Discovery.Sampling;

/// <summary>
/// Every place in a text where one of some strings starts, however the analyser split it there. Places inside a firm
/// token or a run of katakana are left out.
/// </summary>
internal sealed class Concordance
{
    // Most steps in the trie fail, and a bit for each arc's hash says so without leaving the processor's cache.
    private const int FilterBits = 21;

    // A trie. Node 0 is the root, whose arcs are an array because nearly every character tries one.
    private readonly int[] _firstArcs = new int[char.MaxValue + 1];
    private readonly Dictionary<long, int> _arcs = [];
    private readonly ulong[] _filter = new ulong[(1 << FilterBits) / 64];
    private readonly List<bool> _isSought = [false];
    private readonly MarkedText _text;
    private readonly (int[] Counts, List<int>?[] Places)[] _stretches;

    /// <summary>Searches a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="sought">The strings whose places are wanted.</param>
    /// <param name="counted">More strings, which are only counted.</param>
    public Concordance(MarkedText text, IEnumerable<string> sought, IEnumerable<string> counted)
    {
        _text = text;
        foreach (string spelling in sought)
        {
            _isSought[Insert(spelling)] = true;
        }

        foreach (string spelling in counted)
        {
            Insert(spelling);
        }

        _stretches = text.InStretches(Search);
    }

    /// <summary>Where one of the sought strings starts, in order.</summary>
    public IEnumerable<int> Places(string sought)
    {
        int node = NodeOf(sought);
        return _stretches.SelectMany(stretch => stretch.Places[node] ?? []);
    }

    /// <summary>How often one of the strings, or a beginning of one, occurs.</summary>
    public int Count(string spelling)
    {
        int node = NodeOf(spelling);
        return _stretches.Sum(stretch => stretch.Counts[node]);
    }

    private static long Arc(int node, char c) => ((long)node * 65599) + c;

    private static int FilterBit(long arc) => (int)(((ulong)arc * 0x9E3779B97F4A7C15) >> (64 - FilterBits));

    private int Step(int node, char c)
    {
        long arc = Arc(node, c);
        int bit = FilterBit(arc);
        return (_filter[bit / 64] & (1UL << bit)) != 0 && _arcs.TryGetValue(arc, out int next) ? next : 0;
    }

    private int NodeOf(string path) => path.Skip(1).Aggregate(_firstArcs[path[0]], Step);

    private int Insert(string path)
    {
        int node = NodeAt(ref _firstArcs[path[0]]);
        foreach (char c in path.AsSpan(1))
        {
            long arc = Arc(node, c);
            _filter[FilterBit(arc) / 64] |= 1UL << FilterBit(arc);
            node = NodeAt(ref CollectionsMarshal.GetValueRefOrAddDefault(_arcs, arc, out _));
        }

        return node;
    }

    private int NodeAt(ref int target)
    {
        if (target == 0)
        {
            target = _isSought.Count;
            _isSought.Add(false);
        }

        return target;
    }

    private (int[] Counts, List<int>?[] Places) Search(int from, int to)
    {
        int[] counts = new int[_isSought.Count];
        var places = new List<int>?[_isSought.Count];
        char[] chars = _text.Chars;
        for (int start = from; start < to; start++)
        {
            int node = _text.Has(start, Mark.Bound) ? 0 : _firstArcs[chars[start]];
            for (int end = start + 1; node != 0; node = Step(node, chars[end++]))
            {
                counts[node]++;
                if (_isSought[node])
                {
                    (places[node] ??= []).Add(start);
                }
            }
        }

        return (counts, places);
    }
}
