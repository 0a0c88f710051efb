using System.Runtime.InteropServices;
using Kuzure.Text.Spans;

namespace Kuzure.Text.Folding;

/// <summary>
/// A line that is rewritten in passes, each from left to right, and that keeps through them its map back to the input
/// and the places of its protected spans.
/// </summary>
internal abstract class MappedText
{
    private const int SmallestBuffer = 256;

    private char[] _chars = [], _nextChars = [];
    private int[] _offsets = [], _nextOffsets = [];

    // The rewrite in hand: the characters consumed from the old text and written to the new, and the spans moved.
    private int _read, _written, _spansMoved;

    public ReadOnlySpan<char> Chars => _chars.AsSpan(0, Length);

    public int Length { get; private set; }

    /// <summary>Whether <see cref="Chars"/> is the line as loaded, and the map the identity.</summary>
    public bool IsUnchanged { get; private set; } = true;

    /// <summary>In positions of <see cref="Chars"/>: sorted, disjoint and on grapheme boundaries.</summary>
    public ReadOnlySpan<ProtectedSpan> Protected => CollectionsMarshal.AsSpan(Spans);

    /// <summary>
    /// Where position <paramref name="i"/>, from 0 to <see cref="Length"/>, lies in the input. Deleted characters
    /// belong to the character before them, and an inserted one shares its offset with the one after it.
    /// </summary>
    public int SourceOffset(int i) => IsUnchanged ? i : _offsets[i];

    protected List<ProtectedSpan> Spans { get; } = [];

    protected int SourceLength { get; private set; }

    /// <summary>How many characters the rewrite in hand has passed.</summary>
    protected int Consumed => _read;

    /// <summary>The line as it was just loaded, and the padding that <see cref="LineScan"/> needs.</summary>
    protected ReadOnlySpan<char> Padded => _chars.AsSpan(0, Length + LineScan.Padding);

    protected static void Reserve<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, Math.Max(length, Math.Max(SmallestBuffer, buffer.Length * 2)));
        }
    }

    protected void Reset(ReadOnlySpan<char> line)
    {
        Reserve(ref _chars, line.Length + LineScan.Padding);
        line.CopyTo(_chars);
        _chars.AsSpan(line.Length, LineScan.Padding).Clear();
        Length = SourceLength = line.Length;
        IsUnchanged = true;
        Spans.Clear();
    }

    protected void CopyMap(MappedText other)
    {
        Reset(other.Chars);
        SourceLength = other.SourceLength;
        IsUnchanged = other.IsUnchanged;
        Spans.AddRange(other.Spans);
        if (!IsUnchanged)
        {
            Reserve(ref _offsets, Length + 1);
            other._offsets.AsSpan(0, Length + 1).CopyTo(_offsets);
        }
    }

    // Whether a stretch is clear of the protected spans, of which those before the given one are known to lie behind.
    protected bool IsFree(int start, int end, ref int span)
    {
        while (span < Spans.Count && Spans[span].End <= start)
        {
            span++;
        }

        return span == Spans.Count || end <= Spans[span].Start;
    }

    // Where the free text before a protected span ends and where it resumes; the line's end counts as a last span.
    protected (int End, int Resume) FreeTextBefore(int span) =>
        span < Spans.Count ? (Spans[span].Start, Spans[span].End) : (Length, Length);

    protected void Replace(int start, int end, ReadOnlySpan<char> replacement)
    {
        CopyUpTo(start, replacement.Length);
        for (int i = 0; i < replacement.Length; i++)
        {
            _nextChars[_written] = replacement[i];
            _nextOffsets[_written++] = MoraOffset(Math.Min(start + i, end));
        }

        _read = end;
    }

    // All of the replacement lies where the stretch starts, so that it cannot be shared between tokens.
    protected void ReplaceWhole(int start, int end, ReadOnlySpan<char> replacement)
    {
        Replace(start, end, replacement);
        _nextOffsets.AsSpan(_written - replacement.Length, replacement.Length).Fill(SourceOffset(start));
    }

    // Whatever ちゃ becomes (てしま, or て and ゃ), no word of it starts at the ゃ of the input.
    private int MoraOffset(int at) => SourceOffset(Kana.IsInsideMora(Chars, at) ? at - 1 : at);

    private void CopyUpTo(int end, int room)
    {
        int shift = _written - _read;
        Reserve(ref _nextChars, end + shift + room);
        Reserve(ref _nextOffsets, end + shift + room + 1);
        for (; _spansMoved < Spans.Count && Spans[_spansMoved].End <= end; _spansMoved++)
        {
            var span = Spans[_spansMoved];
            Spans[_spansMoved] = span with { Start = span.Start + shift, End = span.End + shift };
        }

        for (int resumed = _read; _read < end; _read++)
        {
            _nextChars[_written] = _chars[_read];
            _nextOffsets[_written++] = _read == resumed ? MoraOffset(_read) : SourceOffset(_read);
        }
    }

    protected void CommitIfEdited()
    {
        if (_read > 0)
        {
            Commit();
        }
    }

    protected void Commit()
    {
        CopyUpTo(Length, 0);
        _nextOffsets[0] = 0;
        _nextOffsets[_written] = SourceLength;
        (_chars, _nextChars) = (_nextChars, _chars);
        (_offsets, _nextOffsets) = (_nextOffsets, _offsets);
        Length = _written;
        IsUnchanged = false;
        _read = _written = _spansMoved = 0;
    }
}
