using System.Buffers.Binary;
using Kuzure.Models;
using Kuzure.Patterns;
using Kuzure.Tests.Analysis;
using Kuzure.Tests.Cli;
using Kuzure.Tests.Mecab;
using Kuzure.Tests.Models;
using Kuzure.Tests.Training;
using Kuzure.Text.Folding;
using Kuzure.Training;

namespace Kuzure.Tests.Patterns;

/// <summary>The method fast, on a model small enough that what its patterns have seen is known.</summary>
public class PatternTests
{
    private static readonly byte[] Tiny = Train();
    private static readonly Analyzer Joint = Analyzer.From(ModelFile.FromBytes(Tiny, "tiny"));
    private static readonly Analyzer Fast = Joint.WithMethod(Method.Fast);

    [Theory]
    [InlineData("猫を作るよ", "猫 を 作る よ")]
    [InlineData("がっこーを作ろ。", "がっこー>がっこう を 作ろ>作ろう 。")]
    [InlineData("猫を作るよー", "猫 を 作る よー>よ")]
    [InlineData("猫を作るよーーーーー", "猫 を 作る よーーーーー>よ")]
    [InlineData("ﾃﾚﾋﾞを作る", "ﾃﾚﾋﾞ>テレビ を 作る")]
    [InlineData("すいぞくかんを作る", "すいぞくかん を 作る")]
    [InlineData("ヌポポンを作る", "ヌポポン を 作る")]
    [InlineData("1,200猫ABCを", "1,200 猫 ABC を")]
    [InlineData("猫をhttps://a.example/ 作る", "猫 を https://a.example/   作る")]
    [InlineData("猫を作るよー👍🏽@neko", "猫 を 作る よー>よ 👍🏽 @neko")]
    [InlineData("猫\t\tを", "猫 \t\t を")]
    public void Patterns_split_and_mend(string text, string words)
    {
        Assert.True(IsByPatterns(Fast, text));
        Assert.Equal(words, Words(Fast, text));
    }

    [Theory]
    [InlineData(Level.Standard, "すごーい、見てるよーーー", "すごい、見ているよ")]
    [InlineData(Level.Spelling, "すごーい、見てるよーーー", "すごい、見てるよ")]
    [InlineData(Level.Standard, "コーヒーを飲みました。", "コーヒーを飲みました。")]
    public void The_built_in_patterns_mend_by_level(Level level, string text, string normal)
    {
        var analyzer = Analyzer.Default.WithMethod(Method.Fast).WithLevel(level);
        Assert.True(IsByPatterns(analyzer, text));
        Assert.Equal(normal, analyzer.Normalize(text));
    }

    [Fact]
    public void A_word_has_the_details_that_the_lattice_gives_it()
    {
        static IEnumerable<string> Details(Analyzer analyzer) => analyzer.Analyze("がっこーを作ろ。")
            .Select(token => $"{token.Range} {token.Pos} {token.NormalPos} {token.Lemma} {token.Key} {token.Reading}");
        Assert.Equal(Details(Joint), Details(Fast));
    }

    [Fact]
    public void Level_none_keeps_the_words_and_rewrites_nothing() =>
        Assert.Equal("がっこー を 作ろ 。", Words(Fast.WithLevel(Level.None), "がっこーを作ろ。"));

    [Theory]
    [InlineData("がっこーよ")] // an edit before a word that it was never seen before
    [InlineData("猫ぬを")] // hiragana that is no word
    [InlineData("Node.jsを作る")]
    [InlineData("猫\u0301を作る")]
    public void What_patterns_cannot_tell_is_left_to_the_lattice(string text)
    {
        Assert.False(IsByPatterns(Fast, text));
        Assert.Equal(Words(Joint, text), Words(Fast, text));
    }

    [Theory]
    [InlineData("猫を作を作る", "猫を作 を 作る")]
    [InlineData("ヌポを作る", "ヌポ>犬 を 作る")]
    [InlineData("がっこーを作る", "がっこー を 作る")]
    public void Users_words_are_honoured(string text, string words)
    {
        var analyzer = Fast.WithNames(["猫を作", "がっこー"]).WithWords(UserDictionary.Parse(["ヌポ,名詞,,犬"]));
        Assert.Equal(words, Words(analyzer, text));
    }

    [Theory]
    [InlineData("こうじが来た", true)]
    [InlineData("こーじが来た", true)]
    [InlineData("あ、コウジ", true)]
    [InlineData("こ☆う☆じ", true)]
    [InlineData("こうえんが", false)]
    public void A_user_s_word_is_noticed_through_noise(string text, bool isFound) =>
        Assert.Equal(isFound, UserWordScan.Finds([UserDictionary.Parse(["こうじ"])], text));

    [Fact]
    public void A_line_longer_than_the_window_is_read_like_its_parts()
    {
        string line = string.Concat(Enumerable.Range(0, 300).Select(i => $"{i}すいぞくかんを作るよ"));
        Assert.True(IsByPatterns(Fast, line));
        Assert.Equal(string.Join(' ', Enumerable.Range(0, 300).Select(i => $"{i} すいぞくかん を 作る よ")), Words(Fast, line));
    }

    [Theory]
    [InlineData("joint", "mecab", true)]
    [InlineData("fast", "jsonl", true)]
    [InlineData("fast", "mecab", false)]
    public void Only_the_mecab_format_does_without_readings_in_context(string method, string format, bool isRead)
    {
        using var folder = new ScratchFolder();
        string model = folder.PathOf("tiny.kzm");
        File.WriteAllBytes(model, Tiny);
        var run = CliRun.WithInput("12", "analyze", "--model", model, "--method", method, "--format", format);
        Assert.Equal(0, run.Status);
        Assert.Equal(isRead, run.Output.Contains("じゅうに", StringComparison.Ordinal));
    }

    [Fact]
    public void Other_analyses_come_from_the_lattice()
    {
        var worker = Fast.CreateWorker();
        worker.Analyze("猫\nがっこーを作ろ。");
        Assert.True(worker.NextBest());
        var surfaces = Enumerable.Range(0, worker.Count).Select(i => worker[i].Surface.ToString());
        Assert.Equal("猫\nがっこーを作ろ。", string.Concat(surfaces));
        Assert.Equal(Joint.Explain("がっこーを作ろ。").Count, Fast.Explain("がっこーを作ろ。").Count);
    }

    [Theory]
    [InlineData(Level.None)]
    [InlineData(Level.Standard)]
    public void Patterns_keep_the_contract(Level level)
    {
        string[] pieces =
        [
            "がっこー", "を", "作ろ", "作る", "よ", "ー", "。", "猫", "ﾃﾚﾋﾞ", "テレビ", " ", "　", "\n", "1", ",", "a", "👍", "\u200D",
            "\uD83D", "(^o^)", "@a", "http://a.b", "！！！", "㌔", "國", "\0", "猫を作るよ猫を作るよ猫を作るよ",
        ];
        var (analyzer, random) = (Fast.WithLevel(level), new Random(1));
        for (int i = 0; i < 5000; i++)
        {
            ContractTests.AssertHolds(analyzer, string.Concat(random.GetItems(pieces, random.Next(8))));
        }
    }

    [Fact]
    public void A_model_without_patterns_says_so()
    {
        var stored = Analyzer.From(ModelFile.FromBytes(ModelFileTests.Fixture("format-1-trained"), "old.kzm"));
        foreach (var analyzer in (Analyzer[])[stored, TinyDictionary.Analyzer])
        {
            var error = Assert.Throws<KuzureException>(() => analyzer.WithMethod(Method.Fast));
            Assert.Contains("this model has no patterns", error.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Damaged_patterns_give_an_error_or_tokens_that_cover_the_text()
    {
        const string Text = "がっこーを作ろ。 猫を作るよー(^o^)ヌポABC";
        var random = new Random(1);
        string[] sections = [.. Joint.Model.File.SectionNames];
        int refused = 0;
        foreach (string name in sections.Where(name => name.StartsWith("patterns", StringComparison.Ordinal)))
        {
            int row = Array.IndexOf(sections, name);
            int place = ModelFile.HeaderSize + (ModelFile.RowSize * row) + ModelFile.NameSize;
            for (int i = 0; i < 50; i++)
            {
                byte[] bytes = [.. Tiny];
                var section = bytes.AsSpan(BitConverter.ToInt32(bytes, place), BitConverter.ToInt32(bytes, place + 4));
                for (int changes = section.IsEmpty ? 0 : 1 + (section.Length / 50); changes > 0; changes--)
                {
                    section[random.Next(section.Length)] = (byte)random.Next(i % 2 == 0 ? 256 : 5);
                }

                BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(ModelFile.ChecksumAt), ModelFile.Checksum(bytes));
                try
                {
                    var analyzer = Analyzer.From(ModelFile.FromBytes(bytes, "tiny")).WithMethod(Method.Fast);
                    Assert.Equal(Text, string.Concat(analyzer.Analyze(Text).Select(token => token.Surface)));
                }
                catch (KuzureException)
                {
                    refused++;
                }
            }
        }

        Assert.NotEqual(0, refused);
    }

    internal static bool IsByPatterns(Analyzer analyzer, string line)
    {
        var text = new FoldedText { CutsKanaRepeats = false };
        text.Load(line);
        return !new PatternMatcher(analyzer.Model.Words, analyzer.Model.Patterns!).Match(text).IsEmpty;
    }

    internal static string Words(Analyzer analyzer, string text) => string.Join(' ', analyzer.Analyze(text)
        .Select(token => token.Normal == token.Surface ? token.Surface : $"{token.Surface}>{token.Normal}"));

    private static byte[] Train()
    {
        using var folder = new ScratchFolder();
        return DefaultModel.Build(TinyTraining.Write(folder), _ => { });
    }
}
