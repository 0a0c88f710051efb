using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>The scripts of an unknown word, which decide the tags that it may take.</summary>
internal enum Shape
{
    Kanji,
    Hiragana,
    Katakana,
    Letters,
    Number,
    Symbols,
    Mixed,
}

/// <summary>The classes and features of words that no dictionary has.</summary>
internal static class UnknownFeatures
{
    /// <summary>The slots for each <see cref="Shape"/> in the model's table of tags; an unused one holds 0.</summary>
    public const int TagsPerShape = 8;

    public const int Shapes = (int)Shape.Mixed + 1;

    // Greater lengths count as these: alone, and beside the types of the two ends.
    private const int LongestLength = 8, LongestWithTypes = 4;

    /// <summary>
    /// The shape of a word with this first type, and a bit in <paramref name="types"/> for each type in it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Shape ShapeOf(CharType first, int types)
    {
        const int Scriptless = (1 << (int)CharType.LongMark) | (1 << (int)CharType.Symbol) | (1 << (int)CharType.Space);
        if (first == CharType.Digit)
        {
            return Shape.Number;
        }

        return (types & ~Scriptless) switch
        {
            0 => Shape.Symbols,
            1 << (int)CharType.Kanji => Shape.Kanji,
            1 << (int)CharType.Hiragana => Shape.Hiragana,
            1 << (int)CharType.Katakana => Shape.Katakana,
            1 << (int)CharType.Letter or (1 << (int)CharType.Letter) | (1 << (int)CharType.Digit) => Shape.Letters,
            _ => Shape.Mixed,
        };
    }

    /// <summary>
    /// The features of an unknown word or stem. <paramref name="slot"/> is its tag's or paradigm's place in the model's
    /// table; it goes into the low bits, so that the weights of all the tags lie together.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of<TSink>(ref TSink sink, CodedLine line, int start, int end, int shape, int slot)
        where TSink : struct, IFeatureSink
    {
        CharInfo first = line[start], last = line[end - 1];
        int length = Math.Min(end - start, LongestLength);
        int shortLength = Math.Min(length, LongestWithTypes);
        int second = length > 1 ? line[start + 1].Code : 0;
        int lastButOne = length > 1 ? line[end - 2].Code : 0;
        int cutRuns = (line[start - 1].Type == first.Type ? 1 : 0) | (line[end].Type == last.Type ? 2 : 0);
        sink.Add(Features.Hash(20, shape, 0) ^ slot);
        sink.Add(Features.Hash(21, shape, (ulong)length) ^ slot);
        sink.Add(Features.Hash(22, shape, first.Code) ^ slot);
        sink.Add(Features.Hash(23, shape, last.Code) ^ slot);
        sink.Add(Features.Hash(24, shape, Features.Join(first.Code, second)) ^ slot);
        sink.Add(Features.Hash(25, shape, Features.Join(lastButOne, last.Code)) ^ slot);
        sink.Add(Features.Hash(26, shape, Features.Join(cutRuns, length)));
        sink.Add(Features.Hash(27, shape, Features.Join((int)first.Type, (int)last.Type, shortLength)));
        sink.Add(Features.Hash(28, shape, Features.Join(last.Code, (int)line[end].Type)));
    }
}
