using Kuzure.Readings.Choosing;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings;

/// <summary>Where a token's reading is to be found.</summary>
internal enum ReadingPlace : byte
{
    /// <summary>It is what the model or the user gives, or the word's own kana.</summary>
    Stored,

    /// <summary>It is an option of the token's <see cref="ReadingChoice"/>.</summary>
    Option,

    /// <summary>It was put together for this token.</summary>
    Composed,
}

/// <summary>A token's reading as numbers.</summary>
internal struct ReadingRow
{
    /// <summary>The index of its option, or where its kana start.</summary>
    public int Start;

    public int Length;

    public ReadingPlace Place;

    /// <summary>The kind of a word that has its stored reading.</summary>
    public WordKind Kind;

    /// <summary>Whether it makes one word with the token before it, so that they share their furigana.</summary>
    public bool IsJoined;

    /// <summary>Whether it is a number or a counter, or a sign that is read with them.</summary>
    public bool IsNumeric;
}

/// <summary>The readings of a text's tokens, in reusable memory.</summary>
internal sealed class ReadingRows
{
    private ReadingRow[] _rows = new ReadingRow[64];

    /// <summary>The kana of the composed readings.</summary>
    public KanaBuffer Kana { get; } = new();

    public ref ReadingRow this[int token] => ref _rows[token];

    /// <summary>Gives the rows of so many tokens, to be filled.</summary>
    public Span<ReadingRow> Reset(int count)
    {
        if (_rows.Length < count)
        {
            _rows = new ReadingRow[count + (count / 2)];
        }

        Kana.Length = 0;
        return First(count);
    }

    public Span<ReadingRow> First(int count) => _rows.AsSpan(0, count);

    public ref ReadingRow Compose(int token, scoped ReadOnlySpan<char> kana)
    {
        int start = Kana.Length;
        Kana.Append(kana);
        return ref ComposeFrom(token, start);
    }

    /// <summary>Gives a token what was appended to <see cref="Kana"/> from a position on.</summary>
    public ref ReadingRow ComposeFrom(int token, int start)
    {
        _rows[token] = new ReadingRow { Place = ReadingPlace.Composed, Start = start, Length = Kana.Length - start };
        return ref _rows[token];
    }

    public ReadOnlySpan<char> Composed(int token) => Kana.Written.Slice(_rows[token].Start, _rows[token].Length);
}
