namespace Kuzure.Tests.Lexicon;

public class UserLineTests
{
    private const string IpadicTags = """
        その他,間投 フィラー 感動詞 記号,アルファベット 記号,一般 記号,括弧開 記号,括弧閉 記号,句点 記号,空白 記号,読点
        形容詞,自立 形容詞,接尾 形容詞,非自立 助詞,格助詞,一般 助詞,格助詞,引用 助詞,格助詞,連語 助詞,係助詞 助詞,終助詞
        助詞,接続助詞 助詞,特殊 助詞,副詞化 助詞,副助詞 助詞,副助詞／並立助詞／終助詞 助詞,並立助詞 助詞,連体化 助動詞 接続詞
        接頭詞,形容詞接続 接頭詞,数接続 接頭詞,動詞接続 接頭詞,名詞接続 動詞,自立 動詞,接尾 動詞,非自立 副詞,一般
        副詞,助詞類接続 名詞,サ変接続 名詞,ナイ形容詞語幹 名詞,一般 名詞,引用文字列 名詞,形容動詞語幹 名詞,固有名詞,一般
        名詞,固有名詞,人名,一般 名詞,固有名詞,人名,姓 名詞,固有名詞,人名,名 名詞,固有名詞,組織 名詞,固有名詞,地域,一般
        名詞,固有名詞,地域,国 名詞,数 名詞,接続詞的 名詞,接尾,サ変接続 名詞,接尾,一般 名詞,接尾,形容動詞語幹 名詞,接尾,助数詞
        名詞,接尾,助動詞語幹 名詞,接尾,人名 名詞,接尾,地域 名詞,接尾,特殊 名詞,接尾,副詞可能 名詞,代名詞,一般 名詞,代名詞,縮約
        名詞,動詞非自立的 名詞,特殊,助動詞語幹 名詞,非自立,一般 名詞,非自立,形容動詞語幹 名詞,非自立,助動詞語幹
        名詞,非自立,副詞可能 名詞,副詞可能 連体詞
        """;

    [Fact]
    public void Every_tag_of_ipadic_is_accepted() => Assert.All(IpadicTags.Split(' ', '\n'), tag =>
    {
        string parts = string.Join(',', tag.Split(',').Concat(["*", "*", "*"]).Take(4));
        var token = Assert.Single(With($"ぬぽぬぽる,0,0,0,{parts},*,*,ぬぽぬぽる,ヌポヌポル,ヌポヌポル").Analyze("ぬぽぬぽる"));
        Assert.False(token.IsUnknown);
    });

    [Theory]
    [InlineData("っす,10,10,100,助動詞,*,*,*,特殊・デス,基本形,っす,ッス,ッス", "そうっす", "っす", "助動詞,*", "っす", "っす")]
    [InlineData("たそ,0,0,0,名詞,接尾,人名,*,*,*,たそ,タソ,タソ", "山田たそ", "たそ", "接尾辞,名詞性名詞接尾辞", "たそ", "たそ")]
    [InlineData("ぺそ,0,0,0,名詞,接尾,助数詞,*,*,*,ぺそ,ペソ,ペソ", "3ぺそ", "ぺそ", "接尾辞,名詞性名詞助数辞", "ぺそ", "ぺそ")]
    [InlineData(
        "令和,4786,4786,8205,名詞,固有名詞,一般,*,*,*,レイワ,令和,令和,レーワ,令和,レーワ,固,*,*,*,*",
        "令和", "令和", "名詞,固有名詞", "令和", "れいわ")]
    [InlineData(
        "沼っ,0,0,0,動詞,一般,*,*,五段-ラ行,連用形-促音便,ヌマル,沼る,沼っ,ヌマッ,沼る,ヌマル,和,*,*,*,*",
        "沼らない", "沼ら", "動詞,*", "沼る", "ぬまら")]
    [InlineData(
        "崩屋,4786,4786,5000,崩屋,名詞,固有名詞,人名,姓,*,*,クズレヤ,崩れ屋,*,*,*,*,*",
        "崩屋さん", "崩屋", "名詞,人名", "崩屋", "くずれや")]
    [InlineData("崩屋,,,,人名", "崩屋さん", "崩屋", "名詞,人名", "崩屋", "*")]
    [InlineData("ヨミ;備考;単語\nｸｽﾞﾚﾔ;a, b;崩屋", "崩屋さん", "崩屋", "名詞,普通名詞", "崩屋", "くずれや")]
    [InlineData("ク\u3099ク\u3099る,,,調へ\u3099る", "ググった", "ググった", "動詞,*", "調べる", "*")]
    [InlineData("単語,品詞,読み\n崩屋,人名,くずれや", "崩屋さん", "崩屋", "名詞,人名", "崩屋", "くずれや")]
    [InlineData(
        "Visual Studio Code,固有名詞,ぶいえす", "私がVisual Studio Codeを使う",
        "Visual Studio Code", "名詞,固有名詞", "Visual Studio Code", "ぶいえす")]
    [InlineData("iPhone 15,固有名詞,あいふぉん", "ｉｐｈｏｎｅ　１５だ", "ｉｐｈｏｎｅ　１５", "名詞,固有名詞", "iPhone 15", "あいふぉん")]
    [InlineData("iPhone 15,固有名詞,あいふぉん", "iPhone15だ", "iPhone15", "名詞,固有名詞", "iPhone 15", "あいふぉん")]
    [InlineData("GitHub,固有名詞,ぎっとはぶ", "githubを使う", "github", "名詞,固有名詞", "GitHub", "ぎっとはぶ")]
    [InlineData("Apple,組織名,あっぷる\napple,名詞,りんご", "appleを食べる", "apple", "名詞,普通名詞", "apple", "りんご")]
    [InlineData("Apple,組織名,あっぷる\napple,名詞,りんご", "Appleを食べる", "Apple", "名詞,組織名", "Apple", "あっぷる")]
    public void A_line_gives_its_word_a_tag_a_lemma_and_a_reading(
        string lines, string text, string surface, string tag, string lemma, string reading)
    {
        var token = Assert.Single(With(lines).Analyze(text), token => token.Surface == surface);

        Assert.Equal((tag, lemma), ($"{token.Pos.Tag},{token.Pos.SubTag}", token.Lemma));
        Assert.True(reading == "*" || reading == token.Reading, token.Reading);
    }

    [Theory]
    [InlineData("iPhone 15,固有名詞", "15人が来た")]
    [InlineData("iPhone 15,固有名詞", "iPhone 150 iPhone ")]
    [InlineData("IT,名詞,あいてぃー,情報技術", "it is")]
    public void A_line_changes_no_other_word(string line, string text) =>
        Assert.Equal(Describe(Analyzer.Default, text), Describe(With(line), text));

    [Fact]
    public void A_header_says_which_column_is_which() =>
        Assert.Equal("ねこが好き", With("単語,正規形,メモ\nぬこ,ねこ,1,2,3,4").Normalize("ぬこが好き"));

    [Fact]
    public void A_word_with_a_space_may_have_a_normal_form() =>
        Assert.Equal("NYに行く", With("New York,地名,,NY").Normalize("New Yorkに行く"));

    [Theory]
    [InlineData("鯖,名詞,さば,,サーバー", "鯖", "サーバー")]
    [InlineData("鯖,,,,サーバー", "鯖", "サーバー")]
    [InlineData("ググる,動詞,,,検索", "ググった", "検索")]
    [InlineData("ヌポる,動詞", "ヌポれる", "ヌポる")]
    [InlineData("崩屋,4786,4786,5000,崩屋,名詞,固有名詞,人名,姓,*,*,クズレヤ,崩れ屋,*,*,*,*,*", "崩屋", "崩れ屋")]
    public void A_line_may_set_the_key_and_leave_the_text_alone(string line, string text, string key)
    {
        var token = Assert.Single(With(line).Analyze(text));

        Assert.Equal((key, text), (token.Key, token.Normal));
    }

    private static Analyzer With(string lines) => Analyzer.Default.WithWords(UserDictionary.Parse(lines.Split('\n')));

    private static IEnumerable<string> Describe(Analyzer analyzer, string text) =>
        analyzer.Analyze(text).Select(token => $"{token.Surface} {token.Normal} {token.Pos}");
}
