namespace Kuzure.Lucene;

/// <summary>
/// Analyses a reader of any length a piece at a time, in constant memory, and never cuts a word in two.
/// </summary>
internal sealed class TextWindow(Worker worker)
{
    // Also the longest term: at three bytes a character, well within Lucene's 32,766.
    private const int Capacity = 4096;

    // Words this close to the end of a cut line were chosen without what follows them, so they are analysed again.
    private const int Lookahead = 256;

    private readonly char[] _buffer = new char[Capacity];
    private int _length;
    private int _settled;

    /// <summary>Where the piece starts in the reader.</summary>
    public int Start { get; private set; }

    public int CharsRead => Start + _length;

    /// <summary>The number of tokens in the piece.</summary>
    public int Count { get; private set; }

    /// <summary>A token, with its range counted from <see cref="Start"/>.</summary>
    public TokenView this[int index] => worker[index];

    public void Clear() => Start = Count = _length = _settled = 0;

    /// <summary>Moves to the next piece, which has at least one token, if any text is left.</summary>
    public bool MoveNext(TextReader input)
    {
        DropSettled();
        Fill(input);
        if (_length == 0)
        {
            return false;
        }

        var text = _buffer.AsSpan(0, _length);
        bool isLastPiece = _length < Capacity;
        int wholeLines = isLastPiece ? _length : text.LastIndexOfAny('\n', '\r') + 1;
        if (wholeLines > 0)
        {
            worker.Analyze(text[..wholeLines]);
            Count = worker.Count;
        }
        else
        {
            worker.Analyze(char.IsHighSurrogate(text[^1]) ? text[..^1] : text);
            Count = SettledTokens();
        }

        _settled = worker[Count - 1].Range.End.Value;
        return true;
    }

    private void DropSettled()
    {
        _buffer.AsSpan(_settled.._length).CopyTo(_buffer);
        Start += _settled;
        _length -= _settled;
        _settled = 0;
        Count = 0;
    }

    // A full buffer makes the cuts depend on the text alone, not on how the reader hands it out.
    private void Fill(TextReader input)
    {
        while (_length < Capacity)
        {
            // Lucene's char filters override only this overload of Read, and end with -1.
            int read = input.Read(_buffer, _length, Capacity - _length);
            if (read <= 0)
            {
                return;
            }

            _length += read;
        }
    }

    /// <summary>
    /// How many tokens of a cut line to keep: up to its last sentence end if it has one, else up to its last sure word.
    /// </summary>
    private int SettledTokens()
    {
        int toLastWord = 1;
        int toLastSentence = 0;
        for (int i = 1; i < worker.Count && worker[i].Range.Start.Value <= Capacity - Lookahead; i++)
        {
            if (!worker[i].Normal.IsEmpty)
            {
                bool followsSentenceEnd = worker[i - 1].Normal is [.., '。' or '！' or '？'];
                toLastWord = i;
                toLastSentence = followsSentenceEnd ? i : toLastSentence;
            }
        }

        return toLastSentence > 0 ? toLastSentence : toLastWord;
    }
}
