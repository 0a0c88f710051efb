using Kuzure.Text;

namespace Kuzure.Training.Vocabulary;

/// <summary>Makes the variants that forms.tsv describes, and removes the plain entries that they replace.</summary>
internal static class VariantWords
{
    // Occurrences in the chat text. A slip that occurs more often than this is some other, innocent string.
    private const int Common = 25, CommonForSlips = 150, MostForSlip = 2, LeastForLoanword = 3;

    /// <summary>Adds the variants of <paramref name="words"/> and of <paramref name="normalOnly"/> to the former.</summary>
    public static void Add(List<Word> words, List<Word> normalOnly, IReadOnlyList<FormRule> rules, IReadOnlyList<string> chat)
    {
        var byKey = words.ToLookup(word => word.Key);
        var byPos = words.Concat(normalOnly).ToLookup(word => word.Pos);
        Word? Find(string name) => Named(byKey[name.Split('/')[0]], name);
        List<Word> variants = [.. rules.SelectMany(rule => byPos.Where(group => rule.Fits(group.Key)).SelectMany(group => group).SelectMany(word => rule.Apply(word, Find)))];

        var tried = variants.Where(word => word.Departure!.Rule is { IsForCommonWords: true } or { MakesLoanwords: true } or { MakesSlips: true });
        var counts = SubstringCounts.Of(tried.SelectMany(word => (string[])[word.Key, word.Plain.Key, Usual(word.Plain)]), chat);
        var repairs = variants.Where(word => word.Departure!.Rule.MakesSlips).ToLookup(word => word.Key, word => word.Normal);
        var nativeReadings = words.Where(word => word.Source is WordSource.Juman or WordSource.Corpus && !word.Key.Any(Kana.IsKatakana)).Select(word => word.Reading).ToHashSet();
        variants.RemoveAll(word => !IsSound(word));
        variants = [.. variants.DistinctBy(word => (word.Key, word.Pos, word.Plain, word.Normal, word.Departure!.Rule.Kind))];

        var replacing = variants.Where(word => !word.Departure!.Rule.KeepsPlainEntry).ToLookup(word => word.Key);
        var replaced = words.Where(word => replacing[word.Key].Any(variant => Replaces(variant, word))).ToHashSet();
        words.RemoveAll(replaced.Contains);
        words.AddRange(variants.Where(variant => !replaced.Contains(variant.Plain)));

        bool IsSound(Word word)
        {
            var (rule, plain) = (word.Departure!.Rule, word.Plain);
            if (rule.MakesLoanwords)
            {
                // Native words and names are often in katakana too (オススメ, スモモ, サッポロ); their hiragana is no mistake.
                bool isMarked = plain.Key.Contains('ー', StringComparison.Ordinal);
                bool isForeign = plain.Source is WordSource.Juman or WordSource.Table ? isMarked || Usual(plain).All(Kana.IsKatakana)
                    : counts[plain.Key] >= LeastForLoanword && (isMarked || plain.Key.Length > 3) && !nativeReadings.Contains(word.Key);
                bool isDrawnOutWord = word.Key is [_, _, 'ー'] && nativeReadings.Contains(word.Key[..2]); // すきー
                return isForeign && !isDrawnOutWord && plain.Pos.SubTag != "人名" && !(plain.Pos.SubTag == "組織名" && nativeReadings.Contains(word.Key))
                    && (counts[word.Key] <= MostForSlip || counts[word.Key] * (isMarked ? 1 : 8) <= counts[plain.Key])
                    && !byKey[word.Key].Any(other => other.Source is WordSource.Juman or WordSource.Table && other.Representative != plain.Representative);
            }

            if (rule.MakesSlips)
            {
                return ((plain.Source == WordSource.Table && plain.Key.Length > 6) || (!plain.IsDoubtful && counts[plain.Key] >= CommonForSlips))
                    && counts[word.Key] <= (MostForSlip * (word.Key.Length > 5 ? 20 : 1)) + (counts[plain.Key] / 100)
                    && !byKey.Contains(word.Key) && repairs[word.Key].Distinct().Count() == 1;
            }

            if (rule.IsForNewSpellings && (plain.IsDoubtful || byKey[word.Key].Any(other => other.Source is WordSource.Juman or WordSource.Derived)))
            {
                return false;
            }

            return !rule.IsForCommonWords || plain.Source == WordSource.Table || (!plain.IsDoubtful && Math.Max(counts[plain.Key], counts[Usual(plain)]) >= Common);
        }
    }

    /// <summary>The one of these words that "word/tag" or "word/sub-tag" names; of a word that conjugates, the continuative form.</summary>
    public static Word? Named(IEnumerable<Word> words, string name) => words.FirstOrDefault(word =>
        (name == $"{word.Key}/{word.Pos.SubTag}" || name == $"{word.Key}/{word.Pos.Tag}") && word.Pos.ConjugationForm is "*" or "基本連用形");

    // The spelling that JUMAN holds to be the usual one, less the だ of an adjective.
    private static string Usual(Word word) => word.Representative.Split('/')[0].TrimEnd('だ') is { Length: > 0 } usual ? usual : word.Key;

    private static bool Replaces(Word variant, Word plain)
    {
        if (variant.Departure!.Rule.MakesLoanwords)
        {
            return plain.Pos.Tag == "名詞" && plain.Source != WordSource.Table;
        }

        if (plain.Pos == variant.Pos && (plain.Lemma == variant.Lemma || plain.Pos.Tag is "接尾辞" or "助詞"))
        {
            return true;
        }

        // Corpora list noisy spellings among their words, and web text makes common nouns of them whatever they are.
        bool isMisfiled = plain.Source != WordSource.Corpus && plain.Pos.SubTag == "普通名詞" && plain.Key.Length > 2 && !variant.IsDoubtful;
        return plain is { IsDoubtful: true, Source: not WordSource.Derived, Pos.ConjugationType: "*" } && (plain.Pos.Tag == variant.Pos.Tag || isMisfiled);
    }
}
