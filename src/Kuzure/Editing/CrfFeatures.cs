using System.Runtime.CompilerServices;
using Kuzure.Text;

namespace Kuzure.Editing;

/// <summary>
/// The CRF's features, for training and decoding alike. A model's weights mean nothing if these change.
/// </summary>
internal static class CrfFeatures
{
    /// <summary>Stands for what lies beyond either end of the line; a line never holds it.</summary>
    public const char Edge = '\n';

    public const int MostContexts = 48;
    private const int LongestRun = 8, LargestGain = 6, LongestWord = 5;

    // The salts of the hashes. The templates of a slot count up from the first, and those of words from the second.
    private const uint SlotTemplates = 0, WordTemplates = 100;
    private const uint OperationSalt = 200, LabelSalt = 201, LinkSalt = 202, BanBeforeSalt = 203, BanAfterSalt = 204;

    // Sets an inserted character apart from a removed one.
    private const uint Inserted = 0x10000;

    private const char AnySurrogate = '\uD800';

    /// <summary>A character that often only draws out the sound before it.</summary>
    public static bool IsLengthener(char c) =>
        IsLongMark(c) || c is 'ぁ' or 'ぃ' or 'ぅ' or 'ぇ' or 'ぉ' or 'ァ' or 'ィ' or 'ゥ' or 'ェ' or 'ォ';

    public static bool IsLongMark(char c) => c is 'ー' or '～' or '〜' or '~';

    /// <summary>
    /// The character at a position as features see it: one for all digits, one for all wave dashes, one width.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char At(ReadOnlySpan<char> text, int i)
    {
        if ((uint)i >= (uint)text.Length)
        {
            return Edge;
        }

        return text[i] is >= 'ぁ' and < AnySurrogate ? text[i] : Plain(text[i]);
    }

    /// <summary>Writes the hashes of the text around a slot, and returns how many there are.</summary>
    public static int OfSlot(ReadOnlySpan<char> text, int slot, Span<uint> contexts)
    {
        char l4 = At(text, slot - 4), l3 = At(text, slot - 3), l2 = At(text, slot - 2), l1 = At(text, slot - 1);
        char c = At(text, slot), r1 = At(text, slot + 1), r2 = At(text, slot + 2), r3 = At(text, slot + 3);
        var list = new HashList(contexts, SlotTemplates);
        list.Add();

        // The paper's features: 1- to 3-grams in a window of 5.
        list.Add(l2);
        list.Add(l1);
        list.Add(c);
        list.Add(r1);
        list.Add(r2);
        list.Add(l2, l1);
        list.Add(l1, c);
        list.Add(c, r1);
        list.Add(r1, r2);
        list.Add(l2, l1, c);
        list.Add(l1, c, r1);
        list.Add(c, r1, r2);

        list.Add(l3, l2, l1, c);
        list.Add(l2, l1, c, r1);
        list.Add(l1, c, r1, r2);
        list.Add(c, r1, r2, r3);
        list.Add(l4, l3, l2, l1);

        // Character types, and the vowel that a mark would draw out.
        list.Add(TypeOf(l1), TypeOf(c), TypeOf(r1));
        list.Add(TypeOf(l2), TypeOf(l1), c, TypeOf(r1));
        list.Add(TypeOf(l2), l1, c);
        list.Add(l1, c, TypeOf(r1));
        list.Add(TypeOf(l1), c, r1);
        list.Add(c, r1, TypeOf(r2));
        list.Add(TypeOf(l3), l2, l1, TypeOf(c));
        list.Add(Kana.Vowel(l1), TypeOf(l1), c);
        list.Add(Kana.Vowel(l1), c, r1);

        // The text with lengtheners passed over, so that ねー, ねぇ and ねぇーー share what they learn.
        int left = Pass(text, slot - 1, -1), right = Pass(text, slot + 1, 1);
        char p1 = At(text, left), p2 = At(text, left - 1), p3 = At(text, left - 2);
        char n1 = At(text, right), n2 = At(text, right + 1);
        char kind = IsLengthener(c) ? 'ー' : c;
        char inRun = Flag(left < slot - 1), drawnOut = Flag(right > slot + 1);
        list.Add(p1, kind, inRun, drawnOut);
        list.Add(p2, p1, kind, inRun);
        list.Add(p3, p2, p1, kind);
        list.Add(p1, kind, n1, inRun);
        list.Add(p2, p1, kind, TypeOf(n1));
        list.Add(kind, drawnOut, n1, n2);
        list.Add(p1, kind, drawnOut, TypeOf(n1));
        list.Add(TypeOf(p1), kind, inRun, TypeOf(n1));
        list.Add(Flag(c == l1), Flag(l1 == l2), Flag(c == r1), TypeOf(c));
        return list.Count;
    }

    /// <summary>Writes the hashes of what the dictionary says about an edit, and returns how many there are.</summary>
    public static int OfWords(SplitEvidence words, char c, Span<uint> contexts)
    {
        char gain = (char)(Math.Clamp(words.Gain, -LargestGain, LargestGain) + LargestGain);
        char before = (char)Math.Min(words.LongestBefore, LongestWord);
        char after = (char)Math.Min(words.LongestAfter, LongestWord);
        var list = new HashList(contexts, WordTemplates);
        list.Add(gain);
        list.Add(before);
        list.Add(after);
        list.Add(before, after);
        list.Add(gain, before, after, TypeOf(c));
        list.Add(gain, c);
        list.Add(before, c);
        return list.Count;
    }

    /// <summary>
    /// The key of a context joined with a label's <see cref="EditLabel.Key"/>, or with an operation's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Key(uint context, uint label) =>
        (uint)(((((ulong)context << 32) | label) * 0x9E3779B97F4A7C15) >> 32) ^ label;

    public static uint KeyOf(EditOperation operation) => Hash(OperationSalt, (ulong)operation);

    public static uint KeyOf(ReadOnlySpan<char> from, ReadOnlySpan<char> to)
    {
        uint key = LabelSalt;
        foreach (char c in from)
        {
            key = Hash(key, IsLongMark(c) ? 'ー' : c);
        }

        foreach (char c in to)
        {
            key = Hash(key, Inserted + c);
        }

        return key;
    }

    /// <summary>The context of a transition: the operation of the slot before, and the character of this one.</summary>
    public static uint OfLink(EditOperation previous, char c) => Hash(LinkSalt, ((ulong)previous << 16) | c);

    /// <summary>The key under which a label is banned beside one neighbour.</summary>
    public static uint BanKey(in EditLabel label, bool before, char neighbour) =>
        Key(Hash(before ? BanBeforeSalt : BanAfterSalt, ((ulong)label.Anchor << 16) | neighbour), label.Key);

    private static char Plain(char c) => CharacterWidth.ToAscii(c) switch
    {
        '~' or '〜' => '～',
        >= '0' and <= '9' => '0',
        '\0' => ' ',
        var ascii => char.IsSurrogate(ascii) ? AnySurrogate : ascii,
    };

    private static char TypeOf(char c) => c switch
    {
        'ー' or '～' or 'っ' or 'ッ' or 'ん' or '0' or '?' or '、' => c,
        _ when IsLengthener(c) => c < 'ァ' ? 'ぁ' : 'ァ',
        _ when Kana.IsHiragana(c) => 'あ',
        _ when Kana.IsKatakana(c) => 'ア',
        (>= Kanji.First and <= Kanji.Last) or '々' => '字',
        not 'w' when char.IsLetter(c) => 'a',
        _ => '。',
    };

    private static char Flag(bool value) => value ? '1' : '0';

    private static int Pass(ReadOnlySpan<char> text, int from, int step)
    {
        int at = from;
        while (Math.Abs(at - from) < LongestRun && IsLengthener(At(text, at)))
        {
            at += step;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(uint template, ulong values)
    {
        ulong mixed = (values + (template * 0xD6E8FEB86659FD93)) * 0xBF58476D1CE4E5B9;
        return (uint)(((mixed ^ (mixed >> 29)) * 0x94D049BB133111EB) >> 32);
    }

    /// <summary>Hashes in a row, each salted by its place, which stands for its template.</summary>
    private ref struct HashList(Span<uint> hashes, uint firstTemplate)
    {
        private readonly Span<uint> _hashes = hashes;

        public int Count { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(char a = '\0', char b = '\0', char c = '\0', char d = '\0')
        {
            ulong values = a | ((ulong)b << 16) | ((ulong)c << 32) | ((ulong)d << 48);
            _hashes[Count] = Hash(firstTemplate + (uint)Count, values);
            Count++;
        }
    }
}
