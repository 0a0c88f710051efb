namespace Kuzure.Lucene;

/// <summary>Steps through the words of a reader, passing over white space.</summary>
internal sealed class WordReader(Worker worker)
{
    private readonly TextWindow _window = new(worker);
    private readonly TagTypes _types = new();
    private int _current;
    private int _next;

    public TokenView Current => _window[_current];

    /// <summary>Where the word as typed starts in the reader.</summary>
    public int Start => _window.Start + Current.Range.Start.Value;

    /// <summary>Where it ends. What normalisation deletes after a word is part of it: the ー of きたー.</summary>
    public int End => _window.Start + _window[_next - 1].Range.End.Value;

    /// <summary>The word's tag as a Lucene type: <c>動詞</c> or <c>助詞-格助詞</c>.</summary>
    public string Type => _types.Of(Current.NormalPos);

    public int CharsRead => _window.CharsRead;

    public void Clear()
    {
        _window.Clear();
        _next = 0;
    }

    public bool MoveNext(TextReader input)
    {
        do
        {
            if (_next == _window.Count)
            {
                _next = 0;
                if (!_window.MoveNext(input))
                {
                    return false;
                }
            }

            _current = _next++;
        }
        while (Current.Normal.IsWhiteSpace());

        while (_next < _window.Count && _window[_next].Normal.IsEmpty)
        {
            _next++;
        }

        return true;
    }
}
