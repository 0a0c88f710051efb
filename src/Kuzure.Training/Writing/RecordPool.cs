using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Training.Writing;

/// <summary>The model's <see cref="WordRecord"/>s, each stored once.</summary>
internal sealed class RecordPool
{
    // As far as the bits that an entry has for it can reach.
    private const long MostBytes = (long)Entry.RecordUnit << (32 - Entry.RecordShift);

    private readonly Dictionary<(string Lemma, string ReadingStem, string Note), int> _offsets = [];
    private readonly List<byte> _bytes = [];

    /// <summary>The offset of the record with these strings, which is added if it is new.</summary>
    public int OffsetOf(string lemma, string readingStem, string note)
    {
        if (!_offsets.TryGetValue((lemma, readingStem, note), out int offset))
        {
            _offsets[(lemma, readingStem, note)] = offset = _bytes.Count;
            Append(Array.ConvertAll([lemma, readingStem, note], Encoding.UTF8.GetBytes));
        }

        return offset;
    }

    public void Write(ModelWriter model) => model.Set<byte>(Sections.Records, CollectionsMarshal.AsSpan(_bytes));

    private void Append(byte[][] parts)
    {
        if (_bytes.Count >= MostBytes || parts.Any(part => part.Length > ushort.MaxValue))
        {
            throw new KuzureException("the dictionary's fields are too long for one model");
        }

        _bytes.AddRange(MemoryMarshal.AsBytes<ushort>([.. parts.Select(part => (ushort)part.Length)]));
        Array.ForEach(parts, _bytes.AddRange);
        while (_bytes.Count % Entry.RecordUnit != 0)
        {
            _bytes.Add(0);
        }
    }
}
