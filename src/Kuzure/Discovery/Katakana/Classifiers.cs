using Kuzure.Models;

namespace Kuzure.Discovery.Katakana;

/// <summary>What an n-gram adds to a stem's two scores. The empty n-gram holds the biases.</summary>
internal readonly record struct NgramWeights(ulong Ngram, float Verb, float Adjective);

/// <summary>
/// The two linear SVMs of a model, read in place. A feature is whether an n-gram ever follows the stem.
/// </summary>
internal sealed class Classifiers(ModelFile file)
{
    /// <summary>Holds <see cref="NgramWeights"/>, sorted by n-gram.</summary>
    public const string Section = "discovery.weights";

    /// <summary>Positive if the contexts are those of a verb's stem, or of an adjective's.</summary>
    public double Score(IEnumerable<RightContext> contexts, StemKinds kind)
    {
        var table = file.Section<NgramWeights>(Section).Span;
        double score = 0;
        foreach (var ngram in RightContext.Ngrams(contexts))
        {
            int at = table.BinarySearch(new SoughtNgram(ngram.Bits));
            if (at >= 0)
            {
                score += kind == StemKinds.Adjective ? table[at].Adjective : table[at].Verb;
            }
        }

        GC.KeepAlive(file);
        return score;
    }

    private readonly struct SoughtNgram(ulong ngram) : IComparable<NgramWeights>
    {
        public int CompareTo(NgramWeights other) => ngram.CompareTo(other.Ngram);
    }
}
