using System.IO.Compression;
using System.Text;
using Kuzure.Cli;
using Kuzure.Cli.Shell;
using Kuzure.IO;

namespace Kuzure.Tests.Cli;

public class WorkbookTests
{
    // A hidden sheet; one with a title, and numbers and dates in several formats; and one with a lone column.
    private static readonly string Survey = Path.Join(AppContext.BaseDirectory, "Cli", "Samples", "survey.xlsx");

    [Fact]
    public void A_sheet_comes_out_as_csv_with_its_values_as_they_are_shown()
    {
        var run = CliRun.Of("normalize", Survey, "--column", "感想");

        Assert.Equal(
            """"
            アンケート,,,

            id,感想,日付,値
            007,すごい,2024/1/2,4901234567894
            2,"おいしい
            ""また"", 来る",2024年1月2日(火),1.50
            3,,2024/1/2 9:05,-5%
            4,見ている,令和6年1月2日,007
            5,猫,9:05,0.3
            6,犬,TRUE,'=1+1

            """",
            run.Output.TrimStart('\uFEFF'));
        Assert.Contains("reading the sheet '回答'; --sheet chooses from '回答', '二回目'", run.Error);
        Assert.Contains("survey.xlsx:9: a ' was put", run.Error);
    }

    [Theory]
    [InlineData("二回目", "感想")]
    [InlineData("2", "1")]
    public void A_sheet_is_chosen_by_name_or_number_and_may_come_from_a_pipe(string sheet, string column)
    {
        using var output = new MemoryStream();
        var terminal = new Terminal(new Pipe(File.ReadAllBytes(Survey).Chunk(100)), output, TextWriter.Null);

        Program.Run(["normalize", "--level", "none", "--sheet", sheet, "--column", column], terminal);

        Assert.Equal("\uFEFF感想\n\"やばーい, ほんと\"\n", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void The_older_format_is_read_too() => Assert.Equal(
        "\uFEFF感想,日付\nすごい,2024-01-02\n",
        CliRun.Of("normalize", Path.ChangeExtension(Survey, "xls"), "--column", "感想").Output);

    [Theory]
    [InlineData("a workbook needs --column; the columns are 'id', '感想', '日付', '値'", "--sheet", "1")]
    [InlineData("there is no sheet '三回目'; the sheets are '設定', '回答', '二回目'", "--sheet", "三回目")]
    public void What_is_missing_is_listed(string message, params string[] options) =>
        CliRun.Of(["normalize", Survey, .. options]).AssertFailed(1, message);

    [Theory]
    [InlineData("word/document.xml", 1, "this is an Office document or a zip archive")]
    [InlineData("xl/worksheets/sheet1.xml", (LineReader.MaxLineBytes >> 20) + 1, "a cell is past the limit of 16 MiB")]
    [InlineData("xl/sharedStrings.xml", 257, "strings or styles are past the limit of 256 MiB")]
    public void An_archive_that_is_no_workbook_or_is_past_a_limit_is_refused(string part, int mebibytes, string message)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var entry = archive.CreateEntry(part, CompressionLevel.Fastest).Open();
            byte[] piece = new byte[1 << 20];
            for (int i = 0; i < mebibytes; i++)
            {
                entry.Write(piece);
            }
        }

        CliRun.WithInput(bytes.ToArray(), "normalize", "--column", "1").AssertFailed(1, message);
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void A_damaged_workbook_is_read_or_refused_with_its_name(string extension)
    {
        var random = new Random(1);
        byte[] sound = File.ReadAllBytes(Path.ChangeExtension(Survey, extension));
        for (int round = 0; round < 200; round++)
        {
            var run = CliRun.WithInput(Mutations.Of(sound, random), "normalize", "--column", "感想", "--sheet", "1");

            bool namesFile = run.Error.StartsWith("kuzure: <stdin>", StringComparison.Ordinal);
            Assert.True(run.Status == 0 || namesFile, run.Error);
        }
    }
}
