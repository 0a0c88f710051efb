using System.Runtime.CompilerServices;
using Kuzure.Lexicon;

namespace Kuzure.Patterns;

/// <summary>
/// Walks the patterns' trie from every position of a window at once, a level at a time. One walk after another would
/// wait for each cache miss in turn, which costs more than the walks from positions where no word turns out to start.
/// </summary>
internal sealed class PatternWalks(PatternTable patterns)
{
    // Beyond this, what is fetched would be evicted before it is used.
    private const int Window = 128;

    // By depth and then by position, so that the shallow levels, which are the full ones, share cache lines.
    private readonly TrieNode[] _nodes = new TrieNode[(PatternTable.LongestPattern + 1) * Window];
    private readonly byte[] _depths = new byte[Window];

    // The positions whose walks go on.
    private readonly byte[] _alive = new byte[Window];
    private int _start;

    /// <summary>The first position that has not been walked from.</summary>
    public int End { get; private set; }

    /// <summary>How many characters from a position on are the start of some pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Depth(int at) => _depths[at - _start];

    /// <summary>The node that so many characters from a position on lead to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Node(int at, int depth) => _nodes[(depth * Window) + at - _start];

    /// <summary>Walks from the next positions of a padded line. No branch here depends on the text.</summary>
    public void Walk(ReadOnlySpan<CharInfo> line, int start, int length)
    {
        var (trie, steps) = (patterns.Trie, patterns.Steps);
        var chars = line[start..];
        int count = Math.Min(length - start, Window);
        (_start, End) = (start, start + count);
        Span<byte> alive = _alive, depths = _depths;
        var root = trie.Root;
        for (int at = 0; at < count; at++)
        {
            (alive[at], depths[at], _nodes[at]) = ((byte)at, 0, root);
        }

        for (int depth = 1; count > 0 && depth <= PatternTable.LongestPattern; depth++)
        {
            var level = _nodes.AsSpan((depth - 1) * Window, 2 * Window);
            var ahead = chars[(depth - 1)..];
            var walks = alive[..count];
            count = 0;
            foreach (byte at in walks)
            {
                ushort code = ahead[at].Code;
                var node = trie.Peek(level[at], code);
                int matches = Branchless.MaskIfBelow(node.Label ^ code, 1);
                int goesOn = matches & Branchless.MaskIfBelow(0, node.Children);
                trie.Prefetch((node.Children + ahead[at + 1].Code) & goesOn);
                steps.Prefetch((node.FirstEntry >> PatternTable.StepShift) & matches);
                level[Window + at] = node;
                depths[at] = (byte)(depth - 1 - matches);
                walks[count] = at;
                count -= goesOn;
            }
        }
    }
}
