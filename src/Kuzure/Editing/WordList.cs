using Kuzure.Models;

namespace Kuzure.Editing;

/// <summary>The spellings of a model's dictionary, as the CRF's features see them.</summary>
internal sealed class WordList(ModelFile file)
{
    private const int LongestWord = 16;

    private readonly Table<ulong> _nodes = file.Section<ulong>("trie");
    private readonly Table<uint> _chars = file.Section<uint>("chars");

    /// <summary>The model, which must live as long as its tables are read.</summary>
    public ModelFile File => file;

    public static WordList? From(ModelFile file) => file.Has("trie") ? new WordList(file) : null;

    /// <summary>Bit n is set if the text starts with a word of n + 1 characters.</summary>
    public uint LengthsAtStartOf(ReadOnlySpan<char> text)
    {
        uint lengths = 0;
        ulong node = _nodes[0];
        for (int i = 0; i < Math.Min(text.Length, LongestWord); i++)
        {
            int children = (int)(node >> 16) & 0xFFFFFF, code = (ushort)_chars[text[i]];
            if (children == 0 || (ushort)(node = _nodes[children + code]) != code)
            {
                break;
            }

            lengths |= node >> 40 != 0 ? 1u << i : 0;
        }

        return lengths;
    }
}
