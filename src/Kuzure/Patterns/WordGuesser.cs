using System.Runtime.CompilerServices;
using Kuzure.Candidates;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Patterns;

/// <summary>
/// The next word where no pattern knows better: the dictionary's longest, or a run of one script. This stands for the
/// pattern that each of the dictionary's words would otherwise need.
/// </summary>
internal sealed class WordGuesser(SystemDictionary words, Table<byte> trust)
{
    private const int LongestWord = 32;

    // Shorter katakana words turn up inside longer ones by chance.
    private const int ShortestPart = 3;

    private readonly Trie _trie = words.Trie;
    private readonly TrieNode _root = words.Trie.Root;
    private readonly Table<Entry> _entries = words.Entries;
    private readonly Table<int> _unknownTags = words.File.Section<int>(Sections.UnknownTags);

    private readonly ConnectionMatrix _matrix = new(
        words.File.Section<short>(Sections.Matrix),
        words.File.Section<ModelSettings>(Sections.Settings)[0].LeftClasses);

    // The first entry of each length that the dictionary has at the place in hand, or 0.
    private readonly int[] _matches = new int[LongestWord + 1];

    /// <summary>Whether a guess may take all these characters, or more, with no help from the dictionary.</summary>
    public static bool MayBeRun(ReadOnlySpan<char> text)
    {
        bool isKatakana = CharInfo.TypeOf(text[0]) == CharType.Katakana, isLetters = true;
        foreach (char c in text)
        {
            isKatakana &= CharInfo.TypeOf(c) is CharType.Katakana or CharType.LongMark;
            isLetters &= CharInfo.TypeOf(c) == CharType.Letter;
        }

        return isKatakana || isLetters || Runs.MayStartNumber(text);
    }

    /// <summary>The word that a text starts with, or a step of no length if it cannot beat the pattern.</summary>
    /// <param name="text">The rest of the line.</param>
    /// <param name="chars">The same, coded and padded.</param>
    /// <param name="previous">The word before it.</param>
    /// <param name="longerThan">The length of the pattern that it must beat.</param>
    public Step Guess(ReadOnlySpan<char> text, ReadOnlySpan<CharInfo> chars, in Step previous, int longerThan)
    {
        int longest = FindMatches(chars);
        var (shape, run) = Runs.At(text, chars);
        if (shape == Shape.Letters && Runs.HasSignInName(text, run))
        {
            return Step.Unsure with { Length = (ushort)run };
        }

        if (Math.Max(longest, run) <= longerThan)
        {
            return default;
        }

        for (int length = longest; length > 0 && (length > longerThan || length < run); length--)
        {
            bool fits = _matches[length] != 0
                && (length >= run || (shape == Shape.Katakana && IsCompound(chars, length, run)));
            if (fits && BestEntry(chars, length, previous) is > 0 and int entry)
            {
                return Step.Of(words, entry, length);
            }
        }

        if (run <= longerThan)
        {
            return default;
        }

        return shape == Shape.Hiragana || run > Runs.Longest
            ? Step.Unsure with { Length = (ushort)run }
            : Step.Of(words, _unknownTags[(int)shape * UnknownFeatures.TagsPerShape], run, stemLength: run);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindMatches(ReadOnlySpan<CharInfo> chars)
    {
        var (trie, node, matches) = (_trie, _root, _matches);
        int longest = 0;
        for (int length = 1; length <= LongestWord && trie.Step(ref node, chars[length - 1].Code); length++)
        {
            matches[length] = node.FirstEntry;
            longest = node.HasEntries ? length : longest;
        }

        return longest;
    }

    // Whether a run of katakana is a word of some length and then another, or that word drawn out.
    private bool IsCompound(ReadOnlySpan<CharInfo> chars, int length, int run)
    {
        if (length < ShortestPart || chars[length].Type == CharType.LongMark)
        {
            return false;
        }

        var node = _root;
        for (int end = length + 1; _trie.Step(ref node, chars[end - 1].Code); end++)
        {
            bool leavesRoom = end >= run || run - end >= ShortestPart;
            if (node.HasEntries && end - length >= ShortestPart && leavesRoom && !_entries[node.FirstEntry].IsVariant)
            {
                return true;
            }
        }

        return false;
    }

    // The trusted entry of a length that follows the word before it best, by the lattice's scores; 0 if there is none.
    private int BestEntry(ReadOnlySpan<CharInfo> chars, int length, in Step previous)
    {
        int best = 0, bestScore = int.MinValue, index = _matches[length];
        bool isAlone = _entries[index].IsLast;
        int place = isAlone || previous.Length == 0 ? 0 : _matrix.Place(_entries[previous.Entry].Right);
        for (bool more = true; more; index++)
        {
            ref readonly var entry = ref _entries[index];
            more = !entry.IsLast;
            int match = MatchClass.Of(entry, chars, length);
            if ((trust[match >> 3] & (1 << (match & 7))) != 0)
            {
                int score = isAlone ? 0 : entry.Score + _matrix[place, entry.Left] + Outlook(entry, chars[length..]);
                (best, bestScore) = score > bestScore ? (index, score) : (best, bestScore);
            }
        }

        return best;
    }

    // How well an entry goes with what follows, if that is a word of one character or the end of the line: 動き|を.
    private int Outlook(in Entry entry, ReadOnlySpan<CharInfo> after)
    {
        int place = _matrix.Place(entry.Right);
        if (after[0].Type == CharType.Space)
        {
            return _matrix[place, 0];
        }

        var node = _root;
        int best = int.MinValue;
        for (int length = 0; length < 2 && _trie.Step(ref node, after[length].Code); length++)
        {
            bool more = node.HasEntries;
            for (int index = node.FirstEntry; more; more = !_entries[index++].IsLast)
            {
                best = Math.Max(best, _entries[index].Score + _matrix[place, _entries[index].Left]);
            }
        }

        return best == int.MinValue ? 0 : best;
    }
}
