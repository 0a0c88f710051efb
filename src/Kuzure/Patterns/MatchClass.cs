using System.Runtime.CompilerServices;
using Kuzure.Lexicon;

namespace Kuzure.Patterns;

/// <summary>
/// Sorts the dictionary's matches by what tells a real word from a chance one: a rare word of two hiragana is usually
/// chance, and one of three kanji hardly ever. The numbering is part of the model's format.
/// </summary>
internal static class MatchClass
{
    private const int Lengths = 4, Scripts = 3, Frequencies = 2;

    public static int Count(SystemDictionary words) => words.Forms.Length * Lengths * Scripts * Scripts * Frequencies;

    /// <summary>The class of an entry that spells the start of a text, which has padding after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(in Entry entry, ReadOnlySpan<CharInfo> text, int length)
    {
        int number = (entry.Form * Lengths) + Math.Min(length, Lengths) - 1;
        number = (number * Scripts) + Script(text[0]);
        number = (number * Scripts) + Script(text[length]);
        return (number * Frequencies) + (entry.Frequency > 0 ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Script(CharInfo c) => (c.Type == CharType.Hiragana ? 1 : 0) + (c.Type == CharType.Kanji ? 2 : 0);
}
