using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Kuzure.Text;

/// <summary>A reusable UTF-8 buffer, made for appending many pieces of a few characters each.</summary>
internal sealed class Utf8Buffer : IBufferWriter<byte>
{
    private byte[] _bytes = new byte[4096];
    private int _length;

    public ReadOnlySpan<byte> Written => _bytes.AsSpan(0, _length);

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

    public void Append(ReadOnlySpan<char> text)
    {
        var free = GetSpan(3 * text.Length);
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

    private void Grow(int count) => Array.Resize(ref _bytes, (int)Math.Min(Math.Max(2L * _bytes.Length, (long)_length + count), Array.MaxLength));
}
