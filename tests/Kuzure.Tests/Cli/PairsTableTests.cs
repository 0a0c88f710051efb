using System.Text;
using Kuzure.Cli.Train;
using Kuzure.IO;

namespace Kuzure.Tests.Cli;

public class PairsTableTests
{
    [Theory]
    [InlineData("ぬこ\tねこ\nりょ\t了解\n", "")]
    [InlineData("\uFEFFぬこ\tねこ\t\r\n\r\n\t\r\nりょ\t了解\t", "")]
    [InlineData("ぬこ\tねこ\tchat\nりょ\t了解\n", "")]
    [InlineData("ぬこ,ねこ\n\"りょ\",\"了解\"\n", "")]
    [InlineData("\"ぬこ\"\t\"ねこ\"\n\"りょ\"\t\"了解\"\n", "")]
    [InlineData("原文\t正規形\nぬこ\tねこ\nりょ\t了解\n", "pairs:1: passed over as a header: '原文', '正規形'")]
    [InlineData("原文\t直訳\nぬこ\tねこ\nりょ\t了解\n", "pairs:1: passed over as a header")]
    [InlineData("辞書\n\nNormal;memo;Typed\nねこ;;ぬこ\n了解;;りょ\n", "column 3, and its normal form from column 1")]
    [InlineData("1\tぬこ\tねこ\n2\tりょ\t了解\n", "from column 2")]
    [InlineData("No.,日付,甲,乙\nq1,2024/1/2,ぬこ,ねこ\nq2,2024/1/3,りょ,了解\n", "pairs:1: passed over as a header")]
    public void The_pairs_are_found_and_what_is_passed_over_is_said(string table, string message)
    {
        var (pairs, said) = Read(table);

        Assert.Equal(["ぬこ>ねこ", "りょ>了解"], pairs);
        Assert.Contains(message, said, StringComparison.Ordinal);
        Assert.Equal(message.Length == 0, said.Length == 0);
    }

    [Theory]
    [InlineData(" ぬこた\u3099\tねこた\u3099 \n", "ぬこだ>ねこだ")]
    [InlineData("ねこた\u3099\tねこだ\n", "ねこた\u3099>ねこだ")]
    [InlineData("にゅーりょく\t入力\n4649\tよろしく\n", "にゅーりょく>入力", "4649>よろしく")]
    [InlineData("\"すげー\t\"すごい\nあ,い\tあ,い\n", "\"すげー>\"すごい", "あ,い>あ,い")]
    [InlineData("\"あ,\"\"い\"\"\",う\nえ,お\n", "あ,\"い\">う", "え>お")]
    public void A_pair_that_looks_like_something_else_is_a_pair(string table, params string[] pairs) =>
        Assert.Equal(pairs, Read(table).Pairs);

    [Fact]
    public void A_first_column_of_speakers_gets_a_warning() => Assert.Contains(
        "columns 2 and 3 look more like the pairs",
        Read("山田\tぬこがいる\tねこがいる\n鈴木\tすげー速い\tすごい速い\n").Said,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("ぬこ ねこ\n", "pairs:1: expected 2 columns")]
    [InlineData("ぬこ\tねこ\n\nりょ\t\n", "pairs:3: expected 2 columns")]
    [InlineData("ぬこ\tねこ\nりょ\tです\t了解です\n", "found 3")]
    [InlineData("\tねこ\n", "pairs:1: column 1 is empty")]
    [InlineData("1\tぬこ\n2\tりょ\n3\tおk\n", "column 1 numbers the rows")]
    [InlineData("ぬこ,ねこ\n\"り\nょ\",了解\n", "pairs:2: a cell has a line break")]
    public void A_row_that_is_no_pair_is_refused(string table, string message) =>
        Assert.Contains(message, Assert.Throws<KuzureException>(() => Read(table)).Message, StringComparison.Ordinal);

    [Fact]
    public void Neither_a_header_nor_an_id_is_taught()
    {
        using var folder = new ScratchFolder();
        string model = folder.PathOf("mine.kzm");
        var rows = "がはをにともでのへやか".Select((particle, id) => $"{id},ヌポ{particle},ねこ{particle}\n");

        Assert.Equal(0, CliRun.WithInput($"id,原文,正規形\n{string.Concat(rows)}", "train", "-o", model).Status);

        Assert.Equal("原文の2とねこ\n", CliRun.WithInput("原文の2とヌポ", "normalize", "--model", model).Output);
    }

    private static (List<string> Pairs, string Said) Read(string table)
    {
        var said = new StringBuilder();
        using var lines = new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(table)), "pairs");
        var pairs = new PairsTable(lines, message => said.AppendLine(message)).Read();
        return (pairs.ConvertAll(pair => $"{pair.Typed}>{pair.Normal}"), said.ToString());
    }
}
