using Kuzure.Variants.Markup;
using Kuzure.Variants.Phrasing;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>A stretch of a passage that is to be counted as it is written.</summary>
internal readonly record struct Spot(int Start, int End, string Use, Caution Caution);

/// <summary>
/// The spellings in a passage that are found by their letters and not as the analyser's words. No two overlap: the
/// first to take a character keeps it.
/// </summary>
internal sealed class Spots(Passage passage, AnalysedLine words)
{
    private readonly List<Spot> _spots = [];
    private bool[] _taken = [];
    private int[] _tokens = [];

    public Passage Passage => passage;

    public AnalysedLine Words => words;

    public IReadOnlyList<Spot> All => _spots;

    /// <summary>Starts on the text that the passage and the words now hold.</summary>
    public void Reset()
    {
        int length = passage.Text.Length;
        if (_taken.Length <= length)
        {
            _taken = new bool[2 * (length + 1)];
            _tokens = new int[_taken.Length];
        }

        _spots.Clear();
        _taken.AsSpan(0, length).Clear();
        _tokens.AsSpan(0, length + 1).Fill(words.Count);
        for (int i = 0; i < words.Count; i++)
        {
            _tokens.AsSpan(words[i].Start..words[i].End).Fill(i);
        }
    }

    /// <summary>The token that a character is in; at the end, the number of tokens.</summary>
    public int TokenAt(int at) => _tokens[at];

    public bool IsBoundary(int at) => at == 0 || _tokens[at] != _tokens[at - 1];

    public bool IsFree(int start, int end) => !_taken.AsSpan(start..end).Contains(true);

    /// <summary>Keeps a stretch from being counted.</summary>
    public void Reserve(int start, int end) => _taken.AsSpan(start..end).Fill(true);

    /// <summary>Adds a spot, unless some of it is taken.</summary>
    public void Add(int start, int end, string use = "", Caution caution = Caution.None)
    {
        if (IsFree(start, end))
        {
            Reserve(start, end);
            _spots.Add(new Spot(start, end, use, caution));
        }
    }
}
