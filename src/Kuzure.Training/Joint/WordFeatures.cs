using Kuzure.Lexicon;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Joint;

/// <summary>The features of a word by itself. They are numbered as training meets them, and folded into its entry's score.</summary>
internal sealed class WordFeatures(LanguageModel languageModel, int first)
{
    private readonly Dictionary<ulong, int> _numbers = [];

    /// <summary>The index after the last weight.</summary>
    public int End => first + _numbers.Count;

    /// <summary>A word's features, numbering those that are new.</summary>
    public int[] Learn(Word word) => [.. Hashes(word).Select(hash => _numbers.TryAdd(hash, End) ? End - 1 : _numbers[hash])];

    public float Score(Word word, float[] weights) => Hashes(word).Sum(hash => _numbers.TryGetValue(hash, out int feature) ? weights[feature] : 0);

    // FNV-1a, since string hashes differ from run to run and the model must not.
    private static ulong Hash(int template, int number, params ReadOnlySpan<string> parts)
    {
        ulong hash = 14695981039346656037UL ^ ((ulong)template << 32) ^ (uint)number;
        foreach (string part in parts)
        {
            foreach (char c in part)
            {
                hash = (hash ^ c) * 1099511628211UL;
            }

            hash = (hash ^ 0x10000) * 1099511628211UL;
        }

        return hash;
    }

    private List<ulong> Hashes(Word word)
    {
        var plain = word.Plain;
        var (key, (tag, sub, type, form)) = (plain.Key, plain.Pos);
        List<ulong> hashes = [Hash(0, 0, tag), Hash(1, 0, tag, sub), Hash(2, 0, tag, form), Hash(3, 0, type, form)];
        int length = Math.Min(key.Length, 6), scripts = key.Aggregate(0, (mask, c) => mask | (1 << (int)CharInfo.TypeOf(c))), source = (int)plain.Source;
        int formLevel = languageModel.FormLevel(word), lemmaLevel = languageModel.LemmaLevel(word);
        if (plain.Source == WordSource.Placeholder)
        {
            hashes.AddRange([Hash(4, 0, tag, sub, type), Hash(5, 0, key, form), Hash(6, 0, type == "*" ? "" : "conjugates")]);
        }
        else
        {
            // A word that is usually written another way (一ぴつ for 一筆) is less likely than its lemma's counts suggest.
            int usual = plain.Representative.Length == 0 ? 0 : plain.Representative.StartsWith(plain.Lemma + "/", StringComparison.Ordinal) ? 1 : 2;
            hashes.AddRange([
                Hash(7, 0, key), Hash(8, 0, key, tag), Hash(9, 0, key, tag, sub, form), Hash(10, 0, key, tag, plain.Reading, plain.Representative), Hash(11, 0, plain.Lemma, tag, sub),
                Hash(12, 0, plain.Representative.Length > 0 ? plain.Representative : plain.Lemma, tag),
                Hash(13, (scripts << 3) | length, tag), Hash(14, (source << 12) | (scripts << 3) | length), Hash(15, source, tag, sub), Hash(16, source),
                Hash(17, (scripts << 2) | usual, tag), Hash(18, (scripts << 3) | Math.Min(length, 3), plain.Remark),
                Hash(19, plain.Cost / 1000, tag), Hash(20, ((plain.Cost / 2000) << 4) | source), Hash(21, length, key[..1], tag), Hash(22, 0, key[^1..], tag, sub),
                Hash(23, formLevel), Hash(24, lemmaLevel), Hash(25, (formLevel << 12) | (scripts << 3) | Math.Min(length, 4)), Hash(26, (formLevel << 3) | lemmaLevel)]);
        }

        if (word.Departure?.Rule.Kind is { } kind)
        {
            hashes.AddRange([
                Hash(27, 0, kind), Hash(28, 0, kind, tag), Hash(29, 0, kind, word.Key, word.Normal), Hash(30, Math.Min(word.Key.Length, 6), kind),
                Hash(31, lemmaLevel, kind), Hash(32, lemmaLevel), Hash(33, scripts, kind), Hash(34, source, kind)]);
        }

        return hashes;
    }
}
