namespace Kuzure.Readings.Listing;

/// <summary>What a spelling is when it has a certain reading.</summary>
internal enum ReadingUse : byte
{
    Noun,
    Predicate,
    Adverb,
    Prefix,
    Suffix,

    /// <summary>A reading that only the corpora or the project's table have.</summary>
    Attested,
    Surname,
    GivenName,
    Place,
    OtherName,

    // The rest are not words, but what one kanji most often stands for in a longer word.
    FirstPart,
    LaterPart,
    FirstOfName,
    LaterOfName,
    BeforeKana,
    OtherPart,
}

/// <summary>
/// A reading in the <see cref="ReadingLexicon"/>: its use and frequency (a byte), cost (a byte), length (a byte) and
/// kana (a byte each, with the high bit set where the share of another character of the spelling starts).
/// </summary>
internal readonly ref struct ListedReading(ReadOnlySpan<byte> bytes)
{
    public const int HeaderSize = 3, FrequencyShift = 4, StartsShare = 0x80;

    // A kana's byte is its distance from the base. ー lies too far, and takes that of an unassigned code point.
    private const char KanaBase = '\u3040';
    private const byte LongMark = 0x57;

    private readonly ReadOnlySpan<byte> _bytes = bytes[..(HeaderSize + bytes[2])];

    public ReadingUse Use => (ReadingUse)(_bytes[0] & ((1 << FrequencyShift) - 1));

    /// <summary>How common the spelling is in speech, from 0 (unseen).</summary>
    public int Frequency => _bytes[0] >> FrequencyShift;

    /// <summary>SudachiDict's cost, in hundreds. Lower is commoner.</summary>
    public int Cost => _bytes[1];

    /// <summary>The number of kana.</summary>
    public int Length => _bytes.Length - HeaderSize;

    public bool IsWord => Use < ReadingUse.FirstPart;

    public bool IsName => Use is >= ReadingUse.Surname and <= ReadingUse.OtherName;

    public char this[int index] =>
        (_bytes[HeaderSize + index] & ~StartsShare) is var code and not LongMark ? (char)(KanaBase + code) : 'ー';

    public static byte CodeOf(char kana) => kana == 'ー' ? LongMark : (byte)(kana - KanaBase);

    /// <summary>Where the kana of a character of the spelling start; -1 if it has none of its own.</summary>
    public int ShareOf(int character)
    {
        for (int i = 0; i < Length; i++)
        {
            if (_bytes[HeaderSize + i] >= StartsShare && character-- == 0)
            {
                return i;
            }
        }

        return -1;
    }

    public bool StartsWith(ReadOnlySpan<char> kana)
    {
        int same = 0;
        while (same < kana.Length && same < Length && this[same] == kana[same])
        {
            same++;
        }

        return same == kana.Length;
    }

    public bool Is(ReadOnlySpan<char> kana) => Length == kana.Length && StartsWith(kana);

    public void AppendTo(KanaBuffer output)
    {
        for (int i = 0; i < Length; i++)
        {
            output.Append(this[i]);
        }
    }

    public override string ToString()
    {
        Span<char> kana = stackalloc char[Length];
        for (int i = 0; i < kana.Length; i++)
        {
            kana[i] = this[i];
        }

        return new string(kana);
    }
}

/// <summary>The readings of one spelling, cheapest first.</summary>
internal ref struct ListedReadings(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> _rest = bytes;

    public readonly bool IsEmpty => _rest.IsEmpty;

    public ListedReading Current { get; private set; }

    public readonly ListedReadings GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_rest.IsEmpty)
        {
            return false;
        }

        Current = new ListedReading(_rest);
        _rest = _rest[(ListedReading.HeaderSize + Current.Length)..];
        return true;
    }
}
