using System.Runtime.CompilerServices;
using Kuzure.Lexicon;

namespace Kuzure.Candidates;

/// <summary>What no unknown word is, however well it scores. A guess past these limits swallows others.</summary>
internal static class WordLimits
{
    // あわわわ is a word, and うおおおお is one drawn out. 笑笑笑笑 is several.
    private const int LongestRun = 3;

    // More hiragana than this after another script is no okurigana, but a word of its own.
    private const int LongestOkurigana = 2;

    private const int Hiragana = 1 << (int)CharType.Hiragana;
    private const int Spoken = Hiragana | (1 << (int)CharType.LongMark);
    private const int Unspoken = (1 << (int)CharType.Symbol) | (1 << (int)CharType.Letter);
    private const int Written = (1 << (int)CharType.Kanji) | (1 << (int)CharType.Katakana);

    /// <summary>Whether the last character of a stretch takes it past the limits.</summary>
    /// <param name="line">The line.</param>
    /// <param name="start">Where the stretch starts.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="types">A bit for each type of character in it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBeyondAWord(CodedLine line, int start, int end, int types)
    {
        bool mixesScripts = line[start].Type switch
        {
            CharType.Hiragana => (types & ~Spoken) != 0, // とりまライズ
            CharType.Symbol => (types & (Hiragana | Written)) != 0, // ？ばりうま
            _ => (types & Hiragana) != 0 && ((types & Unspoken) != 0 || EndsInAWord(line, start, end)),
        };
        return mixesScripts || EndsInLongRun(line, start, end);
    }

    private static bool EndsInAWord(CodedLine line, int start, int end) =>
        end - start > LongestOkurigana && line.Types(end - LongestOkurigana - 1, end) == Hiragana;

    private static bool EndsInLongRun(CodedLine line, int start, int end) =>
        end - start > LongestRun
        && line[end - 1].Type is CharType.Hiragana or CharType.Katakana or CharType.Kanji
        && !line.Text.Chars[(end - LongestRun - 1)..end].ContainsAnyExcept(line.Text.Chars[end - 1]);
}
