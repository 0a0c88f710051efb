using System.Text.RegularExpressions;
using Kuzure.Models;
using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Tests.Cli;
using Kuzure.Tests.Mecab;

namespace Kuzure.Tests.Readings;

public partial class ReadingTests
{
    private static readonly Analyzer AsTyped = Analyzer.Default.WithLevel(Level.None);

    private static readonly string[][] Table =
    [
        .. File.ReadLines(Path.Join(AppContext.BaseDirectory, "Readings", "readings.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t')),
    ];

    public static TheoryData<string, string> Rows()
    {
        TheoryData<string, string> rows = [];
        Array.ForEach(Table, row => rows.Add(row[0], row[1]));
        return rows;
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_line_is_read_as_it_is_spoken(string text, string kana) => Assert.Equal(kana, AsTyped.Read(text));

    [Fact]
    public void Other_levels_read_the_normal_form() => Assert.Equal("みている", Analyzer.Default.Read("見てる"));

    [Theory]
    [InlineData("食べる", "食《た》べる")]
    [InlineData("飼い犬だ", "飼《か》い犬《いぬ》だ")]
    [InlineData("3本と1人", "3本《ぼん》と1人《ひとり》")]
    [InlineData("楽しーーーい", "楽《たの》しーーーい")]
    [InlineData("NHKのケバブ", "NHKのケバブ")]
    public void Furigana_stand_after_kanji_with_the_okurigana_outside(string text, string expected) =>
        Assert.Equal(expected, AsTyped.Read(text, ReadingFormat.Furigana));

    [Fact]
    public void Html_has_ruby_and_keeps_the_text_text() => Assert.Equal(
        "&lt;b&gt;<ruby>食<rt>た</rt></ruby>べる&amp;&quot;", AsTyped.Read("<b>食べる&\"", ReadingFormat.Html));

    [Fact]
    public void A_number_and_its_counter_each_have_their_share() =>
        Assert.Equal(["ろっ", "ぽん"], AsTyped.Analyze("6本").Select(token => token.Reading));

    [Fact]
    public void A_users_reading_wins()
    {
        var analyzer = AsTyped.WithWords(UserDictionary.Parse(["本気,名詞,マジ", "3本,名詞,みつもと"]));
        Assert.Equal("みつもとはまじだ", analyzer.Read("3本は本気だ"));
        Assert.Equal("本気《まじ》だ", analyzer.Read("本気だ", ReadingFormat.Furigana));
    }

    [Fact]
    public void A_users_word_with_no_reading_is_read_by_its_pieces() =>
        Assert.Equal("りょうしすいぞくかん", AsTyped.WithWords(UserDictionary.Parse(["量子水族館"])).Read("量子水族館"));

    [Fact]
    public void An_imported_dictionary_is_read_too() =>
        Assert.Equal("ねこはさんびき", TinyDictionary.Analyzer.WithLevel(Level.None).Read("猫は3匹"));

    [Fact]
    public void Each_line_is_read_on_its_own() => Assert.Equal("ろく\nほんをよむ", AsTyped.Read("6\n本を読む"));

    [Fact]
    public void Furigana_lose_nothing_of_any_text()
    {
        const string Numeric = "1 ０ 000 , . : / - ¥ 一 十 万 何 本 日 間 人 ㌔ ① km";
        string[] pieces = $"{Numeric} 行っ 高 ぇ ー ﾊﾞ ゞ ヶ 々 𠮷 髙 A w お の \n".Split(' ');
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            var analyzer = i % 2 == 0 ? AsTyped : Analyzer.Default;
            Assert.Equal(analyzer.Normalize(text), Furigana().Replace(analyzer.Read(text, ReadingFormat.Furigana), ""));
            Assert.Equal(text.Count('\n'), analyzer.Read(text).Count('\n'));
            Assert.All(analyzer.Analyze(text), token => Assert.NotEmpty(token.Reading));
        }
    }

    [Fact]
    public void A_cached_word_is_printed_with_the_reading_of_its_place()
    {
        string text = string.Concat(Enumerable.Repeat("1本\n2本\n3本\nあの方は誰\n寝た方がいい\n", 4));
        var printed = CliRun.WithInput(text, "analyze", "--format", "mecab").Lines.Where(line => line != "EOS");
        var tokens = Analyzer.Default.Analyze(text).Where(token => token.Surface != "\n");
        Assert.Equal(tokens.Select(token => token.Reading), printed.Select(line => line.Split(',')[5]));
    }

    [Fact]
    public void The_command_prints_a_line_for_each_line()
    {
        Assert.Equal("たべる\n\nさんぼん\n", CliRun.WithInput("食べる\n\n3本\n", "read").Output);
        Assert.Equal("食《た》べる\n", CliRun.WithInput("食べる\n", "read", "--format", "furigana").Output);
    }

    [Fact]
    public void The_built_in_readings_were_built_on_the_built_in_model()
    {
        var readings = new ReadingModel(ModelFile.Embedded(ReadingModel.Resource, verify: true));
        bool hasKinds = readings.KindsOf(ModelFile.Embedded()).ContainsAnyExcept((byte)default(WordKind));
        Assert.True(hasKinds, "Build model/readings/readings.kzm again, as docs/readings.md says.");
    }

    [GeneratedRegex("《[^》]+》")]
    private static partial Regex Furigana();
}
