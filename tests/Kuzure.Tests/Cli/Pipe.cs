namespace Kuzure.Tests.Cli;

/// <summary>Input that cannot seek and comes in pieces, each made only when it is asked for.</summary>
internal sealed class Pipe(IEnumerable<byte[]> pieces) : MemoryStream
{
    private readonly IEnumerator<byte[]> _pieces = pieces.GetEnumerator();
    private ReadOnlyMemory<byte> _rest;

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_rest.IsEmpty && _pieces.MoveNext())
        {
            _rest = _pieces.Current;
        }

        count = Math.Min(count, _rest.Length);
        _rest[..count].CopyTo(buffer.AsMemory(offset));
        _rest = _rest[count..];
        return count;
    }
}
