using Kuzure.Variants.Words;

namespace Kuzure.Variants.Markup;

/// <summary>
/// A line as its reader sees it, or several that a word runs across, with the place of each character. It is refilled
/// for each passage, so each thread has its own.
/// </summary>
internal sealed class Passage
{
    /// <summary>Stands for a stretch of hidden text.</summary>
    public const char Blank = '\t';

    private char[] _text = [], _source = [];
    private Letter[] _letters = [];
    private int _length, _sourceLength;

    public ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>The character at an offset; beyond either end, LF.</summary>
    public char this[int at] => (uint)at < (uint)_length ? _text[at] : '\n';

    /// <summary>Takes in some text.</summary>
    /// <param name="source">The text, with its markup.</param>
    /// <param name="covers">The cover of each character; empty if all is prose.</param>
    public void Read(ReadOnlySpan<char> source, ReadOnlySpan<Cover> covers)
    {
        if (_text.Length < source.Length)
        {
            _text = new char[2 * source.Length];
            _source = new char[_text.Length];
            _letters = new Letter[_text.Length];
        }

        source.CopyTo(_source);
        (_length, _sourceLength) = (0, source.Length);
        for (int i = 0, line = 0, column = 0; i < source.Length; i++)
        {
            var cover = covers.IsEmpty ? Cover.Prose : covers[i];
            bool endsPair = i > 0 && char.IsSurrogatePair(source[i - 1], source[i]);
            column += endsPair ? 0 : 1;
            bool isStillHidden = cover == Cover.Hidden && _length > 0 && _letters[_length - 1].Cover == Cover.Hidden;
            if (cover == Cover.Gap && source[i] == '\n')
            {
                (line, column) = (line + 1, 0);
            }
            else if (cover != Cover.Gap && !isStillHidden)
            {
                _text[_length] = cover == Cover.Hidden ? Blank : source[i];
                _letters[_length++] = new Letter(i, line, column, cover);
            }
        }
    }

    /// <summary>How many lines after the passage's first a character is, and its column in code points.</summary>
    public (int Line, int Column) PlaceOf(int at) => (_letters[at].Line, _letters[at].Column);

    public bool HasHidden(int start, int end) => Strongest(start, end) == Cover.Hidden;

    public Caution CautionOf(int start, int end)
    {
        bool isBroken = _letters[end - 1].Source - _letters[start].Source != end - 1 - start;
        return Strongest(start, end) switch
        {
            _ when isBroken => Caution.Broken,
            Cover.Prose => Caution.None,
            Cover.Quoted => Caution.Quoted,
            _ => Caution.Fixed,
        };
    }

    /// <summary>The source line that a stretch is in, and where in that; the passage if it is broken.</summary>
    public ReadOnlySpan<char> SourceLine(ref int start, ref int end)
    {
        if (CautionOf(start, end) == Caution.Broken)
        {
            return Text;
        }

        var source = _source.AsSpan(0, _sourceLength);
        int first = _letters[start].Source;
        if (_letters[_length - 1].Line > 0)
        {
            int lineStart = source[..first].LastIndexOf('\n') + 1;
            source = source[lineStart..];
            source = source.Contains('\n') ? source[..source.IndexOf('\n')] : source;
            first -= lineStart;
        }

        (start, end) = (first, first + end - start);
        return source;
    }

    private Cover Strongest(int start, int end)
    {
        var strongest = Cover.Prose;
        foreach (var letter in _letters.AsSpan(start..end))
        {
            strongest = letter.Cover > strongest ? letter.Cover : strongest;
        }

        return strongest;
    }

    private readonly record struct Letter(int Source, int Line, int Column, Cover Cover);
}
