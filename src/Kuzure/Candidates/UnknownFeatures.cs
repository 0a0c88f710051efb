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

/// <summary>The features of an unknown word with its first tag, from which those with the others follow.</summary>
internal struct TagFeatures : IFeatureSink
{
    private const int Most = 6;

    private Numbers _features;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int feature) => _features[_count++] = feature;

    /// <summary>A sum so far, with the weights for one tag added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Score(WeightSum sum, int slot)
    {
        foreach (int feature in _features)
        {
            sum.Add(feature ^ slot);
        }

        return sum.Total;
    }

    [InlineArray(Most)]
    private struct Numbers
    {
        private int _first;
    }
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

    /// <summary>What stands for the shape in the features of a stem that conjugates.</summary>
    public static int OfStem(Shape shape) => shape == Shape.Katakana ? Shapes : Shapes + 1 + (int)shape;

    /// <summary>
    /// The features of an unknown word or stem with one tag. <paramref name="slot"/> is the tag's or paradigm's place
    /// in the model's table; it goes into the low bits, so that the weights of all the tags lie together.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfTag<TSink>(ref TSink sink, CodedLine line, int start, int end, int shape, int slot)
        where TSink : struct, IFeatureSink
    {
        int first = line[start].Code, last = line[end - 1].Code;
        int length = Math.Min(end - start, LongestLength);
        int second = length > 1 ? line[start + 1].Code : 0;
        int lastButOne = length > 1 ? line[end - 2].Code : 0;
        sink.Add(Features.Hash(20, shape, 0) ^ slot);
        sink.Add(Features.Hash(21, shape, (ulong)length) ^ slot);
        sink.Add(Features.Hash(22, shape, (ulong)first) ^ slot);
        sink.Add(Features.Hash(23, shape, (ulong)last) ^ slot);
        sink.Add(Features.Hash(24, shape, Features.Join(first, second)) ^ slot);
        sink.Add(Features.Hash(25, shape, Features.Join(lastButOne, last)) ^ slot);
    }

    /// <summary>The features of how it sits in the line, whatever its tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void OfEnds<TSink>(ref TSink sink, CodedLine line, int start, int end, int shape)
        where TSink : struct, IFeatureSink
    {
        CharInfo first = line[start], last = line[end - 1];
        int length = Math.Min(end - start, LongestLength);
        int shortLength = Math.Min(length, LongestWithTypes);
        int cutRuns = (line[start - 1].Type == first.Type ? 1 : 0) | (line[end].Type == last.Type ? 2 : 0);
        sink.Add(Features.Hash(26, shape, Features.Join(cutRuns, length)));
        sink.Add(Features.Hash(27, shape, Features.Join((int)first.Type, (int)last.Type, shortLength)));
        sink.Add(Features.Hash(28, shape, Features.Join(last.Code, (int)line[end].Type)));
    }

    /// <summary>Whether it lies in katakana that may stand for hiragana, and whether that goes on after it.</summary>
    public static void OfEdits<TSink>(ref TSink sink, EditSites sites, int start, int end, int shape)
        where TSink : struct, IFeatureSink
    {
        if (sites.HasScript(start))
        {
            int isAfterScript = start > 0 && sites.HasScript(start - 1) ? 1 : 0;
            sink.Add(Features.Hash(33, shape, Features.Join(isAfterScript, sites.HasScript(end) ? 1 : 0)));
        }
    }

    /// <summary>
    /// The features of how much it looks like one word: the order of its scripts, the likeliest boundary inside it,
    /// and its pairs of hiragana.
    /// </summary>
    public static void OfInside<TSink>(ref TSink sink, CodedLine line, int start, int end, int shape)
        where TSink : struct, IFeatureSink
    {
        // The last five scripts, at three bits each under a leading 1.
        const int ScriptBits = 3, ScriptsKept = 1 << (5 * ScriptBits);
        const int OddsPerStep = 16, Steps = 6;
        int scripts = (1 << ScriptBits) | (int)line[start].Type;
        int likeliest = short.MinValue;
        for (int at = start + 1; at < end; at++)
        {
            CharInfo before = line[at - 1], here = line[at];
            likeliest = Math.Max(likeliest, line.Odds[at]);
            if (here.Type != before.Type && here.Type != CharType.LongMark && scripts < ScriptsKept)
            {
                scripts = (scripts << ScriptBits) | (int)here.Type;
            }

            if (here.Type == CharType.Hiragana || before.Type == CharType.Hiragana)
            {
                sink.Add(Features.Hash(29, 0, Features.Join(before.Code, here.Code)));
                sink.Add(Features.Hash(30, 0, here.Code));
            }
        }

        int step = Math.Clamp(likeliest / OddsPerStep, -Steps, Steps) + Steps;
        sink.Add(Features.Hash(31, shape, (ulong)scripts));
        sink.Add(Features.Hash(32, shape, (ulong)step));
    }
}
