using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Kuzure.Text;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Vocabulary;

/// <summary>Gathers the default model's words from JUMAN's dictionary, the project's tables and the corpora.</summary>
internal static partial class PlainWords
{
    /// <summary>The plain words, and the normal forms that are not looked up themselves.</summary>
    public static (List<Word> Words, List<Word> NormalOnly) Gather(
        List<Word> juman, Conjugations conjugations, Tables tables, IEnumerable<(TaggedWord Word, int Fold)> corpus)
    {
        List<Word> words = [.. juman.Where(IsWorthKeeping)], normalOnly = [], added = [];
        words.AddRange([.. DerivedNouns(words)]);
        AddCorpusWords(words, conjugations, corpus);

        // デス, アリガトウ: web text has these as nouns, which would keep them from being mended.
        var phrases = juman.Where(word => word is { Source: WordSource.Juman, Pos.Tag: "感動詞" or "判定詞" or "助動詞" } && word.Key.All(Kana.IsHiragana))
            .Select(word => Kana.ToKatakana(word.Key)).Where(key => key.Length > 3).Append("デス").ToHashSet();
        words.RemoveAll(word => LooksNoisy(word) || (word.IsDoubtful && phrases.Contains(word.Key)));

        // Likewise すっごい, which is すごい with a stress.
        var adjectives = juman.Where(word => word is { Source: WordSource.Juman, Pos.Tag: "形容詞" }).Select(word => word.Key).ToHashSet();
        words.RemoveAll(word => word is { IsDoubtful: true, Pos.Tag: "形容詞" or "副詞", Key: [var first, 'っ', _, _, ..] } && adjectives.Contains(first + word.Key[2..]));

        HashSet<(string, string, string, string)> dropped = [];
        foreach (var row in tables.Read("words.tsv", 2))
        {
            var pos = ParseTag(row[1]);
            foreach (string[] word in row[0].Split(' ').Select(word => Word.Fold(word).Split('／')))
            {
                string reading = word.Length > 1 ? word[1] : word[0].All(Kana.IsKana) ? Kana.ToHiragana(word[0]) : "";
                var forms = conjugations.Forms(word[0], reading, pos).Select(form => new Word(form.Key, form.Pos, word[0], form.Reading, WordSource.Table));
                switch (row[2])
                {
                    case "drop": dropped.Add((word[0], pos.Tag, pos.SubTag, pos.ConjugationType)); break;
                    case "normal": normalOnly.AddRange(forms); break;
                    case "": added.AddRange(forms); break;
                    default: throw row.Bad("the third column must be empty, drop or normal");
                }
            }
        }

        // A word of the table replaces a doubtful entry, and gives way to a certain one.
        var ours = added.Select(word => (word.Key, word.Pos)).ToHashSet();
        words.RemoveAll(word => dropped.Contains((word.Lemma, word.Pos.Tag, word.Pos.SubTag, word.Pos.ConjugationType)) || (word.IsDoubtful && ours.Contains((word.Key, word.Pos))));
        var theirs = words.Select(word => (word.Key, word.Pos, word.Lemma)).ToHashSet();
        words.AddRange(added.Where(word => theirs.Add((word.Key, word.Pos, word.Lemma))));
        normalOnly.RemoveAll(word => theirs.Contains((word.Key, word.Pos, word.Lemma)));
        return (words, normalOnly);
    }

    public static PartOfSpeech ParseTag(string tag)
    {
        string[] parts = [.. tag.Split(','), "*", "*"];
        return new PartOfSpeech(parts[0], parts[1], parts[2], "*");
    }

    /// <summary>Whether text uses a form. An adjective has over forty, and a dozen of them would be a sixth of the model.</summary>
    public static bool IsUsedForm(PartOfSpeech pos) =>
        pos.Tag is "判定詞" or "助動詞" ? !RareEvenForCopula().IsMatch(pos.ConjugationForm) : !RareForm().IsMatch(pos.ConjugationForm);

    // JUMAN makes a noun of each kanji's Chinese reading (きょう for 鏡), and lists each verb's bare stem. Text has neither.
    private static bool IsWorthKeeping(Word word) => IsUsedForm(word.Pos) && !(word.Remark == "音" && word.Key.All(Kana.IsHiragana))
        && !(word.Pos is { ConjugationForm: "語幹", Tag: "動詞" } or { ConjugationForm: "語幹", SubTag: "動詞性接尾辞" });

    // Long titles (ららぽーと) and JUMAN's own conjugated forms are spelled as they should be, whatever they hold.
    private static bool LooksNoisy(Word word) => Noisy().IsMatch(word.Key)
        && !(word.Key.Length > 4 && word.Source == WordSource.Wikipedia)
        && !(word.Source == WordSource.Juman && word.Pos.ConjugationType != "*");

    private static IEnumerable<Word> DerivedNouns(List<Word> words)
    {
        var nouns = words.Where(word => word.Pos.Tag == "名詞" && word.Source == WordSource.Juman).Select(word => word.Key).ToHashSet();
        var noun = new PartOfSpeech("名詞", "普通名詞", "*", "*");
        return words.Where(word => word is { Source: WordSource.Juman, Pos: { Tag: "動詞", ConjugationForm: "基本連用形", ConjugationType: not ("サ変動詞" or "ザ変動詞") }, Key.Length: > 1 })
            .Where(word => nouns.Add(word.Key))
            .Select(word => new Word(word.Key, noun, word.Key, word.Reading, WordSource.Derived));
    }

    private static void AddCorpusWords(List<Word> words, Conjugations conjugations, IEnumerable<(TaggedWord Word, int Fold)> corpus)
    {
        var tags = words.Select(word => word.Pos).ToHashSet();
        var known = words.Select(word => (word.Key, word.Pos.Tag, word.Pos.SubTag)).ToHashSet();
        Dictionary<(string, string, string, string), StrongBox<int>> added = [];
        foreach (var (word, fold) in corpus)
        {
            var (key, pos) = (Word.Fold(word.Surface), word.Pos);
            string lemma = pos.ConjugationType == "*" ? key : Word.Fold(word.Lemma);
            if (known.Contains((key, pos.Tag, pos.SubTag)) || !tags.Contains(pos) || pos.SubTag == "数詞" || key.Any(char.IsWhiteSpace) || key.Length > 24)
            {
                continue;
            }

            if (!added.TryGetValue((lemma, pos.Tag, pos.SubTag, pos.ConjugationType), out var folds))
            {
                // The corpus gives the reading of the form that it has, and the forms differ only in their kana endings.
                int stem = key.AsSpan().CommonPrefixLength(lemma), cut = key.Length - stem;
                string reading = word.Reading.All(Kana.IsKana) && word.Reading.Length > cut ? Kana.ToHiragana(word.Reading[..^cut] + lemma[stem..]) : "";
                var forms = conjugations.Forms(lemma, reading, pos).Where(form => IsUsedForm(form.Pos) && tags.Contains(form.Pos)).ToList();
                if (!forms.Exists(form => form.Key == key) || (pos.ConjugationType != "*" && pos.Tag is not ("動詞" or "形容詞")))
                {
                    continue;
                }

                added[(lemma, pos.Tag, pos.SubTag, pos.ConjugationType)] = folds = new StrongBox<int>();
                words.AddRange(forms.Select(form => new Word(form.Key, form.Pos, lemma, form.Reading, WordSource.Corpus) { Folds = folds }));
            }

            folds.Value |= 1 << fold;
        }
    }

    [GeneratedRegex("[ぁ-ん一-龥][ー～]|[ぁぃぅぇぉゎ]|[ァ-ヴ]～|ーー|[ぁ-ん]っっ|^[ぁ-ん]*([あいうえお])\\1\\1")]
    private static partial Regex Noisy();

    [GeneratedRegex("^(ヤ列タ系(省略)?推量形|ヤ列タ系連用タリ形|デアル列タ系(省略)?推量形|デス列タ系(省略)?推量形|.*列タ系省略推量形|デアル列基本省略推量形|基本省略推量形|音便(省略)?推量形)$")]
    private static partial Regex RareEvenForCopula();

    [GeneratedRegex("^(.*列タ系(省略)?推量形|ヤ列タ系連用タリ形|デ(アル|ス)列タ系(連用タリ|条件)形|デアル列基本省略推量形|基本省略推量形|ダ列文語条件形|デス列タ系連用テ形)$")]
    private static partial Regex RareForm();
}
