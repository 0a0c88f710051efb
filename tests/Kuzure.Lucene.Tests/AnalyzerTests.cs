namespace Kuzure.Lucene.Tests;

public class AnalyzerTests
{
    [Fact]
    public void Function_words_and_punctuation_are_left_out_and_leave_gaps()
    {
        using var analyzer = new KuzureAnalyzer();
        var terms = Term.Read(analyzer.GetTokenStream("text", "猫が庭を走っています。"));
        Assert.Equal([("猫", 1), ("庭", 2), ("走る", 2)], terms.Select(term => (term.Text, term.Increment)));
    }

    [Theory]
    [InlineData("", "猫 が 走る よ 。")]
    [InlineData("助詞", "猫 走る 。")]
    [InlineData("助詞-終助詞 特殊", "猫 が 走る")]
    public void A_stop_tag_is_a_whole_tag_or_one_subdivision(string stopTags, string expected) =>
        Assert.Equal(expected, Terms(new KuzureAnalyzer(Analyzer.Default, stopTags.Split(' ')), "猫が走るよ。"));

    [Fact]
    public void Latin_letters_are_folded_in_width_and_case() =>
        Assert.Equal("lucene lucene", Terms(new KuzureAnalyzer(), "Ｌｕｃｅｎｅ と LUCENE"));

    [Fact]
    public void The_words_of_the_given_analyzer_are_terms()
    {
        var words = UserDictionary.Parse(["ぽよぽ,名詞,ぽよぽ,ポヨポ"]);
        Assert.Equal("ポヨポ 見る", Terms(new KuzureAnalyzer(Analyzer.Default.WithWords(words)), "ぽよぽを見た"));
    }

    private static string Terms(KuzureAnalyzer analyzer, string text)
    {
        using (analyzer)
        {
            return string.Join(' ', Term.Read(analyzer.GetTokenStream("text", text)).Select(term => term.Text));
        }
    }
}
