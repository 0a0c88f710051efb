using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Noise;

/// <summary>
/// Judges whether a run of katakana sounds like Japanese (オナカスイタ) or like a loanword or a name (オーケストラ), by
/// logistic regression over its n-grams.
/// </summary>
internal readonly struct NativeSound(ModelFile file)
{
    public const string Section = "noise.native";
    public const int FeatureCount = 1 << FeatureBits;

    /// <summary>The odds are in eighths of a nat.</summary>
    public const int PerNat = 8;

    /// <summary>Below these odds a run is not worth trying as hiragana.</summary>
    public const int LeastOdds = -2 * PerNat;

    private const int FeatureBits = 16;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15UL;

    private readonly Table<sbyte> _weights = file.Has(Section) ? file.Section<sbyte>(Section) : default;

    /// <summary>The run of katakana and long marks that a position lies in.</summary>
    public static (int Start, int End) RunAt(CodedLine line, int at)
    {
        int start = at, end = at;
        while (line.Gaps[start] != Gap.Wall && line[start - 1].Type is CharType.Katakana or CharType.LongMark)
        {
            start--;
        }

        do
        {
            end++;
        }
        while (line.Gaps[end] != Gap.Wall && line[end].Type is CharType.Katakana or CharType.LongMark);

        return (start, end);
    }

    /// <summary>The n-grams of a run, of up to three characters, its two ends among them.</summary>
    public static void FeaturesOf<TSink>(ref TSink sink, ReadOnlySpan<char> run)
        where TSink : struct, IFeatureSink
    {
        const char Edge = '$';
        ulong recent = Edge;
        for (int i = 0; i <= run.Length; i++)
        {
            char next = i < run.Length ? CharInfo.Fold(run[i]) : Edge;

            // However long a sound is drawn out, it says no more.
            if (next == (char)recent && next == (char)(recent >> 16))
            {
                continue;
            }

            recent = (recent << 16) | next;
            sink.Add(Slot(recent & 0xFFFF));
            sink.Add(Slot(recent & 0xFFFF_FFFF));
            sink.Add(Slot((recent & 0xFFFF_FFFF_FFFF) | (1UL << 48)));
        }
    }

    public int Odds(ReadOnlySpan<char> run)
    {
        var sum = new OddsSum(_weights);
        FeaturesOf(ref sum, run);
        return sum.Total;
    }

    private static int Slot(ulong ngram) => (int)(ngram * GoldenRatio >> (64 - FeatureBits));

    private struct OddsSum(Table<sbyte> weights) : IFeatureSink
    {
        public int Total;

        public void Add(int feature) => Total += weights[feature];
    }
}
