using System.Runtime.InteropServices;

namespace Kuzure.Training.Vocabulary;

/// <summary>Counts how often each of some strings occurs in a text, as a plain substring.</summary>
internal static class SubstringCounts
{
    // The first prime above the number of characters, so that arcs are distinct and hash well.
    private const long ArcsPerNode = 65599;

    /// <param name="wanted">The strings to count.</param>
    /// <param name="lines">The text.</param>
    /// <param name="isEdge">Whether an occurrence may start or end between two characters; anywhere if null.</param>
    public static Dictionary<string, int> Of(
        IEnumerable<string> wanted, IEnumerable<string> lines, Func<char, char, bool>? isEdge = null)
    {
        // A trie as a table of arcs; counts[n] belongs to the string that leads to node n, and the root is 0.
        Dictionary<long, int> arcs = [];
        Dictionary<string, int> nodes = [];
        foreach (string text in wanted)
        {
            nodes[text] = Insert(arcs, text);
        }

        int[] counts = new int[arcs.Count + 1];
        foreach (string line in lines)
        {
            bool IsEdge(int at) => isEdge is null || at == 0 || at == line.Length || isEdge(line[at - 1], line[at]);

            foreach (int start in Enumerable.Range(0, line.Length).Where(IsEdge))
            {
                int node = 0;
                for (int at = start; at < line.Length && arcs.TryGetValue(Arc(node, line[at]), out node); at++)
                {
                    counts[node] += IsEdge(at + 1) ? 1 : 0;
                }
            }
        }

        return nodes.ToDictionary(pair => pair.Key, pair => counts[pair.Value]);
    }

    private static int Insert(Dictionary<long, int> arcs, string text)
    {
        int node = 0;
        foreach (char c in text)
        {
            ref int child = ref CollectionsMarshal.GetValueRefOrAddDefault(arcs, Arc(node, c), out bool exists);
            node = child = exists ? child : arcs.Count;
        }

        return node;
    }

    private static long Arc(int node, char c) => (node * ArcsPerNode) + c;
}
