using System.Collections;
using System.Runtime.InteropServices;
using Kuzure.Models;

namespace Kuzure.Text.Folding;

/// <summary>
/// Finds the characters that are looked up as a plain form and written as typed: 國, 髙, 𠮟, ㌔, and a kanji with a
/// variation selector. It owns the scratch memory for doing so.
/// </summary>
internal sealed class PlainForms
{
    private const char IdeographicSelectorHigh = '\uDB40';

    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Table = ReadTable();

    // The first unit of each character of the table, and of each variation selector.
    private static readonly BitArray Telltales = FindTelltales();

    // The kanji that have had a selector, as strings, so that each is allocated once.
    private readonly Dictionary<char, string> _bases = [];
    private readonly List<TextEdit> _found = [];
    private readonly List<char> _plainText = [];

    public static bool MayBeIn(ReadOnlySpan<char> text)
    {
        var telltales = Telltales;
        foreach (char c in text)
        {
            if (telltales[c])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The edits that make a text plain, valid until the next call. A character is left if the dictionaries make as
    /// long a word with it as with its plain form: 芥川龍之介.
    /// </summary>
    public ReadOnlySpan<TextEdit> Find(ReadOnlySpan<char> text, IKnownWords words)
    {
        FindAll(text);
        var plainText = CollectionsMarshal.AsSpan(_plainText);
        var found = CollectionsMarshal.AsSpan(_found);
        int kept = 0, shift = 0;
        foreach (var edit in found)
        {
            int growth = edit.Replacement.Length - (edit.End - edit.Start);
            int plainStart = edit.Start + shift;
            int asTyped = words.LongestOver(text, edit.Start, edit.End);
            int asPlain = words.LongestOver(plainText, plainStart, plainStart + edit.Replacement.Length);
            bool isBetterPlain = asTyped == 0 || asTyped + growth < asPlain
                || words.IsInUserWord(plainText, plainStart);
            if (isBetterPlain && !words.IsInUserWord(text, edit.End - 1))
            {
                found[kept++] = edit;
            }

            shift += growth;
        }

        return found[..kept];
    }

    private static Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> ReadTable()
    {
        Dictionary<string, string> table = [];
        foreach (string cell in EmbeddedTable.Rows("text/plain-forms.tsv").SelectMany(row => row))
        {
            int length = CharacterLength(cell);
            table.Add(cell[..length], cell[length..]);
        }

        return table.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    private static BitArray FindTelltales()
    {
        var telltales = new BitArray(char.MaxValue + 1) { [IdeographicSelectorHigh] = true };
        foreach (string typed in Table.Dictionary.Keys)
        {
            telltales[typed[0]] = true;
        }

        for (char selector = '\uFE00'; selector <= '\uFE0F'; selector++)
        {
            telltales[selector] = true;
        }

        return telltales;
    }

    private static int CharacterLength(ReadOnlySpan<char> text) =>
        text is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : 1;

    private static int SelectorLength(ReadOnlySpan<char> text) => text switch
    {
        [>= '\uFE00' and <= '\uFE0F', ..] => 1,
        [IdeographicSelectorHigh, >= '\uDD00' and <= '\uDDEF', ..] => 2,
        _ => 0,
    };

    // ①② is not twelve, nor is ①3個 thirteen things.
    private static bool WouldJoinNumber(ReadOnlySpan<char> text, int at, string plain) =>
        char.IsAsciiDigit(plain[0])
        && ((at > 0 && char.IsNumber(text[at - 1])) || (at + 1 < text.Length && char.IsNumber(text[at + 1])));

    private void FindAll(ReadOnlySpan<char> text)
    {
        _found.Clear();
        _plainText.Clear();
        for (int at = 0, end; at < text.Length; at = end)
        {
            var character = text.Slice(at, CharacterLength(text[at..]));
            bool isKanji = Kanji.IsIdeograph(text[at]) || Kanji.IsHighSurrogate(text[at]);
            int selector = isKanji ? SelectorLength(text[(at + character.Length)..]) : 0;
            end = at + character.Length + selector;
            if (!Table.TryGetValue(character, out string? plain) && selector > 0 && character is [var kanji])
            {
                plain = CollectionsMarshal.GetValueRefOrAddDefault(_bases, kanji, out _) ??= kanji.ToString();
            }

            if (plain is null || WouldJoinNumber(text, at, plain))
            {
                _plainText.AddRange(text[at..end]);
                continue;
            }

            _found.Add(new TextEdit(at, end, plain));
            _plainText.AddRange(plain.AsSpan());
        }
    }
}
