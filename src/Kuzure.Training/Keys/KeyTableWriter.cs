using System.Runtime.InteropServices;
using Kuzure.Keys;
using Kuzure.Lexicon;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Keys;

/// <summary>Gathers facts and lays them out as a <see cref="KeyTable"/>.</summary>
internal sealed class KeyTableWriter
{
    // The share of slots in use. Most searches fail, and take long to do so in a fuller table.
    private const double Load = 0.75;

    private readonly Dictionary<ulong, uint> _facts = [];
    private readonly Dictionary<string, Slice> _keys = [];
    private readonly List<char> _text = [];
    private readonly List<Slice> _homophones = [];

    public int Count => _facts.Count;

    public Slice Key(string key)
    {
        if (!_keys.TryGetValue(key, out var slice))
        {
            _keys[key] = slice = SliceAt(_text.Count, key.Length);
            _text.AddRange(key);
        }

        return slice;
    }

    /// <summary>Adds a fact, unless it has a value already.</summary>
    public void Add(ulong hash, uint value) => _facts.TryAdd(hash, value);

    public void Add(ulong hash, string key) => Add(hash, Key(key).Bits);

    public void AddHomophones(ulong form, IReadOnlyList<string> keys)
    {
        Add(form, SliceAt(_homophones.Count, keys.Count).Bits);
        _homophones.AddRange(keys.Select(Key));
    }

    public ModelWriter ToModel()
    {
        var slots = new FactSlot[(int)(_facts.Count / Load) + 1];
        foreach (var (hash, value) in _facts.OrderBy(fact => fact.Key))
        {
            int at = FactSlot.Home(hash, slots.Length);
            while (slots[at].Fingerprint != 0)
            {
                at = (at + 1) % slots.Length;
            }

            slots[at] = new FactSlot(FactSlot.FingerprintOf(hash), value);
        }

        var model = new ModelWriter();
        model.Set<FactSlot>(KeyTable.SlotsSection, slots);
        model.Set<char>(KeyTable.TextSection, CollectionsMarshal.AsSpan(_text));
        model.Set<Slice>(KeyTable.HomophonesSection, CollectionsMarshal.AsSpan(_homophones));
        return model;
    }

    /// <summary>The table as it stands.</summary>
    public KeyTable ToTable() => new(ToModel().ToModelFile());

    private static Slice SliceAt(int offset, int length) => new((uint)((offset << 8) | length));
}
