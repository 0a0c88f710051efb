namespace Kuzure.Tests.Discovery;

public class WordFinderTests
{
    private static readonly WordFinder Finder = new(Analyzer.Default);

    [Theory]
    [InlineData("ぬぽ", Sentences.Ra, "ぬぽる,動詞-子音動詞ラ行,ぬぽる")]
    [InlineData("ぞげぺ", Sentences.Vowel, "ぞげぺる,動詞-母音動詞,ぞげぺる")]
    [InlineData("ぬぽ", Sentences.Adjective, "ぬぽい,形容詞-イ形容詞アウオ段,ぬぽい")]
    [InlineData("残業", Sentences.Ra, "残業る,動詞-子音動詞ラ行,ざんぎょうる")]
    [InlineData("鮫", Sentences.Ra, "鮫る,動詞-子音動詞ラ行")]
    [InlineData("zog", Sentences.Ra, "zogる,動詞-子音動詞ラ行")]
    [InlineData("ｚｏｇ", Sentences.Adjective, "zogい,形容詞-イ形容詞アウオ段")]
    [InlineData("鮫ポ", Sentences.Ra, "鮫ポる,動詞-子音動詞ラ行")]
    [InlineData("ヌポ", Sentences.Ra, "ヌポる,動詞-子音動詞ラ行,ぬぽる")]
    [InlineData("ヌポ", "す。 した さないで しました すのか", "ヌポす,動詞-子音動詞サ行,ぬぽす")]
    [InlineData("ヌポつ", "く。 いた かないで きました いてる", "ヌポつく,動詞-子音動詞カ行,ぬぽつく")]
    [InlineData("ヌポ", "む。 んだ まないで みました んでる", "ヌポむ,動詞-子音動詞マ行,ぬぽむ")]
    [InlineData("ヌポ", "ぐ。 いだ がないで ぎました いでる", "ヌポぐ,動詞-子音動詞ガ行,ぬぽぐ")]
    public void A_stem_in_any_script_is_found_with_its_row(string stem, string endings, string line) =>
        Assert.Equal([line], Entries(Sentences.OfStem(stem, endings)));

    [Theory]
    [InlineData("ゾゲミ", "ゾゲミ,名詞-普通名詞,ぞげみ")]
    [InlineData("ｿﾞｹﾞﾐ", "ゾゲミ,名詞-普通名詞,ぞげみ")]
    [InlineData("ぬぽみ", "ぬぽみ,名詞-普通名詞,ぬぽみ")]
    [InlineData("鮫テロ", "鮫テロ,名詞-普通名詞")]
    [InlineData("ヌポ充", "ヌポ充,名詞-普通名詞")]
    [InlineData("鮫雲", "鮫雲,名詞-普通名詞")]
    [InlineData("Zog.js", "Zog.js,名詞-普通名詞")]
    public void A_noun_in_any_script_is_found_whole(string noun, string line) =>
        Assert.Equal([line], Entries(Sentences.OfNoun(noun)));

    [Theory]
    [InlineData("さんが来た さんの話 が来た の話 は元気", "人名")]
    [InlineData("した する が好き の話 を見た", "サ変名詞")]
    public void What_follows_a_noun_tells_its_tag(string followers, string subTag) =>
        Assert.Equal(subTag, Assert.Single(Find(Sentences.OfStem("ゾゲミ", followers))).Pos.SubTag);

    [Theory]
    [InlineData("学校")]
    [InlineData("温泉旅行計画")]
    [InlineData("野球部")]
    [InlineData("チョコレートカレー")]
    [InlineData("猫の写真")]
    [InlineData("そういうの")]
    [InlineData("この鮫")]
    [InlineData("がっこー")]
    [InlineData("チョコレーート")]
    [InlineData("@zogemi")]
    [InlineData("15km")]
    public void A_known_word_a_compound_a_phrase_or_a_noisy_spelling_is_no_new_noun(string noun) =>
        Assert.Empty(Find(Sentences.OfNoun(noun)));

    [Theory]
    [InlineData("ゲーム", "する。 した してる しました しない されてる")]
    [InlineData("テレビみ", "る。 た てる ました ない")]
    [InlineData("雨降", Sentences.Ra)]
    [InlineData("猫にな", Sentences.Ra)]
    [InlineData("遊んで", "る。 た るよ ました ない")]
    [InlineData("ぬぽ", "る。 るよ るね る！ るから")]
    public void A_phrase_a_form_or_a_string_with_one_ending_is_no_new_predicate(string stem, string endings) =>
        Assert.Empty(Finder.Find(Sentences.OfStem(stem, endings), DiscoveryKinds.Predicates));

    [Fact]
    public void A_compound_or_a_form_gives_way_to_the_new_word_in_it()
    {
        string[] lines =
        [
            .. Sentences.OfNoun("ゾゲミ"),
            .. Sentences.OfNoun("ゾゲミ選手"),
            .. Sentences.OfNoun("ゾゲミ料理"),
            .. Sentences.OfStem("ぬぽ", Sentences.Ra),
            .. Sentences.OfStem("ぬぽられ", Sentences.Vowel),
            .. Sentences.OfNoun("ぬぽること"),
        ];
        Assert.Equal(["ぬぽる", "ゾゲミ"], Find(lines).Select(word => word.Lemma).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Copies_of_a_line_add_to_the_count_and_not_to_the_evidence()
    {
        string[] copies = [.. Enumerable.Repeat((string[])["ゾゲミが好き", "ゾゲミを買う"], 50).SelectMany(pair => pair)];
        Assert.Empty(Find(copies));
        Assert.Equal(105, Assert.Single(Find([.. copies, .. Sentences.OfNoun("ゾゲミ")])).Count);
    }

    [Fact]
    public void A_larger_text_needs_more_uses()
    {
        string[] uses = ["これはヌポる。", "鮫テロが好き", "鮫テロを買う", "鮫テロの話"];
        Assert.Equal(2, Find(uses).Count);
        Assert.Empty(Find([.. uses, .. Enumerable.Repeat("今日はいい天気ですね。", 10_000)]));
    }

    [Fact]
    public void A_known_word_in_katakana_is_marked()
    {
        var words = Find([.. Sentences.Of("ムズカシ", Sentences.Adjective), .. Sentences.Of("ヌポ", Sentences.Adjective)]);
        Assert.Equal([("ヌポい", null), ("ムズカシい", "むずかしい")], words.Select(word => (word.Lemma, word.KnownAs)).Order());
    }

    [Fact]
    public void Known_words_are_listed_when_asked_for()
    {
        var counts = new DiscoveryCounts();
        counts.Add(string.Join('\n', [.. Sentences.OfNoun("学校"), .. Sentences.OfStem("走", Sentences.Ra)]));
        var lemmas = Finder.Find(counts, DiscoveryKinds.All, includeKnown: true).Select(word => word.Lemma);
        Assert.Superset(new HashSet<string> { "学校", "走る" }, lemmas.ToHashSet());
    }

    [Fact]
    public void The_words_found_are_analysed_whole_and_are_new_no_more()
    {
        string[] lines = [.. Sentences.OfNoun("鮫テロ"), .. Sentences.OfStem("ヌポつ", "く。 いた かないで きました")];
        var analyzer = Analyzer.Default.WithWords(UserDictionary.Parse(Entries(lines)));
        Assert.Equal(["鮫テロ", "に", "ヌポつく"], analyzer.Analyze("鮫テロにヌポついた").Select(token => token.Lemma));
        Assert.Empty(new WordFinder(analyzer).Find(lines, DiscoveryKinds.All));
    }

    [Fact]
    public void Odd_text_gives_the_same_words_on_any_number_of_threads()
    {
        var random = new Random(1);
        string[] pieces = [.. "ぬぽ ゾゲ ｿﾞ 鮫 𠮷 \uD842 zog . ー っ る った が を の い く 😀 @a ㌔ \u3099 々 \t".Split(' ')];
        string[] lines = [.. Enumerable.Range(0, 3000).Select(_ => string.Concat(random.GetItems(pieces, 8)))];
        Assert.NotEmpty(Words(threads: 1));
        Assert.Equal(Words(threads: 1), Words(threads: 4));

        List<(string, double, long, string)> Words(int threads) =>
        [
            .. new WordFinder(Analyzer.Default) { Threads = threads }.Find(lines, DiscoveryKinds.All)
                .Select(word => (word.Lemma, word.Score, word.Count, word.Example)),
        ];
    }

    private static IReadOnlyList<FoundWord> Find(string[] lines) => Finder.Find(lines, DiscoveryKinds.All);

    private static IEnumerable<string> Entries(string[] lines) =>
        Find(lines).Select(word => word.ToUserDictionaryLine());
}
