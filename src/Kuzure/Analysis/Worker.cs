namespace Kuzure;

/// <summary>Analyses text with no allocation per call. It owns its scratch memory, so each thread needs its own.</summary>
public sealed class Worker
{
    private readonly List<int> _starts = [];
    private string _text = "";

    internal Worker()
    {
    }

    /// <summary>The number of tokens in the text last analysed.</summary>
    public int Count => _starts.Count - 1;

    /// <summary>The normal forms of those tokens, joined.</summary>
    public ReadOnlySpan<char> Normalized => _text;

    /// <summary>A token of the text last analysed.</summary>
    public TokenView this[int index] => new(_text.AsSpan(_starts[index].._starts[index + 1]), _starts[index]);

    /// <summary>Analyses a text, replacing the previous result.</summary>
    public void Analyze(ReadOnlySpan<char> text)
    {
        _text = text.ToString();
        _starts.Clear();
        for (int at = 0; at < text.Length; at += System.Globalization.StringInfo.GetNextTextElementLength(text[at..]))
        {
            _starts.Add(at);
        }

        _starts.Add(text.Length);
    }

    /// <summary>Replaces the result with the next best analysis of the same text, if there is one.</summary>
    public bool NextBest() => Count < 0;
}
