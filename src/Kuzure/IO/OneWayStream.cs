namespace Kuzure.IO;

/// <summary>The base of streams that cannot seek. A subclass overrides the reading or the writing of a span.</summary>
internal abstract class OneWayStream(FileAccess access) : Stream
{
    public sealed override bool CanRead => access == FileAccess.Read;

    public sealed override bool CanWrite => access == FileAccess.Write;

    public sealed override bool CanSeek => false;

    public sealed override long Length => throw new NotSupportedException();

    public sealed override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void Write(ReadOnlySpan<byte> buffer) => throw new NotSupportedException();

    public sealed override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public sealed override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public sealed override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public sealed override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush()
    {
    }
}

/// <summary>A pipe from its start again: the bytes that were taken from it, and then the rest.</summary>
internal sealed class ReplayedStream(ReadOnlyMemory<byte> taken, Stream rest) : OneWayStream(FileAccess.Read)
{
    public override int Read(Span<byte> buffer)
    {
        if (taken.IsEmpty)
        {
            return rest.Read(buffer);
        }

        int count = Math.Min(buffer.Length, taken.Length);
        taken.Span[..count].CopyTo(buffer);
        taken = taken[count..];
        return count;
    }
}
