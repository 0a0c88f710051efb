using System.Numerics;
using System.Runtime.CompilerServices;

namespace Kuzure.Discovery.Sampling;

/// <summary>A trie of some strings, as a hash table of its arcs. Nodes count from 1, and 0 is none.</summary>
internal sealed class StringTrie
{
    // Most steps fail, and in a sparse table they do so at the first slot.
    private const int SlotsPerArc = 3;

    // Nearly every character of a text tries an arc of the root.
    private readonly int[] _firstNodes = new int[char.MaxValue + 1];
    private readonly Arc[] _arcs;

    public StringTrie(IReadOnlyList<string> strings)
    {
        int mostArcs = strings.Sum(spelling => spelling.Length - 1);
        _arcs = new Arc[BitOperations.RoundUpToPowerOf2((uint)(SlotsPerArc * mostArcs) + 1)];
        foreach (string spelling in strings)
        {
            Insert(spelling);
        }
    }

    public int LastNode { get; private set; }

    public int First(char c) => _firstNodes[c];

    public int Step(int node, char c) => SlotOf(node, c).To;

    public int NodeOf(string path) => path.Skip(1).Aggregate(First(path[0]), Step);

    // The slot of an arc, or the empty one where it would go.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Arc SlotOf(int from, char c)
    {
        var arcs = _arcs;
        ulong hash = (((ulong)from << 16) | c) * 0x9E3779B97F4A7C15;
        for (int slot = (int)(hash >> 33); ; slot++)
        {
            ref var arc = ref arcs[slot & (arcs.Length - 1)];
            if (arc.To == 0 || (arc.From == from && arc.Label == c))
            {
                return ref arc;
            }
        }
    }

    private void Insert(string path)
    {
        ref int first = ref _firstNodes[path[0]];
        int node = first = first == 0 ? ++LastNode : first;
        foreach (char c in path.AsSpan(1))
        {
            ref var arc = ref SlotOf(node, c);
            arc = arc.To == 0 ? new Arc(node, c, ++LastNode) : arc;
            node = arc.To;
        }
    }

    private readonly record struct Arc(int From, char Label, int To);
}
