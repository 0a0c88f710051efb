using System.Runtime.CompilerServices;

namespace Kuzure.Output;

/// <summary>
/// The bytes that a format prints for each tag of one model, made when the tag is first met. For one thread.
/// </summary>
internal sealed class TagCache(Func<PartOfSpeech, byte[]> encode)
{
    private byte[]?[] _bytes = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte[] Of(in TokenView token) => Find(token.PosId) ?? Add(token.PosId, token.Pos);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte[] OfNormal(in TokenView token) => Find(token.NormalPosId) ?? Add(token.NormalPosId, token.NormalPos);

    private byte[]? Find(int id) => (uint)id < (uint)_bytes.Length ? _bytes[id] : null;

    private byte[] Add(int id, PartOfSpeech pos)
    {
        if (id >= _bytes.Length)
        {
            Array.Resize(ref _bytes, 2 * (id + 1));
        }

        return _bytes[id] = encode(pos);
    }
}
