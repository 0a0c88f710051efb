using Kuzure.Lexicon;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.NoisyForms;

/// <summary>Makes the variants that forms.tsv describes, and removes the plain entries that they replace.</summary>
internal static class VariantWords
{
    // A shorter noun from web text that is spelled like a variant may well be a word of its own.
    private const int ShortestMisfiledNoun = 3;

    /// <summary>Adds the variants of the words, and of the normal forms that are not looked up, to the words.</summary>
    public static void Add(
        List<Word> words, List<Word> normalOnly, IReadOnlyList<FormRule> rules, IReadOnlyList<string> chat)
    {
        var byKey = words.ToLookup(word => word.Key);
        var byPos = words
            .Where(word => word.Source != WordSource.HalfKana)
            .Concat(normalOnly)
            .ToLookup(word => word.Pos);
        Word? Find(string name) => byKey[name.Split('/')[0]].Named(name);
        var proposed = rules
            .SelectMany(rule => byPos.Where(sameTag => rule.Fits(sameTag.Key))
                .SelectMany(sameTag => sameTag)
                .SelectMany(word => rule.Apply(word, Find)))
            .ToList();

        var variants = proposed
            .Where(new VariantFilter(words, byKey, proposed, chat).Accepts)
            .DistinctBy(word => (word.Key, word.Pos, word.Plain, word.Normal, word.Variation!.Rule.Kind))
            .ToList();

        var replacing = variants.Where(word => !word.Variation!.Rule.KeepsPlainEntry).ToLookup(word => word.Key);
        var replaced = words.Where(word => replacing[word.Key].Any(variant => Replaces(variant, word))).ToHashSet();
        words.RemoveAll(replaced.Contains);
        words.AddRange(variants.Where(variant => !replaced.Contains(variant.Plain)));
    }

    private static bool Replaces(Word variant, Word plain)
    {
        if (variant.Variation!.Rule.MakesLoanwords)
        {
            return plain.Pos.Tag == JumanTag.Noun && !plain.IsOurs;
        }

        bool isFunctionWord = plain.Pos.Tag is JumanTag.Suffix or JumanTag.Particle;
        if (plain.Pos == variant.Pos && (plain.Lemma == variant.Lemma || isFunctionWord))
        {
            return true;
        }

        // Corpora list noisy spellings among their words, and web text makes common nouns of them whatever they are.
        bool mayBeNoise = plain.IsDoubtful && plain.Source != WordSource.Derived && !plain.Pos.Conjugates();
        bool isMisfiled = plain.Source != WordSource.Corpus
            && plain.Pos.SubTag == JumanSubTag.CommonNoun
            && plain.Key.Length >= ShortestMisfiledNoun
            && !variant.IsDoubtful;
        return mayBeNoise && (plain.Pos.Tag == variant.Pos.Tag || isMisfiled);
    }
}
