using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>
/// The places of one spelling. Nearly every word of a corpus has a place, so each is packed into about four bytes: the
/// number of its file with its cautions, its distance from the last line, and its column, at seven bits a byte.
/// </summary>
internal sealed class PlaceList
{
    public const int CautionBits = 5;

    private byte[] _bytes = [];
    private int _length;
    private long _lastLine;

    public int Count { get; private set; }

    public void Add(int file, long line, int column, Caution caution)
    {
        const int LongestPlace = 21;
        if (_bytes.Length - _length < LongestPlace)
        {
            Array.Resize(ref _bytes, (int)Math.Min(Array.MaxLength, (3L * _length / 2) + LongestPlace + 12));
        }

        long step = line - _lastLine;
        Write(((ulong)(uint)file << CautionBits) | (byte)caution);
        Write((ulong)((step << 1) ^ (step >> 63)));
        Write((ulong)column);
        _lastLine = line;
        Count++;
    }

    /// <summary>The places in the order of their adding.</summary>
    public IEnumerable<(int File, long Line, int Column, Caution Caution)> Read()
    {
        long line = 0;
        for (int i = 0, at = 0, count = Count; i < count; i++)
        {
            ulong file = Next(ref at);
            var caution = (Caution)(file & ((1 << CautionBits) - 1));
            ulong step = Next(ref at);
            line += (long)(step >> 1) ^ -(long)(step & 1);
            yield return ((int)(file >> CautionBits), line, (int)Next(ref at), caution);
        }
    }

    private void Write(ulong value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            _bytes[_length++] = (byte)(value | 0x80);
        }

        _bytes[_length++] = (byte)value;
    }

    private ulong Next(ref int at)
    {
        ulong value = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte next = _bytes[at++];
            value |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }
    }
}
