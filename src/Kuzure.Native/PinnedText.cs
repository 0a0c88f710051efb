using System.Text;

namespace Kuzure.Native;

/// <summary>A string for C, with its NUL, valid until it is set again.</summary>
internal sealed unsafe class PinnedText
{
    private readonly PinnedList<byte> _bytes = new();

    public CString Set(ReadOnlySpan<byte> utf8)
    {
        _bytes.Clear();
        var room = _bytes.Extend(utf8.Length + 1);
        utf8.CopyTo(room);
        room[^1] = 0;
        return new CString { Data = _bytes.Address, Length = (nuint)utf8.Length };
    }

    public CString Set(string text) => Set(Encoding.UTF8.GetBytes(text));
}
