using System.Runtime.CompilerServices;
using Kuzure.Models;

namespace Kuzure.Lexicon;

/// <summary>
/// A node of the <see cref="Trie"/>: its label (16 bits), the base of its children (24) and its first entry (24).
/// </summary>
internal readonly record struct TrieNode(ulong Bits)
{
    public const int Limit = 1 << 24;

    private const int ChildrenShift = 16, EntryShift = 40;

    public TrieNode(int label, int children, int firstEntry)
        : this((uint)label | ((ulong)(uint)children << ChildrenShift) | ((ulong)(uint)firstEntry << EntryShift))
    {
    }

    /// <summary>A slot that no code leads to.</summary>
    public static TrieNode Vacant => new(ushort.MaxValue, 0, 0);

    public ushort Label => (ushort)Bits;

    /// <summary>
    /// The child for a code is at this index plus the code. It is 0 for a leaf, and no two nodes share another value.
    /// </summary>
    public int Children => (int)(Bits >> ChildrenShift) & (Limit - 1);

    /// <summary>The first of the entries spelled like the path to this node, or 0 if there are none.</summary>
    public int FirstEntry => (int)(Bits >> EntryShift);

    public bool HasEntries => FirstEntry != 0;
}

/// <summary>A double array over character codes: one read of eight bytes for each step.</summary>
internal readonly struct Trie(Table<TrieNode> nodes)
{
    public TrieNode Root => nodes[0];

    /// <summary>The slot in which a node's child for a code would be. It may hold some other node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Peek(TrieNode node, ushort code) => nodes[node.Children + code];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(TrieNode node, ushort code) => nodes.Prefetch(node.Children + code);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int slot) => nodes.Prefetch(slot);

    /// <summary>Moves to a child, if there is one; otherwise <paramref name="node"/> is left meaningless.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step(ref TrieNode node, ushort code)
    {
        int children = node.Children;
        if (children == 0)
        {
            return false;
        }

        node = nodes[children + code];
        return node.Label == code;
    }
}
