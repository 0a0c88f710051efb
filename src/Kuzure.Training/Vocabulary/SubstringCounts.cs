using System.Runtime.InteropServices;

namespace Kuzure.Training.Vocabulary;

/// <summary>Counts how often each of some strings occurs in a text, as a plain substring.</summary>
internal static class SubstringCounts
{
    // The first prime above the number of characters, so that arcs are distinct and hash well.
    private const long ArcsPerNode = 65599;

    public static Dictionary<string, int> Of(IEnumerable<string> wanted, IEnumerable<string> lines)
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
            for (int start = 0; start < line.Length; start++)
            {
                int node = 0;
                for (int at = start; at < line.Length && arcs.TryGetValue(Arc(node, line[at]), out node); at++)
                {
                    counts[node]++;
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
