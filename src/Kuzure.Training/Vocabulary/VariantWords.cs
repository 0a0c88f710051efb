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
        variants.RemoveAll(word => !IsSound(word));
        variants = [.. variants.DistinctBy(word => (word.Key, word.Pos, word.Plain, word.Normal, word.Departure!.Rule.Kind))];

        var replacing = variants.Where(word => !word.Departure!.Rule.KeepsPlainEntry).ToLookup(word => word.Key);
        words.RemoveAll(word => replacing[word.Key].Any(variant => Replaces(variant, word)));
        words.AddRange(variants);

        bool IsSound(Word word)
        {
            var (rule, plain) = (word.Departure!.Rule, word.Plain);
            if (rule.MakesLoanwords)
            {
                // Native words are often in katakana too (オススメ, ネコ); their hiragana is no mistake.
                bool isJumans = plain.Source is WordSource.Juman or WordSource.Table;
                return (isJumans ? Usual(plain).All(c => !Kana.IsHiragana(c)) : counts[plain.Key] >= LeastForLoanword)
                    && (counts[word.Key] <= MostForSlip || counts[word.Key] * (word.Key.Contains('ー', StringComparison.Ordinal) ? 1 : 8) <= counts[plain.Key])
                    && !byKey[word.Key].Any(other => other.Source is WordSource.Juman or WordSource.Table && other.Representative != plain.Representative);
            }

            if (rule.MakesSlips)
            {
                return !plain.IsDoubtful && counts[plain.Key] >= CommonForSlips && counts[word.Key] <= MostForSlip + (counts[plain.Key] / 2000)
                    && !byKey.Contains(word.Key) && repairs[word.Key].Distinct().Count() == 1;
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

        // Corpora and web text put noisy spellings among their words, under all sorts of tags.
        return plain.IsDoubtful && plain.Source != WordSource.Derived && (plain.Pos.Tag == variant.Pos.Tag || (plain.Key.Length > 2 && !variant.IsDoubtful && plain.Pos.SubTag == "普通名詞" && plain.Source != WordSource.Corpus))
            && plain.Pos.ConjugationType == "*"
            || (plain.Pos == variant.Pos && (plain.Lemma == variant.Lemma || plain.Pos.Tag is "接尾辞" or "助詞"));
    }
}
