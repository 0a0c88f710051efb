using Kuzure.Tests.Cli;
using Kuzure.Training;

namespace Kuzure.Tests.Training;

/// <summary>
/// A made-up dictionary, corpus and set of tables, just big enough to go through the whole of training.
/// </summary>
internal static class TinyTraining
{
    private static readonly string[] Nouns = ["がっこう", "ぼうし", "こうえん", "猫", "テレビ", "ひこうき"];

    public static DefaultModelSources Write(ScratchFolder folder)
    {
        foreach (string part in (string[])["juman", "tables", "tagged", "pairs", "raw"])
        {
            Directory.CreateDirectory(folder.PathOf(part));
        }

        (string Surface, string Tag, string Lemma)[] words =
        [
            .. Nouns.Select(noun => (noun, "名詞,普通名詞,*,*", noun)),
            ("を", "助詞,格助詞,*,*", "を"), ("よ", "助詞,終助詞,*,*", "よ"), ("。", "特殊,記号,*,*", "。"),
            ("作", "動詞,*,子音動詞ラ行,語幹", "作る"), ("作る", "動詞,*,子音動詞ラ行,基本形", "作る"), ("作ろう", "動詞,*,子音動詞ラ行,意志形", "作る"),
        ];
        folder.Write(
            "juman/words.csv",
            string.Concat(words.Select(word => $"{word.Surface},0,0,5000,{word.Tag},{word.Lemma},{word.Surface},*\n")));
        folder.Write("tables/words.tsv", "すいぞくかん\t名詞,普通名詞\n");
        folder.Write("tables/noise.tsv", "long\taiueo\tー\tー\t-\t20\t19\nmark-for-u\to\tー\t-\tう\t20\t18\n");
        folder.Write("tables/forms.tsv", "short\tspelling\t,意志形$\tう$\t-\t=\t20\tform=省略意志形\n");
        folder.Write("tables/unknown.tsv", "Predicates\t子音動詞ラ行\n" + string.Concat(
            "Kanji Hiragana Katakana Letters Number Symbols Mixed Space Url Mention Hashtag Emoticon Emoji"
                .Split(' ')
                .Select(name => $"{name}\t名詞,普通名詞\n")));

        var sentences = Enumerable.Range(0, 240)
            .Select(i => (string[])[Nouns[i % 6], "を", i / 6 % 2 == 0 ? "作る" : "作ろう", i / 12 % 2 == 0 ? "よ" : "。"])
            .ToList();
        string Line(string surface)
        {
            var (_, tag, lemma) = words.First(word => word.Surface == surface);
            return $"{surface} {surface} {lemma} {tag.Replace(",", " 0 ", StringComparison.Ordinal)} 0 NIL\n";
        }

        static string Noisy(string text) => text
            .Replace("こう", "こー", StringComparison.Ordinal)
            .Replace("よ", "よー", StringComparison.Ordinal)
            .Replace("ろう。", "ろ。", StringComparison.Ordinal);

        folder.Write(
            "tagged/tiny-train.knp",
            string.Concat(sentences.Select(sentence => string.Concat(sentence.Select(Line)) + "EOS\n")));
        folder.Write("tagged/tiny-dev.knp", "not to be read");
        folder.Write("raw/chat.txt", string.Concat(sentences.Select(sentence => string.Concat(sentence) + "\n")));
        var paired = sentences.Where(sentence => sentence[0] != "ひこうき").Select(sentence => string.Concat(sentence));
        folder.Write("pairs/train.tsv", string.Concat(paired.Select(text => $"{Noisy(text)}\t{text}\n")));
        return new DefaultModelSources(folder.Root, folder.PathOf("tables"), folder.PathOf("juman"));
    }
}
