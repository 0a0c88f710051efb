using System.Globalization;
using System.Text.Json;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Text;

public class SentenceTests
{
    [Theory]
    [InlineData("雨だ。|傘を持とう。")]
    [InlineData("「寒いね。帰ろう。」と言った。|外は雪だ。")]
    [InlineData("3.5倍になった。|驚いた。")]
    [InlineData("着いたよ😊|今どこ？|駅だよ。")]
    [InlineData("モーニング娘。の曲が好きだ。|よく聴く。")]
    [InlineData("それは無理だわｗｗ|でも行きたい")]
    [InlineData("ほんと！！！？ |知らなかった。。。|ごめん")]
    [InlineData("よろしく(^o^)/|また明日♪|おやすみ（笑）|じゃあね")]
    [InlineData("すごい！と思った。|行く？って聞いた。")]
    [InlineData("今日は🍣を食べた")]
    [InlineData("ラーメン🍜食べた")]
    [InlineData("勝った:tada:|次は12:30:00だ")]
    [InlineData("😊おはよう")]
    [InlineData("楽しい！ #旅行 https://example.com/a?b=1")]
    [InlineData("Node.jsとYahoo!ニュースと設定.txtを見た。|よい。")]
    [InlineData("手法を示す．|結果は３．５である．")]
    [InlineData("彼は「寒い。|外は「雪。雨。」だ。|帰る。")]
    [InlineData("「帰ろう。」|彼は言った。")]
    [InlineData("「え！」|「何？」")]
    [InlineData("東京（首都。人が多い。）へ行く。|遠い。")]
    [InlineData("100wの電球とwindowを買った")]
    [InlineData("一行目\r\n\n|二行目。|続き\n")]
    public void Sentences_end_where_a_reader_would_end_them(string marked)
    {
        string[] sentences = marked.Split('|');
        Assert.Equal(sentences, Analyzer.Default.SplitSentences(string.Concat(sentences)));
    }

    [Fact]
    public void No_sentence_ends_inside_a_users_word()
    {
        const string Line = "そら。まめ食堂に行く。";
        Assert.Equal(2, Analyzer.Default.SplitSentences(Line).Count);
        Assert.Single(Analyzer.Default.WithNames(["そら。まめ食堂"]).SplitSentences(Line));
    }

    [Fact]
    public void Brackets_far_apart_are_no_pair()
    {
        string line = "（" + string.Concat(Enumerable.Repeat("雨が降る。", 100)) + "1）晴れる。";
        Assert.Equal(101, Analyzer.Default.SplitSentences(line).Count);
    }

    [Fact]
    public void Any_text_is_split_between_graphemes_with_nothing_lost()
    {
        string[] pieces =
        [
            "雨", "だ", "と", "。", "！", "?", "w", "「", "」", "(", ")", "\"", "😊", "\uD83D", "\u0301", "\u200D", "ﾞ",
            "\uFE0F", "\U000E0100", "🏽", "(^^)", " ", "\n", "\r", ".", "・", "笑", "#", "Yahoo", "ー", "𠮷",
        ];
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(12)));
            int[] starts = StringInfo.ParseCombiningCharacters(text);
            int at = 0;
            foreach (string sentence in Analyzer.Default.SplitSentences(text))
            {
                Assert.True(sentence.Length > 0 && starts.Contains(at), JsonSerializer.Serialize(text));
                Assert.Equal(text.Substring(at, sentence.Length), sentence);
                at += sentence.Length;
            }

            Assert.Equal(text.Length, at);
        }
    }

    [Fact]
    public void Each_sentence_is_an_object_with_its_line_and_its_own_offsets()
    {
        var rows = Objects("雨だ。 傘だ。\n\n晴れ\n");
        Assert.Equal(["1雨だ。 ", "1傘だ。", "2", "3晴れ"], rows.Select(row => Members(row, "line", "text")));
        Assert.Equal("01", Members(rows[1].GetProperty("tokens")[0], "start", "end"));
    }

    [Fact]
    public void A_record_is_repeated_for_each_sentence()
    {
        var rows = Objects("id,本文\n7,雨だ。傘だ。\n", "--column", "本文");
        Assert.Equal(["2雨だ。", "2傘だ。"], rows.Select(row => Members(row, "line", "text")));
        Assert.All(rows, row => Assert.Equal("7", Members(row.GetProperty("row"), "id")));
        rows = Objects("""{"text":"雨だ。傘だ。","id":7}""", "--field", "text");
        Assert.Equal(["71雨だ。", "71傘だ。"], rows.Select(row => Members(row, "id", "line", "text")));
    }

    [Theory]
    [InlineData("wakati", "雨 だ 。\n傘 だ 。\n")]
    [InlineData("mecab", "EOS\n傘\t")]
    [InlineData("conllu", "# sent_id = 1-s2\n# text = 傘だ。\n")]
    public void Other_formats_print_a_sentence_as_they_do_a_line(string format, string part)
    {
        var run = CliRun.WithInput("雨だ。傘だ。\n", "analyze", "--sentences", "--format", format);
        Assert.Contains(part, run.Output, StringComparison.Ordinal);
    }

    private static JsonElement[] Objects(string input, params string[] options) =>
    [
        .. CliRun.WithInput(input, ["analyze", "--sentences", "--format", "jsonl", .. options]).Lines
            .Select(line => JsonSerializer.Deserialize<JsonElement>(line)),
    ];

    private static string Members(JsonElement row, params string[] names) =>
        string.Concat(names.Select(row.GetProperty));
}
