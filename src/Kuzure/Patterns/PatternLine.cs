using Kuzure.Lexicon;
using Kuzure.Text.Folding;

namespace Kuzure.Patterns;

/// <summary>
/// A line as the patterns read it. White space and protected spans are coded like the end of the line, so no word
/// reaches into one, and what is learned of a line's last word holds before an emoji too. Reusable.
/// </summary>
internal sealed class PatternLine(SystemDictionary words)
{
    // A pattern may hold the first. The walk then reads the second, and fetches ahead by the third.
    private const int Padding = 3;

    private CharInfo[] _chars = [];
    private int _length;

    /// <summary>The characters, and the padding after them.</summary>
    public ReadOnlySpan<CharInfo> Chars => _chars.AsSpan(0, _length + Padding);

    /// <summary>
    /// Whether the patterns can read a line: they know nothing of graphemes of several characters, of ゛ with two
    /// meanings or of repeated words.
    /// </summary>
    public static bool Suits(FoldedText text)
    {
        var spans = text.Protected;
        foreach (int join in text.Joins)
        {
            while (!spans.IsEmpty && spans[0].End <= join)
            {
                spans = spans[1..];
            }

            if (spans.IsEmpty || spans[0].Start >= join)
            {
                return false;
            }
        }

        return text.TwoWayMarks == 0 && text.UncutRepeats.IsEmpty;
    }

    public void Encode(FoldedText folded)
    {
        var text = folded.Chars;
        _length = text.Length;
        if (_chars.Length < _length + Padding)
        {
            _chars = new CharInfo[_length + (_length / 4) + 256];
        }

        var table = words.Chars;
        var chars = _chars.AsSpan(0, text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            chars[i] = table[text[i]];
            if (chars[i].Type == CharType.Space)
            {
                chars[i] = CharInfo.Padding;
            }
        }

        _chars.AsSpan(_length, Padding).Fill(CharInfo.Padding);
        foreach (var span in folded.Protected)
        {
            chars[span.Start..span.End].Fill(CharInfo.Padding);
        }
    }
}
