using Kuzure.Keys;
using Kuzure.Models;
using Kuzure.Tests.Mecab;

namespace Kuzure.Tests.Keys;

public class KeyTests
{
    private static readonly string[][] Sets = [.. File.ReadLines("Keys/keys.tsv")
        .Where(line => line is [not '#', ..])
        .Select(line => line.Split('\t'))];

    // A set cannot have one key if the analyser splits only some of its spellings (お|勧め, オススメ).
    [Fact]
    public void Nearly_every_set_of_spellings_has_one_key()
    {
        string[][] sets = [.. Sets.Where(set => set[2] == "same").Select(KeysOf)];
        var failed = sets.Where(keys => keys.Length > 1).Select(keys => string.Join('/', keys))
            .ToLookup(keys => keys.Contains('+', StringComparison.Ordinal));
        Assert.True(failed[false].Count() <= 1, $"keys differ: {string.Join(' ', failed[false])}");
        Assert.True(failed[true].Count() <= 2, $"splits differ: {string.Join(' ', failed[true])}");
    }

    [Fact]
    public void Different_words_never_share_a_key() => Assert.All(
        Sets.Where(set => set[2] == "different"),
        set => Assert.Equal(set[1].Split('/').Length, KeysOf(set).Length));

    [Theory]
    [InlineData("[から揚げ]を食べた", "唐揚げ")]
    [InlineData("[沢山]ある", "たくさん")]
    [InlineData("[メーク]が濃い", "メイク")]
    [InlineData("[ｙｏｕｔｕｂｅ]を見る", "YouTube")]
    [InlineData("部屋が[綺麗で]いい", "綺麗")]
    [InlineData("漢字が[読めた]", "読む")]
    [InlineData("空港まで[いって]", "行く")]
    [InlineData("友達に[あって]きた", "会う")]
    [InlineData("予定が[あって]行けない", "ある")]
    [InlineData("犬を[かって]いる", "飼う")]
    [InlineData("[はし]", "はし")]
    [InlineData("お[勧め]の店", "おすすめ", "オススメ")]
    [InlineData("[三千五百]円", "3500")]
    [InlineData("[https://example.com/Aa]", "https://example.com/Aa")]
    public void A_key_is_the_usual_spelling_of_the_word_that_is_meant(string line, params string[] expected)
    {
        int start = line.IndexOf('[', StringComparison.Ordinal);
        var tokens = Analyzer.Default.Analyze(line.Replace("[", "").Replace("]", ""));
        Assert.Contains(tokens.First(token => token.Range.End.Value > start).Key, expected);
    }

    [Theory]
    [InlineData("1,000", "1000")]
    [InlineData("3万5千", "35000")]
    [InlineData("1.5億", "150000000")]
    [InlineData("二〇二四", "2024")]
    [InlineData("007", "007")]
    [InlineData("1,2", "")]
    [InlineData("二三", "")]
    [InlineData("数十", "")]
    [InlineData("十百", "")]
    [InlineData("万", "")]
    [InlineData("99999999999999999999兆", "")]
    public void A_number_is_written_in_digits_only_if_it_is_exactly_one(string word, string expected)
    {
        char[] key = new char[NumberKey.Longest];
        Assert.Equal(expected, new string(key, 0, NumberKey.Write(word, key)));
    }

    [Fact]
    public void A_key_is_the_same_at_every_level()
    {
        const string Line = "すげぇ～、ネコ見てるとｶﾜｲｲって思っちゃう";
        string Keys(Level level) =>
            string.Join(' ', Analyzer.Default.WithLevel(level).Analyze(Line).Select(t => t.Key));
        Assert.Equal([Keys(Level.Standard), Keys(Level.Standard)], [Keys(Level.None), Keys(Level.Spelling)]);
    }

    [Fact]
    public void A_user_dictionary_sets_a_key_and_a_users_name_keeps_its_own()
    {
        var words = UserDictionary.Parse(["ヌポる,動詞,,,調べる", "ぬこ,名詞,,,猫"]);
        var tokens = Analyzer.Default.WithWords(words).WithNames(["ネコ"]).Analyze("ネコがぬこをヌポった");
        Assert.Equal(["ネコ", "が", "猫", "を", "調べる"], tokens.Select(token => token.Key));
    }

    [Fact]
    public void Every_token_of_any_model_has_a_key()
    {
        const string Line = "\uFE0F \uD83D ﾞ\n*、𠮷っっ猫ーabc";
        Analyzer[] analyzers = [Analyzer.Default, TinyDictionary.Analyzer];
        Assert.All(analyzers.SelectMany(analyzer => analyzer.Analyze(Line)), token => Assert.NotEmpty(token.Key));
    }

    [Fact]
    public void A_worker_gives_keys_with_no_allocation()
    {
        var worker = Analyzer.Default.CreateWorker();
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            worker.Analyze("ネコと空港までいって、ヌポヌポ1,000円のお勧めをＰＣで見た");
            for (int i = 0; i < worker.Count; i++)
            {
                _ = worker[i].Key;
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, Enumerable.Range(0, 3).Select(_ => Allocated()).ToList()[^1]);
    }

    [Theory]
    [InlineData("大好き", "大|好き")]
    [InlineData("ホットケーキミックスレシピ", "ホットケーキ|ミックス|レシピ", "ホット|ケーキ|ミックス|レシピ")]
    [InlineData("コミュニケーション", "")]
    [InlineData("トランプ", "")]
    [InlineData("おすすめ", "")]
    [InlineData("", "")]
    public void A_compound_is_cut_into_words(string word, params string[] expected) =>
        Assert.Contains(string.Join('|', WordParts.Split(word).Select(part => word[part])), expected);

    [Fact]
    public void The_built_in_table_is_sound() =>
        Assert.True(ModelFile.Embedded(KeyTable.Resource, verify: true).Has(KeyTable.SlotsSection));

    // The distinct keys of a set's spellings in its line.
    private static string[] KeysOf(string[] set)
    {
        int start = set[0].IndexOf('{', StringComparison.Ordinal);
        string InSlot(string word) => string.Join('+', Analyzer.Default.Analyze(set[0].Replace("{}", word))
            .Where(token => token.Range.Start.Value < start + word.Length && token.Range.End.Value > start)
            .Select(token => token.Key));
        return [.. set[1].Split('/').Select(InSlot).Distinct()];
    }
}
