namespace Kuzure.Training.Vocabulary;

/// <summary>Counts how often each of some strings occurs in a text, as a plain substring.</summary>
internal static class SubstringCounts
{
    public static Dictionary<string, int> Of(IEnumerable<string> wanted, IEnumerable<string> lines)
    {
        // A trie as a table of arcs; counts[n] belongs to the string that leads to node n.
        Dictionary<long, int> arcs = [];
        Dictionary<string, int> nodes = [];
        foreach (string text in wanted)
        {
            nodes[text] = text.Aggregate(0, (node, c) => arcs.TryAdd(Arc(node, c), arcs.Count + 1) ? arcs.Count : arcs[Arc(node, c)]);
        }

        int[] counts = new int[arcs.Count + 1];
        foreach (string line in lines)
        {
            for (int start = 0; start < line.Length; start++)
            {
                for (int at = start, node = 0; at < line.Length && arcs.TryGetValue(Arc(node, line[at]), out node); at++)
                {
                    counts[node]++;
                }
            }
        }

        return nodes.ToDictionary(pair => pair.Key, pair => counts[pair.Value]);
    }

    private static long Arc(int node, char c) => (node * 65599L) + c;
}
