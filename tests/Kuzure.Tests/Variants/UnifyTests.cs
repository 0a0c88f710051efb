using Kuzure.Variants.Rewriting;

namespace Kuzure.Tests.Variants;

public class UnifyTests
{
    private static readonly VariantFinder Long = VariantFinder.Default.WithPreferred(["サーバー"]);

    [Theory]
    [InlineData("プリンターとプリンターとプリンタ。", "プリンターとプリンターとプリンター。")]
    [InlineData("プリンタとプリンタとプリンター。", "プリンタとプリンタとプリンタ。")]
    [InlineData("作業を行う。確認を行います。試験を行なった。", "作業を行う。確認を行います。試験を行った。")]
    [InlineData("薬を取り扱う。酒を取り扱う。本は取扱わない。", "薬を取り扱う。酒を取り扱う。本は取り扱わない。")]
    [InlineData("取扱は簡単だ。取扱に注意する。取り扱いが難しい。薬を取り扱います。", "取扱は簡単だ。取扱に注意する。取扱が難しい。薬を取り扱います。")]
    [InlineData("サーバー、サーバー\r\n😀 サーバ\rサーバント\n\nオブザーバ", "サーバー、サーバー\r\n😀 サーバー\rサーバント\n\nオブザーバ")]
    [InlineData("サーバーとサーバーとサーバー。メールサーバとメールサーバとメールサーバー。", "サーバーとサーバーとサーバー。メールサーバーとメールサーバーとメールサーバー。")]
    public void Words_take_the_commonest_spelling_once_and_for_all(string text, string unified)
    {
        Assert.Equal(unified, VariantFinder.Default.Unify(text));
        Assert.Equal(unified, VariantFinder.Default.Unify(unified));
    }

    [Theory]
    [InlineData("サーバー", "サーバとサーバ。", "サーバーとサーバー。")]
    [InlineData("子ども", "子供と子供と子ども。", "子どもと子どもと子ども。")]
    [InlineData("行う", "試験を行なった。", "試験を行った。")]
    [InlineData("読み込む", "画像を読込んだ。", "画像を読み込んだ。")]
    public void A_preferred_spelling_wins_however_rare(string preferred, string text, string unified) =>
        Assert.Equal(unified, VariantFinder.Default.WithPreferred([preferred]).Unify(text));

    [Theory]
    [InlineData("サーバ", "サーバとメールサーバ。", "サーバとメールサーバ。")]
    [InlineData("メールサーバ", "サーバとメールサーバ。", "サーバーとメールサーバ。")]
    [InlineData("サーバ管理の手引", "『サーバ管理の手引』のサーバ。", "『サーバ管理の手引』のサーバー。")]
    public void Ignored_words_and_phrases_stay(string ignored, string text, string unified) =>
        Assert.Equal(unified, Long.WithIgnored([ignored]).Unify(text));

    // ◯ is prose and ● is not. The first fence marks the text as Markdown.
    [Theory]
    [InlineData("◯の `●` と ``a ` ●`` は◯")]
    [InlineData("`a\n●` の◯")]
    [InlineData("`a\n\n◯")]
    [InlineData("[◯](docs/●(1).md#●) の◯")]
    [InlineData("[a]: /wiki/●\n\n◯")]
    [InlineData("https://example.com/●の設定 と <https://example.com/?q=●> の◯")]
    [InlineData("https://example.com/aの◯")]
    [InlineData("<img src=\"●.png\">◯<code>●</code>\n<pre>\n●\n</pre>◯")]
    [InlineData("````md\n```\n●\n```\n````\n◯")]
    [InlineData("> ~~~\n> ●\n> ~~~\n> ◯")]
    [InlineData("◯\n\n    ●\n\n\t●\n◯")]
    [InlineData("- ◯\n\n    ◯\n\n      ●\n- ```\n  ●\n  ```\n◯")]
    public void Code_and_addresses_are_left_alone(string pattern)
    {
        string text = $"---\nslug: ●\n---\n```\n```\n{pattern}".Replace("●", "サーバ");

        Assert.Equal(text.Replace("◯", "サーバー"), Long.Unify(text.Replace("◯", "サーバ")));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    [InlineData("c")]
    [InlineData("d")]
    public void Rewriting_that_goes_round_ends_alike_wherever_it_starts(string line)
    {
        Settling.Run(() => [line], () => line = line switch { "a" => "d", "d" => "c", "c" => "b", _ => "d" });

        Assert.Equal("b", line);
    }

    [Fact]
    public void Unifying_any_text_twice_changes_nothing_more()
    {
        string[] pieces =
        [
            "サーバ", "サーバー", "プリンタ", "プリンター", "ー", "・", "ｻｰﾊﾞ", "問合せ", "問い合わせ", "行なった", "行う", "取扱い", "取り扱う",
            "子ども", "子供", "皮", "フ",
            "を", "の", "は", "。", " ", "\n", "`", "```", "](", ")", "<a ", ">", "http://", "（", "😀", "\uD800", "\u3099",
        ];
        var random = new Random(6);
        for (int round = 0; round < 200; round++)
        {
            string once = VariantFinder.Default.Unify(string.Concat(random.GetItems(pieces, 40)));
            Assert.Equal(once, VariantFinder.Default.Unify(once));
        }
    }
}
