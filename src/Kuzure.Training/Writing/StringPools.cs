using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Training.Writing;

/// <summary>The model's short strings and its tags, each stored once.</summary>
internal sealed class StringPools
{
    // A Slice has eight bits for its length, and the rest for its offset.
    private const int LengthBits = 8, OffsetLimit = 1 << (32 - LengthBits);

    private readonly List<byte> _utf8 = [];
    private readonly List<char> _utf16 = [];
    private readonly List<Slice> _tags = [];
    private readonly Dictionary<string, Slice> _inUtf8 = [], _inUtf16 = [];
    private readonly Dictionary<PartOfSpeech, ushort> _tagIds = [];

    public Slice Utf8(string text) => _inUtf8.TryGetValue(text, out var slice)
        ? slice
        : _inUtf8[text] = Add(_utf8, Encoding.UTF8.GetBytes(text), text);

    public Slice Utf16(string text) => _inUtf16.TryGetValue(text, out var slice)
        ? slice
        : _inUtf16[text] = Add(_utf16, text, text);

    public ushort Tag(PartOfSpeech pos)
    {
        if (!_tagIds.TryGetValue(pos, out ushort id))
        {
            if (_tags.Count > ushort.MaxValue)
            {
                throw new KuzureException("the dictionary has too many tags for one model");
            }

            _tagIds[pos] = id = (ushort)_tags.Count;
            _tags.Add(Utf8(pos.ToString()));
        }

        return id;
    }

    public void Write(ModelWriter model)
    {
        model.Set<byte>(Sections.Utf8, CollectionsMarshal.AsSpan(_utf8));
        model.Set<char>(Sections.Utf16, CollectionsMarshal.AsSpan(_utf16));
        model.Set<Slice>(Sections.Tags, CollectionsMarshal.AsSpan(_tags));
    }

    private static Slice Add<T>(List<T> pool, ReadOnlySpan<T> items, string text)
    {
        if (items.Length > Slice.MaxLength || pool.Count >= OffsetLimit)
        {
            throw new KuzureException($"'{text}' is too long for a tag or an ending");
        }

        var slice = new Slice(((uint)pool.Count << LengthBits) | (uint)items.Length);
        pool.AddRange(items);
        return slice;
    }
}
