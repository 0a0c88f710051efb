using Kuzure.Variants.Phrasing;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>Counts what stands near the katakana words of a line.</summary>
internal sealed class ContextCounter(AnalysedLine line, ContextFeatures features)
{
    // Nouns further from a word than this many tokens are not its context, so that a long line takes linear time.
    private const int Reach = 32;

    private readonly Phrases _phrases = new(line);
    private readonly char[] _name = new char[(2 * WrittenWord.Longest) + 1];

    // The feature of each token that is a noun. It is filled only for a line that has katakana.
    private readonly List<int> _nouns = [];

    /// <summary>Starts on the words that the line now holds.</summary>
    public void Reset() => _nouns.Clear();

    public void Add(ContextVector context, int first, int last)
    {
        if (_nouns.Count == 0)
        {
            _phrases.Read();
            for (int i = 0; i < line.Count; i++)
            {
                _nouns.Add(line[i].IsFullNoun ? Feature(ContextFeatures.Noun, default, line.Surface(i)) : Phrases.None);
            }
        }

        for (int i = Math.Max(0, first - Reach); i < Math.Min(_nouns.Count, last + Reach); i++)
        {
            if (_nouns[i] != Phrases.None && (i < first || i > last))
            {
                context.Add(_nouns[i]);
            }
        }

        if (_phrases.Governor(last) is not Phrases.None and int governor)
        {
            var predicate = line.Lemma(governor);
            var particle = line.Surface(_phrases.Particle(last));
            context.Add(Feature(ContextFeatures.Predicate, default, predicate));
            context.Add(Feature(ContextFeatures.ParticleAndPredicate, particle, predicate));
        }
    }

    private int Feature(char kind, ReadOnlySpan<char> particle, ReadOnlySpan<char> word)
    {
        particle = particle[..Math.Min(particle.Length, WrittenWord.Longest)];
        word = word[..Math.Min(word.Length, WrittenWord.Longest)];
        _name[0] = kind;
        particle.CopyTo(_name.AsSpan(1));
        word.CopyTo(_name.AsSpan(1 + particle.Length));
        return features.Number(_name.AsSpan(0, 1 + particle.Length + word.Length));
    }
}
