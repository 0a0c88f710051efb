using System.Runtime.CompilerServices;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>A category of MeCab's char.def, with its entries from unk.def.</summary>
/// <param name="FirstEntry">The first of its entries.</param>
/// <param name="Length">Unknown words of up to this many characters are tried.</param>
/// <param name="Invoke">1 if unknown words are tried even where a dictionary word starts.</param>
/// <param name="Group">1 if a whole run of the category is tried.</param>
internal readonly record struct CharCategory(int FirstEntry, ushort Length, byte Invoke, byte Group);

/// <summary>MeCab's way with unknown words and spaces, for an imported dictionary.</summary>
internal sealed class CharCategories(
    SystemDictionary words,
    CodedLine line,
    NoisyLookup lookup,
    WordCandidates candidates)
{
    /// <summary>
    /// A character's row has a bit for each category that it is in, and above those the number of its own.
    /// </summary>
    public const int OwnShift = 24;

    // MeCab's max-grouping-size: a longer run is not one word.
    private const int MostGrouped = 24;
    private const uint Kinds = (1 << OwnShift) - 1;

    private readonly Table<uint> _rows = words.File.Section<uint>(Sections.CharCategories);
    private readonly Table<CharCategory> _categories = words.File.Section<CharCategory>(Sections.Categories);
    private readonly Trie _trie = words.Trie;
    private readonly Table<Entry> _entries = words.Entries;

    /// <summary>The end of the spaces at a position. Words connect across them as if they were not there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SpacesEnd(int at)
    {
        var text = line.Text.Chars;
        uint spaces = _rows[' '] & Kinds;
        int end = at;
        while (end < text.Length && (Row(text, end) & spaces) != 0)
        {
            end++;
        }

        return end > at && line.Gaps[end] == Gap.Sealed ? at : end;
    }

    /// <summary>
    /// Adds the unknown words that start here. It comes before the dictionary's words because MeCab gives a tie to
    /// those, and the lattice gives it to the edge added last.
    /// </summary>
    public void Propose()
    {
        var text = line.Text.Chars;
        int start = candidates.Start;
        uint own = Row(text, start);
        var category = _categories[(int)(own >> OwnShift)];
        bool isCovered = HasWord(start);
        if (isCovered && category.Invoke == 0)
        {
            return;
        }

        int end = Next(start);
        int runEnd = -1;
        if (category.Group != 0)
        {
            runEnd = RunEnd(text, end, own, out bool isTooLong);
            if (!isTooLong)
            {
                Add(category, runEnd);
                isCovered = true;
            }
        }

        for (int length = 1; length <= category.Length && end != runEnd; length++, end = Next(end))
        {
            Add(category, end);
            isCovered = true;
            if (!Continues(text, end, own))
            {
                break;
            }
        }

        if (!isCovered)
        {
            Add(category, Next(start));
        }
    }

    // MeCab has no table beyond U+FFFF, and gives such characters the category of U+0000.
    private uint Row(ReadOnlySpan<char> text, int at) => _rows[char.IsSurrogate(text[at]) ? 0 : text[at]];

    private bool Continues(ReadOnlySpan<char> text, int at, uint kinds) =>
        line.Gaps[at] != Gap.Wall && (Row(text, at) & kinds & Kinds) != 0;

    // Each character of a run shares a category with the one before it.
    private int RunEnd(ReadOnlySpan<char> text, int end, uint kinds, out bool isTooLong)
    {
        int count = 0;
        while (count <= MostGrouped && Continues(text, end, kinds))
        {
            kinds = Row(text, end);
            end = Next(end);
            count++;
        }

        isTooLong = count > MostGrouped;
        return end;
    }

    private int Next(int at)
    {
        while (line.Gaps[++at] == Gap.Sealed)
        {
        }

        return at;
    }

    private bool HasWord(int at)
    {
        for (var node = _trie.Root; _trie.Step(ref node, line[at].Code);)
        {
            // Our additions to the dictionary, which are not certain, do not count.
            int last = node.FirstEntry;
            while (last != 0 && !_entries[last].IsCertain && !_entries[last].IsLast)
            {
                last++;
            }

            if (line.Gaps[++at] != Gap.Sealed && last != 0 && _entries[last].IsCertain)
            {
                return true;
            }

            if (line.Gaps[at] == Gap.Wall)
            {
                break;
            }
        }

        return false;
    }

    private void Add(CharCategory category, int end)
    {
        var origin = Origin.Unknown(end - candidates.Start);
        candidates.Add(category.FirstEntry, end, 0, origin, 0);
        int first = line.Gaps[end] == Gap.Wall ? 0 : lookup.Sites.First[end];
        for (int site = first; site != 0; site = lookup.Sites[site].Next)
        {
            if (lookup.Sites[site] is { IsDeletion: true, MayEndWord: true })
            {
                candidates.Add(category.FirstEntry, lookup.Sites[site].End, lookup.Link(site, 0), origin, 0);
            }
        }
    }
}
