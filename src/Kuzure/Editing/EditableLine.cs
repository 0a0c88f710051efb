using Kuzure.Text.Folding;

namespace Kuzure.Editing;

/// <summary>
/// What an editor must know of a line besides its characters: where it may edit, and what the dictionary sees.
/// </summary>
internal sealed class EditableLine(WordList? words)
{
    private readonly WordPaths? _paths = words is null ? null : new WordPaths(words);
    private FoldedText _text = new();
    private bool[] _closed = [];
    private bool _pathsLoaded;

    public ReadOnlySpan<char> Chars => _text.Chars;

    /// <summary>
    /// Made on first use, since many lines have no place to edit. Null if the model has no dictionary.
    /// </summary>
    public WordPaths? Paths
    {
        get
        {
            if (!_pathsLoaded)
            {
                _paths?.Load(Chars);
                _pathsLoaded = true;
            }

            return _paths;
        }
    }

    public void Load(FoldedText text)
    {
        _text = text;
        _pathsLoaded = false;
        if (_closed.Length < text.Length)
        {
            _closed = new bool[2 * text.Length];
        }

        var closed = _closed.AsSpan(0, text.Length);
        closed.Clear();
        foreach (var span in text.Protected)
        {
            closed[span.Start..span.End].Fill(true);
        }

        foreach (int join in text.Joins)
        {
            closed.Slice(join - 1, 2).Fill(true);
        }
    }

    /// <summary>Whether a character is clear of protected spans and of graphemes of several units.</summary>
    public bool IsOpen(int at) => !_closed[at];

    /// <summary>Whether a string stands at a position, and may be edited there.</summary>
    public bool Offers(int start, ReadOnlySpan<char> removed) =>
        Chars[start..].StartsWith(removed) && !_closed.AsSpan(start, removed.Length).Contains(true);
}
