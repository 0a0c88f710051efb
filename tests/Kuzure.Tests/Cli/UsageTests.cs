namespace Kuzure.Tests.Cli;

public class UsageTests
{
    [Theory]
    [InlineData("analyze --fromat jsonl", "unknown option --fromat")]
    [InlineData("analyse", "unknown command 'analyse'")]
    [InlineData("eval", "choose from tagged, pairs")]
    [InlineData("eval pairs", "kuzure eval pairs --help")]
    [InlineData("analyze --format xml", "must be one of table, wakati, mecab, juman, jsonl, conllu, not 'xml'")]
    [InlineData("analyze --format", "--format")]
    [InlineData("normalize --level 2", "--level must be one of none, spelling, standard")]
    [InlineData("analyze --threads 0", "--threads must be a number")]
    [InlineData("analyze --nbest -1", "--nbest must be a number")]
    [InlineData("analyze --encoding klingon", "--encoding must be")]
    [InlineData("normalize --column a --field b", "give only one")]
    [InlineData("normalize --into a", "--into needs --column")]
    [InlineData("normalize --join-lines --column a", "--join-lines is for plain text")]
    [InlineData("normalize --output out.xlsx", "cannot write a workbook")]
    public void A_wrong_command_line_gets_one_line_and_status_2(string line, string message) =>
        CliRun.Of(line.Split(' ')).AssertFailed(2, message);

    [Theory]
    [InlineData("analyze missing.txt", "missing.txt: no such file")]
    [InlineData("analyze - missing.txt", "missing.txt: no such file")]
    [InlineData("analyze -- --odd.txt", "--odd.txt: no such file")]
    [InlineData("analyze --user-dict .", ".: this is a folder")]
    [InlineData("analyze --user-dict missing.csv", "missing.csv: no such file")]
    [InlineData("analyze --names missing.txt", "missing.txt: no such file")]
    [InlineData("analyze --model missing.kzm", "missing.kzm: ")]
    [InlineData("analyze --output missing/out.txt", "missing/out.txt: cannot write")]
    [InlineData("eval tagged missing.knp", "missing.knp: no such file")]
    public void A_file_that_cannot_be_opened_gets_one_line_and_status_1_before_any_result(string line, string message)
    {
        var run = CliRun.WithInput("猫\n", line.Split(' '));

        run.AssertFailed(1, message);
        Assert.Empty(run.Bytes);
    }

    [Theory]
    [InlineData("analyze")]
    [InlineData("normalize")]
    [InlineData("eval tagged")]
    [InlineData("eval pairs")]
    public void Help_ends_with_examples(string command)
    {
        var run = CliRun.Of([.. command.Split(' '), "--help"]);

        Assert.Equal(0, run.Status);
        Assert.Contains($"kuzure {command}", run.Output.Split("Examples:")[1], StringComparison.Ordinal);
    }
}
