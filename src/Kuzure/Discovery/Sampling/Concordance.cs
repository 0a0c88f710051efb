namespace Kuzure.Discovery.Sampling;

/// <summary>
/// Every place in a text where one of some strings starts, however the analyser split it there. Places inside a firm
/// token or a run of katakana are left out.
/// </summary>
internal sealed class Concordance
{
    private readonly StringTrie _trie;
    private readonly bool[] _isSought;
    private readonly MarkedText _text;
    private readonly (int[] Counts, List<int>?[] Places)[] _stretches;

    /// <summary>Searches a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="sought">The strings whose places are wanted.</param>
    /// <param name="counted">More strings, which are only counted.</param>
    public Concordance(MarkedText text, IReadOnlyList<string> sought, IEnumerable<string> counted)
    {
        _text = text;
        _trie = new StringTrie([.. sought.Union(counted)]);
        _isSought = new bool[_trie.LastNode + 1];
        foreach (string spelling in sought)
        {
            _isSought[_trie.NodeOf(spelling)] = true;
        }

        _stretches = text.InStretches(Search);
    }

    /// <summary>Where one of the sought strings starts, in order.</summary>
    public IEnumerable<int> Places(string sought)
    {
        int node = _trie.NodeOf(sought);
        return _stretches.SelectMany(stretch => stretch.Places[node] ?? []);
    }

    /// <summary>How often one of the strings, or a beginning of one, occurs.</summary>
    public int Count(string spelling)
    {
        int node = _trie.NodeOf(spelling);
        return _stretches.Sum(stretch => stretch.Counts[node]);
    }

    private (int[] Counts, List<int>?[] Places) Search(int from, int to)
    {
        int[] counts = new int[_isSought.Length];
        var places = new List<int>?[_isSought.Length];
        var (chars, marks) = (_text.Chars, _text.Marks);
        for (int start = from; start < to; start++)
        {
            int node = (marks[start] & Mark.Bound) != 0 ? 0 : _trie.First(chars[start]);
            for (int end = start + 1; node != 0; node = _trie.Step(node, chars[end++]))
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
