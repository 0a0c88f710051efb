using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training.Corpora;
using Kuzure.Training.Teaching;

namespace Kuzure.Tests.Editing;

public class TeachingTests
{
    private static readonly TextPair[] Pairs =
    [
        new("うちのぬこがかわいい", "うちのねこがかわいい"),
        new("ぬこを飼いたい", "ねこを飼いたい"),
        new("黒いぬこに会った", "黒いねこに会った"),
        new("明日ならおけまる", "明日ならオッケー"),
        new("おけまる、すぐ行く", "オッケー、すぐ行く"),
        new("手伝ってくれてあざまる", "手伝ってくれてありがとうございます"),
        new("りょ、あとで送る", "了解、あとで送る"),
        new("この曲すこ", "この曲好き"),
        new("ワイは行かない", "私は行かない"),
        new("楽ιい一日だった", "楽しい一日だった"),
        new("わたιも行く", "わたしも行く"),
        new("おいιいパン", "おいしいパン"),
        new("少ι待って", "少し待って"),
        new("今日は晴れです", "今日は晴れです"),
    ];

    private static readonly Analyzer OnTop = Open(TaughtModel.OnTop(ModelFile.Embedded(), Pairs, _ => { }));
    private static readonly Analyzer Alone = Open(TaughtModel.Alone(ModelFile.Embedded(), Pairs, _ => { }));

    [Theory]
    [InlineData("公園でぬこと遊んだ", "公園でねこと遊んだ")]
    [InlineData("白いぬこです", "白いねこです")]
    [InlineData("その時間でおけまるです", "その時間でオッケーです")]
    [InlineData("昨日はあざまる！", "昨日はありがとうございます！")]
    [InlineData("りょです", "了解です")]
    [InlineData("その考え方すこだ", "その考え方好きだ")]
    [InlineData("ワイも食べる", "私も食べる")]
    [InlineData("うれιい話", "うれしい話")]
    public void Taught_spellings_are_applied_in_new_sentences(string typed, string normal)
    {
        Assert.Equal(normal, OnTop.Normalize(typed));
        Assert.Equal(normal, OnTop.WithLevel(Level.Spelling).Normalize(typed));
        Assert.Equal(normal, Alone.Normalize(typed));
    }

    [Theory]
    [InlineData("死ぬことは怖い")]
    [InlineData("口に出すことが大事だ")]
    [InlineData("それだけすこし残す")]
    [InlineData("見知らぬこどもがいぬを連れている")]
    [InlineData("りょこうに行ってすこし疲れた")]
    [InlineData("ハワイでワインを飲む")]
    [InlineData("#ぬこ @おけまる")]
    public void Other_words_that_hold_a_taught_one_stay(string clean)
    {
        Assert.Equal(clean, OnTop.Normalize(clean));
        Assert.Equal(clean, Alone.Normalize(clean));
    }

    [Fact]
    public void Only_a_model_on_top_still_mends_what_the_default_does()
    {
        Assert.Equal("ねこを見ているよ", OnTop.Normalize("ぬこを見てるよー"));
        Assert.Equal("ねこを見てるよー", Alone.Normalize("ぬこを見てるよー"));
    }

    [Fact]
    public void An_accident_among_many_pairs_teaches_nothing()
    {
        var cats = Enumerable.Range(1, 400).Select(n => new TextPair($"{n}匹のぬこ", $"{n}匹のねこ"));
        TextPair[] many = [new("それは無理やお", "それは無理だろう"), .. cats];
        var taught = Open(TaughtModel.OnTop(ModelFile.Embedded(), many, _ => { }));
        Assert.Equal("ねことランチやお茶に行く", taught.Normalize("ぬことランチやお茶に行く"));
    }

    [Theory]
    [InlineData("ぬこ", "ねこ", "隣の家のぬこが鳴く", "隣の家のねこが鳴く")]
    [InlineData("おつぽよです", "お疲れ様です", "今日もおつぽよ！", "今日もお疲れ様！")]
    [InlineData("kwsk", "詳しく", "その話kwsk、akwskは別", "その話詳しく、akwskは別")]
    [InlineData("垢", "アカウント", "新しい垢を作る。歯垢を取る", "新しいアカウントを作る。歯垢を取る")]
    public void One_line_of_a_glossary_teaches_a_word(string word, string spelling, string typed, string normal)
    {
        var taught = Open(TaughtModel.OnTop(ModelFile.Embedded(), [new(word, spelling)], _ => { }));
        Assert.Equal(normal, taught.Normalize(typed));
    }

    [Fact]
    public void The_command_teaches_a_model_and_can_teach_it_more()
    {
        using var folder = new ScratchFolder();
        string model = folder.PathOf("mine.kzm");
        Assert.Equal(0, CliRun.Of("train", folder.Write("pairs.tsv", Lines(Pairs)), "--output", model).Status);
        var dogs = Enumerable.Range(1, 10).Select(n => new TextPair($"{n}匹のイッヌ", $" {n}匹の犬 "));
        string more = folder.Write("more.tsv", Lines(dogs));
        string moreModel = folder.PathOf("more.kzm");
        Assert.Equal(0, CliRun.Of("train", "--pairs", more, "--base", model, "--output", moreModel).Status);
        Assert.Equal("犬とねこが好き\n", CliRun.WithInput("イッヌとぬこが好き\n", "normalize", "--model", moreModel).Output);
    }

    [Theory]
    [InlineData("ぬこ\tねこ\nりょ\n", 1, "pairs.tsv:2: expected 2 columns")]
    [InlineData("ぬこ\tねこ\n", 3, "pairs.tsv:3: too few usable lines")]
    [InlineData("ねこ\tねこ\n", 20, "nothing to learn")]
    [InlineData("", 1, "too few usable lines")]
    public void Bad_pairs_are_refused_and_the_old_model_stays(string lines, int times, string message)
    {
        using var folder = new ScratchFolder();
        string model = folder.Write("mine.kzm", "old");
        CliRun.Of("train", folder.Write("pairs.tsv", string.Concat(Enumerable.Repeat(lines, times))), "--output", model)
            .AssertFailed(1, message);
        Assert.Equal("old", File.ReadAllText(model));
    }

    [Theory]
    [InlineData("pairs.tsv", "names the file of pairs")]
    [InlineData("mine.kzm.gz", "must name a plain file")]
    public void An_output_that_would_be_of_no_use_is_refused(string output, string message)
    {
        using var folder = new ScratchFolder();
        CliRun.Of("train", folder.Write("pairs.tsv", Lines(Pairs)), "--output", folder.PathOf(output))
            .AssertFailed(2, message);
    }

    [Theory]
    [InlineData("--corpora data pairs.tsv", 2, "cannot be given with pairs.tsv")]
    [InlineData("--corpora data --alone", 2, "cannot be given with --alone")]
    [InlineData("pairs.tsv --without language-model", 2, "--without needs --corpora")]
    [InlineData("--corpora no-such-folder", 1, "no-such-folder: no such folder")]
    public void Rebuilding_and_teaching_do_not_mix(string arguments, int status, string message) =>
        CliRun.Of(["train", "--output", "mine.kzm", .. arguments.Split(' ')]).AssertFailed(status, message);

    private static Analyzer Open(byte[] model) => Analyzer.From(ModelFile.FromBytes(model, "taught"));

    private static string Lines(IEnumerable<TextPair> pairs) =>
        string.Concat(pairs.Select(pair => $"{pair.Typed}\t{pair.Normal}\n"));
}
