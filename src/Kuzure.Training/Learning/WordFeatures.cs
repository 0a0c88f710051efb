using Kuzure.Lexicon;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Learning;

/// <summary>
/// The features of a word by itself. They are numbered as training meets them, and folded into its entry's score.
/// </summary>
internal sealed class WordFeatures(LanguageModel languageModel, int first)
{
    private const int LongestLength = 6;

    private readonly Dictionary<ulong, int> _numbers = [];

    /// <summary>The index after the last weight.</summary>
    public int End => first + _numbers.Count;

    /// <summary>A word's features, numbering those that are new.</summary>
    public int[] Learn(Word word) =>
        [.. Hashes(word).Select(hash => _numbers.TryAdd(hash, End) ? End - 1 : _numbers[hash])];

    public float Score(Word word, float[] weights) =>
        Hashes(word).Sum(hash => _numbers.TryGetValue(hash, out int feature) ? weights[feature] : 0);

    // A bit for each type of character in a spelling.
    private static int Scripts(string key) => key.Aggregate(0, (mask, c) => mask | (1 << (int)CharInfo.TypeOf(c)));

    // The corpora have so little slang that by itself it would be learned from wrong paths alone.
    private static int SourceOf(Word plain) => (int)(plain.IsOurs ? WordSource.Table : plain.Source);

    // A word that is usually written another way (一ぴつ for 一筆) is less likely than its lemma's counts suggest.
    private static int Usualness(Word plain) => plain.Representative switch
    {
        "" => 0,
        var usual when usual.StartsWith(plain.Lemma + "/", StringComparison.Ordinal) => 1,
        _ => 2,
    };

    private FeatureHashes Hashes(Word word)
    {
        var plain = word.Plain;
        var (tag, subTag, type, form) = plain.Pos;
        var features = new FeatureHashes();
        features.Add("tag", [], tag);
        features.Add("sub-tag", [], tag, subTag);
        features.Add("form", [], tag, form);
        features.Add("type", [], type, form);
        if (plain.Source == WordSource.Placeholder)
        {
            features.Add("unknown", [], tag, subTag, type);
            features.Add("ending", [], plain.Key, form);
            features.Add("conjugates", [plain.Pos.Conjugates() ? 1 : 0]);
        }
        else
        {
            AddLexical(features, plain);
            AddGeneral(features, plain);
        }

        if (word.Variation?.Rule.Kind is { } kind)
        {
            AddVariant(features, word, kind);
        }

        return features;
    }

    // What is learned of this very word.
    private static void AddLexical(FeatureHashes features, Word plain)
    {
        var (key, (tag, subTag, _, form)) = (plain.Key, plain.Pos);
        features.Add("key", [], key);
        features.Add("key and tag", [], key, tag);
        features.Add("key and form", [], key, tag, subTag, form);
        features.Add("key and reading", [], key, tag, plain.Reading, plain.Representative);
        features.Add("lemma", [], plain.Lemma, tag, subTag);
        features.Add("lexeme", [], plain.Representative.Length > 0 ? plain.Representative : plain.Lemma, tag);
    }

    // What carries over to words that training never meets.
    private void AddGeneral(FeatureHashes features, Word plain)
    {
        var (key, (tag, subTag, _, _)) = (plain.Key, plain.Pos);
        int length = Math.Min(key.Length, LongestLength), shortLength = Math.Min(length, 4);
        int scripts = Scripts(key), source = SourceOf(plain);
        int formLevel = languageModel.FormLevel(plain), lemmaLevel = languageModel.LemmaLevel(plain);
        features.Add("shape", [scripts, length], tag);
        features.Add("source and shape", [source, scripts, length]);
        features.Add("source and tag", [source], tag, subTag);
        features.Add("source", [source]);
        features.Add("usualness", [scripts, Usualness(plain)], tag);
        features.Add("remark", [scripts, Math.Min(length, 3)], plain.Remark);
        features.Add("cost", [plain.Cost / 1000], tag);
        features.Add("source and cost", [source, plain.Cost / 2000]);
        features.Add("first", [length], key[..1], tag);
        features.Add("last", [], key[^1..], tag, subTag);
        features.Add("form level", [formLevel]);
        features.Add("lemma level", [lemmaLevel]);
        features.Add("form level and shape", [formLevel, scripts, shortLength]);
        features.Add("levels", [formLevel, lemmaLevel]);
        features.Add("commonness", [plain.Commonness]);
        features.Add("commonness and shape", [plain.Commonness, scripts, shortLength]);
        features.Add("commonness and source", [plain.Commonness, source]);
        features.Add("commonness and level", [plain.Commonness, formLevel]);
    }

    private void AddVariant(FeatureHashes features, Word word, string kind)
    {
        var plain = word.Plain;
        int lemmaLevel = languageModel.LemmaLevel(plain);
        features.Add("kind", [], kind);
        features.Add("kind and tag", [], kind, plain.Pos.Tag);
        features.Add("variant", [], kind, word.Key, word.Normal);
        features.Add("kind and length", [Math.Min(word.Key.Length, LongestLength)], kind);
        features.Add("kind and level", [lemmaLevel], kind);
        features.Add("variant's level", [lemmaLevel]);
        features.Add("variant's form level", [languageModel.FormLevel(plain), Math.Min(word.Key.Length, 4)]);
        features.Add("variant's commonness", [plain.Commonness]);
        features.Add("kind and scripts", [Scripts(plain.Key)], kind);
        features.Add("kind and source", [SourceOf(plain)], kind);
    }

    /// <summary>Features by FNV-1a, since string hashes differ from run to run and the model must not.</summary>
    private sealed class FeatureHashes : List<ulong>
    {
        private const ulong Basis = 14695981039346656037UL, Prime = 1099511628211UL;

        // No character has this value, so it keeps the parts of a feature apart.
        private const int Separator = 0x10000;

        public void Add(string template, ReadOnlySpan<int> numbers, params ReadOnlySpan<string> parts)
        {
            ulong hash = Mix(Basis, template);
            foreach (int number in numbers)
            {
                hash = (hash ^ (uint)number) * Prime;
            }

            foreach (string part in parts)
            {
                hash = Mix(hash, part);
            }

            Add(hash);
        }

        private static ulong Mix(ulong hash, string text)
        {
            foreach (char c in text)
            {
                hash = (hash ^ c) * Prime;
            }

            return (hash ^ Separator) * Prime;
        }
    }
}
