using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Segmentation;

namespace Kuzure.Tests.Analysis;

public class AnalyzerTests
{
    private static readonly string[] Lines =
    [
        "きょーがっこーはないよっ。", "すんげぇ～ｶﾞｯｺｳ行っちゃった(^o^)/ https://example.com",
        "ヌポったら東京～大阪まで３時間！！！！", "", "家族👨‍👩‍👧‍👦でワカリマシタ",
    ];

    [Fact]
    public void Noisy_words_are_found_whole_with_their_normal_forms()
    {
        var tokens = Analyzer.Default.Analyze("きょーがっこーはないよっ。");
        Assert.Equal(["きょー", "がっこー", "は", "ない", "よっ", "。"], tokens.Select(token => token.Surface));
        Assert.Equal(["きょう", "がっこう", "は", "ない", "よ", "。"], tokens.Select(token => token.Normal));
        Assert.Equal(["時相名詞", "普通名詞", "副助詞"], tokens.Take(3).Select(token => token.Pos.SubTag));
        Assert.Equal(3..7, tokens[1].Range);
    }

    [Theory]
    [InlineData("すげー速い", "すげー", "形容詞", "すごい", "すごい", false)]
    [InlineData("外を走ってたー", "走って", "動詞", "走る", "はしって", false)]
    [InlineData("ｶﾞｲﾄﾞを買う", "ｶﾞｲﾄﾞ", "名詞", "ガイド", "がいど", false)]
    [InlineData("ズモラピンが来た", "ズモラピン", "名詞", "ズモラピン", "ずもらぴん", true)]
    [InlineData("1234円です", "1234", "名詞", "1234", "せんにひゃくさんじゅうよ", true)]
    [InlineData("昨日ヌポったら消えた", "ヌポったら", "動詞", "ヌポる", "ぬぽったら", true)]
    [InlineData("全然ヌポらないよ", "ヌポら", "動詞", "ヌポる", "ぬぽら", true)]
    [InlineData("あれはヌポかったね", "ヌポかった", "形容詞", "ヌポい", "ぬぽかった", true)]
    [InlineData("テレビいらない", "テレビ", "名詞", "テレビ", "てれび", false)]
    [InlineData("カレーる", "カレー", "名詞", "カレー", "かれー", false)]
    [InlineData("見て(´・ω・`)よ", "(´・ω・`)", "特殊", "(´・ω・`)", "*", false)]
    [InlineData("@すごーい さん", "@すごーい", "名詞", "@すごーい", "*", false)]
    public void A_word_has_the_lemma_and_reading_of_its_normal_form(
        string text, string surface, string tag, string lemma, string reading, bool unknown)
    {
        var token = Assert.Single(Analyzer.Default.Analyze(text), token => token.Surface == surface);
        Assert.Equal((tag, lemma, reading, unknown), (token.Pos.Tag, token.Lemma, token.Reading, token.IsUnknown));
    }

    [Fact]
    public void A_variant_has_a_tag_of_its_own_and_that_of_its_normal_form()
    {
        var token = Analyzer.Default.Analyze("家に戻ろ")[^1];
        Assert.Equal(("省略意志形", "意志形"), (token.Pos.ConjugationForm, token.NormalPos.ConjugationForm));
    }

    [Fact]
    public void Width_does_not_change_the_analysis() => Assert.Equal(
        Analyzer.Default.Analyze("ＮＨＫで１２．５％（約３割）！").Select(token => (token.Range, token.Pos)),
        Analyzer.Default.Analyze("NHKで12.5%(約3割)!").Select(token => (token.Range, token.Pos)));

    [Fact]
    public void Each_line_of_a_text_is_analysed_as_if_alone() => Assert.Equal(
        string.Join("|\r\n|", Lines.Where(line => line.Length > 0).Select(line => Describe(Analyzer.Default, line))),
        Describe(Analyzer.Default, string.Join("\r\n", Lines.Where(line => line.Length > 0)))
            .Replace("\r\n>\r\n特殊", "\r\n", StringComparison.Ordinal));

    [Fact]
    public void A_long_line_gives_the_result_of_its_sentences() => Assert.Equal(
        string.Concat(Enumerable.Repeat("きょうがっこうはないよ。", 20_000)),
        Analyzer.Default.Normalize(string.Concat(Enumerable.Repeat("きょーがっこーはないよっ。", 20_000))));

    [Theory]
    [InlineData("ー")]
    [InlineData("あ")]
    [InlineData("ア")]
    [InlineData("あー")]
    [InlineData("っ")]
    [InlineData("ぁ")]
    [InlineData("マス")]
    [InlineData("ト☆")]
    [InlineData("(")]
    [InlineData("a")]
    [InlineData("漢")]
    public void The_lattice_of_a_long_line_of_one_thing_stays_small(string unit)
    {
        var worker = Analyzer.Default.CreateWorker();
        string text = "す" + string.Concat(Enumerable.Repeat(unit, 30_000));
        worker.Analyze(text);
        Assert.Equal(text.Length, worker[worker.Count - 1].Range.End.Value);
        Assert.InRange(worker.Builder.Lattice.Count, 1, (2 * text.Length) + 70_000);
    }

    [Fact]
    public void A_run_of_letters_is_one_word() => Assert.Equal(
        [400, 1], Analyzer.Default.Analyze(new string('a', 400) + "だ").Select(token => token.Surface.Length));

    [Fact]
    public void Eight_threads_on_one_analyzer_give_the_results_of_one()
    {
        var analyzer = Analyzer.Default.WithNames(["ヌポ"]).WithMethod(Method.Both);
        string[] alone = [.. Lines.Select(line => Describe(analyzer, line))];
        var threads = Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(
            () => Enumerable.Range(0, 1000)
                .Count(i => Describe(analyzer, Lines[i % Lines.Length]) != alone[i % Lines.Length]),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)).ToList();
        Assert.All(threads, thread => Assert.Equal(0, thread.GetAwaiter().GetResult()));
    }

    [Theory]
    [InlineData(Method.Joint)]
    [InlineData(Method.Both)]
    public void A_warm_worker_allocates_nothing(Method method)
    {
        var worker = Analyzer.Default.WithMethod(method).WithNames(["大阪"]).CreateWorker();
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (string line in Lines)
            {
                worker.Analyze(line);
                for (int i = 0; i < worker.Count; i++)
                {
                    Assert.True(worker[i].Lemma.Length + worker[i].Reading.Length + worker[i].Pos.Tag.Length > 2);
                }
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, Enumerable.Range(0, 3).Select(_ => Allocated()).Min());
    }

    [Fact]
    public void Further_analyses_differ_from_each_other_and_cover_the_text()
    {
        var worker = Analyzer.Default.CreateWorker();
        worker.Analyze("ここではきものをぬぐ");
        List<string> analyses = [];
        do
        {
            Token[] tokens = [.. Enumerable.Range(0, worker.Count).Select(i => new Token(worker[i]))];
            Assert.Equal("ここではきものをぬぐ", string.Concat(tokens.Select(token => token.Surface)));
            analyses.Add(string.Join('|', tokens.Select(token =>
                $"{token.Surface} {token.Pos} {token.Lemma} {token.Reading} {token.Normal}")));
        }
        while (analyses.Count < 10 && worker.NextBest());
        Assert.Equal(10, analyses.Distinct().Count());
    }

    [Fact]
    public void The_lattice_shows_the_chosen_path_and_its_rivals()
    {
        var edges = Analyzer.Default.Explain(Lines[0]);
        Assert.Equal(
            Analyzer.Default.Analyze(Lines[0]).Select(token => token.Normal),
            edges.Where(edge => edge.Chosen).Select(edge => edge.Normal));
        Assert.Contains(edges, edge => !edge.Chosen && edge.Margin > 0);
    }

    [Fact]
    public void The_segmenter_sums_the_same_with_vectors_and_without()
    {
        var model = Analyzer.Default.Model;
        var (segmenter, line) = (new Segmenter(model.File), new CodedLine());
        foreach (string text in Lines.Concat(["あ", "ab", "あいう"]).Where(text => text.Length > 0))
        {
            line.Text.Load(text);
            line.Encode(model.Words);
            segmenter.Score(line, vectors: true);
            short[] odds = line.Odds[..(line.Length + 1)];
            segmenter.Score(line, vectors: false);
            Assert.Equal(odds, line.Odds[..(line.Length + 1)]);
        }
    }

    [Fact]
    public void The_built_in_model_has_its_checksum() =>
        Assert.Equal("すごい", Analyzer.From(ModelFile.Embedded(verify: true)).Normalize("すごーい"));

    private static string Describe(Analyzer analyzer, string text) =>
        string.Join('|', analyzer.Analyze(text).Select(token => $"{token.Surface}>{token.Normal}{token.Pos.Tag}"));
}
