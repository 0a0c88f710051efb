using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Keys;

/// <summary>A slot of the key table. It holds no string, only the lower half of a hash, which is never 0.</summary>
internal readonly record struct FactSlot(uint Fingerprint, uint Value)
{
    public static uint FingerprintOf(ulong hash) => (uint)hash | 1;

    /// <summary>The slot at which the search for a hash starts.</summary>
    public static int Home(ulong hash, int slots) => (int)(((hash >> 32) * (uint)slots) >> 32);
}

/// <summary>
/// All that is learned for keys, read in place: one hash table of <see cref="Fact"/>s about strings. Since it knows
/// nothing of an analyser's entries, it serves every model.
/// </summary>
internal sealed class KeyTable(ModelFile file)
{
    public const string Resource = "keys/keys.kzm";
    public const string SlotsSection = "facts", TextSection = "keys", HomophonesSection = "homophones";

    /// <summary>No longer spelling is in the table.</summary>
    public const int LongestWord = 32;

    // Shorter hiragana is too often a scrap of something else to be taken for a word of another class.
    private const int ShortestHiragana = 3;

    // Shorter katakana that no dictionary lists is more often a name than a native word.
    private const int ShortestNativeKatakana = 4;

    private static readonly Lazy<KeyTable> BuiltIn = new(() => new KeyTable(ModelFile.Embedded(Resource)));

    private readonly Table<FactSlot> _slots = file.Section<FactSlot>(SlotsSection);
    private readonly Table<char> _text = file.Section<char>(TextSection);
    private readonly Table<Slice> _homophones = file.Section<Slice>(HomophonesSection);

    public static KeyTable Default => BuiltIn.Value;

    public bool TryGet(ulong hash, out uint value)
    {
        uint fingerprint = FactSlot.FingerprintOf(hash);
        for (int at = FactSlot.Home(hash, _slots.Length); ; at = at + 1 == _slots.Length ? 0 : at + 1)
        {
            var slot = _slots[at];
            if (slot.Fingerprint == fingerprint || slot.Fingerprint == 0)
            {
                value = slot.Value;
                return slot.Fingerprint != 0;
            }
        }
    }

    public ReadOnlySpan<char> Text(Slice key) => _text.Slice(key.Offset, key.Length);

    /// <summary>The keys that a <see cref="Fact.Homophones"/> lists.</summary>
    public ReadOnlySpan<Slice> Homophones(Slice list) => _homophones.Slice(list.Offset, list.Length);

    /// <summary>The key of a word in dictionary form, with no context or tag: サーバー for サーバ.</summary>
    public string KeyOf(string spelling)
    {
        string plain = PlainSpelling.Of(spelling);
        return Find(WordClass.Nominal, plain) is { Length: > 0 } key ? Text(key).ToString() : plain;
    }

    /// <summary>The key of a <see cref="PlainSpelling"/>; empty if it is its own key.</summary>
    public Slice Find(WordClass wordClass, ReadOnlySpan<char> plain)
    {
        if (plain.Length > LongestWord || wordClass == WordClass.Symbol)
        {
            return default;
        }

        if (TryGet(KeyHash.Of(Fact.KeyInClass, plain, wordClass), out uint key))
        {
            return new Slice(key);
        }

        return MayBeOfAnotherClass(wordClass, plain) ? FindInAnyClass(plain) : default;
    }

    /// <summary>The key of a spelling whatever its tag, which may be wrong: スゴイ is often taken for a noun.</summary>
    public Slice FindInAnyClass(ReadOnlySpan<char> plain)
    {
        if (TryGet(KeyHash.Of(Fact.Key, plain), out uint key) || !Scripts.HasKatakana(plain))
        {
            return new Slice(key);
        }

        Span<char> respelled = stackalloc char[plain.Length];
        plain.CopyTo(respelled);
        if (Scripts.IsKatakana(plain))
        {
            bool isLoanword = TryGet(KeyHash.Of(Fact.KeyOfSkeleton, LoanwordSkeleton.Reduce(respelled)), out key);
            if (isLoanword || plain.Length < ShortestNativeKatakana)
            {
                return new Slice(key);
            }
        }

        // Katakana for a native word, or for part of one: ボウケン, ズレる.
        for (int i = 0; i < plain.Length; i++)
        {
            respelled[i] = Kana.ToHiragana(plain[i]);
        }

        TryGet(KeyHash.Of(Fact.Key, respelled), out key);
        return new Slice(key);
    }

    private static bool MayBeOfAnotherClass(WordClass wordClass, ReadOnlySpan<char> plain) =>
        !Scripts.IsHiragana(plain) || (wordClass < WordClass.Name && plain.Length >= ShortestHiragana);
}
