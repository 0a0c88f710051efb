using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Kuzure.IO;

/// <summary>A reusable UTF-8 buffer, made for appending many pieces of a few characters each.</summary>
internal sealed class Utf8Buffer : IBufferWriter<byte>
{
    /// <summary>The bytes that <see cref="AppendStart"/> copies at once.</summary>
    public const int Block = 144;

    private const int MostBytesPerChar = 3, MostDigits = 10;

    private byte[] _bytes = new byte[4096];
    private int _length;

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, _length);

    /// <summary>
    /// Is offered what has been written when the buffer is full, and says whether it took it. If it did, the buffer
    /// empties instead of growing, so that a huge result needs no huge buffer.
    /// </summary>
    public Func<ReadOnlySpan<byte>, bool>? Drain { get; init; }

    public void Clear() => _length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(byte value)
    {
        Reserve(1);
        _bytes[_length++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        _length += bytes.Length;
    }

    /// <summary>
    /// Appends the start of a stretch that has at least <see cref="Block"/> bytes. A copy of fixed size is a few
    /// instructions, whereas one of any size is a call and a branch that the processor must guess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendStart(ReadOnlySpan<byte> stretch, int length)
    {
        if (length > Block)
        {
            Append(stretch[..length]);
            return;
        }

        MemoryMarshal.Write(GetSpan(Block), in MemoryMarshal.AsRef<ByteBlock>(stretch));
        _length += length;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        var free = GetSpan(MostBytesPerChar * text.Length);
        int at = 0;
        for (int i = 0; i < text.Length; i++)
        {
            // Kana and kanji take three bytes. The general encoder is slower to start than a word is long.
            char c = text[i];
            if (c < 0x800 || char.IsSurrogate(c))
            {
                at += Encoding.UTF8.GetBytes(text[i..], free[at..]);
                break;
            }

            free[at + 2] = (byte)(0x80 | (c & 0x3F));
            free[at + 1] = (byte)(0x80 | ((c >> 6) & 0x3F));
            free[at] = (byte)(0xE0 | (c >> 12));
            at += 3;
        }

        _length += at;
    }

    /// <summary>Appends a number that is not negative.</summary>
    public void AppendNumber(int value)
    {
        var free = GetSpan(MostDigits);
        if (value < 10)
        {
            free[0] = (byte)('0' + value);
            _length++;
        }
        else if (value < 100)
        {
            free[0] = (byte)('0' + (value / 10));
            free[1] = (byte)('0' + (value % 10));
            _length += 2;
        }
        else
        {
            value.TryFormat(free, out int written, provider: CultureInfo.InvariantCulture);
            _length += written;
        }
    }

    public void Advance(int count) => _length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(Math.Max(sizeHint, 1));
        return _bytes.AsMemory(_length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(Math.Max(sizeHint, 1));
        return _bytes.AsSpan(_length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (_bytes.Length - _length < count)
        {
            Grow(count);
        }
    }

    private void Grow(int count)
    {
        if (Drain?.Invoke(Written) == true)
        {
            _length = 0;
        }

        if (_bytes.Length - _length < count)
        {
            long size = Math.Max(2L * _bytes.Length, (long)_length + count);
            Array.Resize(ref _bytes, (int)Math.Min(size, Array.MaxLength));
        }
    }

    [StructLayout(LayoutKind.Sequential, Size = Block)]
    private struct ByteBlock;
}
