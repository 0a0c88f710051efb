using Kuzure.Text.Folding;

namespace Kuzure.Lexicon;

/// <summary>
/// What may happen between two characters. The order matters: a word may end at <see cref="Open"/> and above.
/// </summary>
internal enum Gap : byte
{
    /// <summary>Inside a grapheme or a protected span: nothing can open it.</summary>
    Sealed = 1,

    /// <summary>The segmenter is sure that no word ends here.</summary>
    Closed,

    Open,

    /// <summary>The segmenter is sure that a word ends here.</summary>
    Sure,

    /// <summary>The edge of the line, of white space or of a protected span: nothing crosses it.</summary>
    Wall,
}

/// <summary>
/// A line as the look-up reads it: the code of each character, and what is known of each gap. Reusable.
/// </summary>
internal sealed class CodedLine
{
    /// <summary>How far before and after the line <see cref="this[int]"/> may be read.</summary>
    public const int Margin = 3;

    private CharInfo[] _chars = [];
    private bool[] _doubted = [];

    public FoldedText Text { get; } = new();

    public int Length { get; private set; }

    /// <summary>The gap before each character, and the one after the last.</summary>
    public Gap[] Gaps { get; private set; } = [];

    /// <summary>The segmenter's log odds that a word ends at each gap, in sixteenths.</summary>
    public short[] Odds { get; private set; } = [];

    /// <summary>For each position, the next at which a word may end, as of <see cref="LinkOpenGaps"/>.</summary>
    public int[] NextOpen { get; private set; } = [];

    /// <summary>Whether some stretch is having a second look.</summary>
    public bool HasDoubts { get; private set; }

    /// <summary>The characters, and the padding after them.</summary>
    public ReadOnlySpan<CharInfo> Chars => _chars.AsSpan(Margin, Length + Margin);

    public CharInfo this[int at] => _chars[at + Margin];

    /// <summary>Codes what <see cref="Text"/> now holds.</summary>
    public void Encode(SystemDictionary dictionary)
    {
        var text = Text.Chars;
        Length = text.Length;
        HasDoubts = false;
        if (_chars.Length < Length + (2 * Margin))
        {
            int size = Length + (Length / 4) + 256;
            _chars = new CharInfo[size];
            Gaps = new Gap[size];
            Odds = new short[size];
            NextOpen = new int[size];
            _doubted = new bool[size];
            _chars.AsSpan(0, Margin).Fill(CharInfo.Padding);
        }

        var table = dictionary.Chars;
        var chars = _chars.AsSpan(Margin, text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            chars[i] = table[text[i]];
        }

        _chars.AsSpan(Margin + Length, Margin).Fill(CharInfo.Padding);
    }

    /// <summary>Whether a character, and the gap before it, lie in a stretch that is having a second look.</summary>
    public bool IsDoubted(int at) => HasDoubts && _doubted[at];

    /// <summary>Marks a stretch for a second look, as far as it lies in the line.</summary>
    public void Doubt(int start, int end)
    {
        if (!HasDoubts)
        {
            _doubted.AsSpan(0, Length + 1).Clear();
            HasDoubts = true;
        }

        _doubted.AsSpan(Math.Max(start, 0)..(Math.Min(end, Length) + 1)).Fill(true);
    }

    /// <summary>A bit for each <see cref="CharType"/> in a stretch.</summary>
    public int Types(int start, int end)
    {
        int types = 0;
        for (int at = start; at < end; at++)
        {
            types |= 1 << (int)this[at].Type;
        }

        return types;
    }

    public void LinkOpenGaps()
    {
        var gaps = Gaps.AsSpan(1, Length);
        var links = NextOpen.AsSpan(0, gaps.Length);
        for (int at = gaps.Length - 1, next = 0; at >= 0; at--)
        {
            int isShut = Branchless.MaskIfBelow((int)gaps[at], (int)Gap.Open);
            next = Branchless.Choose(isShut, next, at + 1);
            links[at] = next;
        }
    }

    /// <summary>Takes back the segmenter's certainty about a gap, either way.</summary>
    public void Reopen(int at)
    {
        if (Gaps[at] is Gap.Closed or Gap.Sure)
        {
            Gaps[at] = Gap.Open;
        }
    }
}
