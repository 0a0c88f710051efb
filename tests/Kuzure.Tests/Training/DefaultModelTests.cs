using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training;
using Kuzure.Training.Joint;

namespace Kuzure.Tests.Training;

public class DefaultModelTests
{
    [Fact]
    public void Training_is_deterministic_and_mends_a_word_that_no_pair_has()
    {
        using var folder = new ScratchFolder();
        var sources = TinyTraining.Write(folder);
        List<string> progress = [];
        byte[] model = DefaultModel.Build(sources, progress.Add);
        Assert.Equal(model, DefaultModel.Build(sources, _ => { }));
        Assert.Contains(progress, line => line.StartsWith("pass 1 of", StringComparison.Ordinal));

        var tokens = Analyzer.From(ModelFile.FromBytes(model, "tiny")).Analyze("ひこーきを作ろ。");
        Assert.Equal(["ひこうき 名詞", "を 助詞", "作ろう 動詞", "。 特殊"], tokens.Select(token => $"{token.Normal} {token.Pos.Tag}"));
    }

    [Theory]
    [InlineData("noise.tsv", "long\tx\tー\t-\t-\t0\t19\n", "noise.tsv:1: 'x' names no sound")]
    [InlineData("forms.tsv", "# a comment\nshort\tspelling\t(\tう$\t-\t=\t0\n", "forms.tsv:2: ")]
    [InlineData("words.tsv", "猫\n", "words.tsv:1: a row needs 2 columns")]
    public void A_bad_row_of_a_table_is_reported_with_its_line(string table, string text, string message)
    {
        using var folder = new ScratchFolder();
        var sources = TinyTraining.Write(folder);
        folder.Write($"tables/{table}", text);
        Assert.Contains(message, Assert.Throws<KuzureException>(() => DefaultModel.Build(sources, _ => { })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edit_that_no_edge_can_make_costs_the_right_path_nothing()
    {
        // The reference also turns ぬ into ね, which none of these edges does.
        int[] regrets = NormalRegrets.Of("ぬこ見てる", "ねこ見ている", [(0, 2, "ぬこ"), (2, 4, "見て"), (2, 5, "見てる"), (4, 5, "いる"), (4, 5, "る")]);
        Assert.Equal([0, 0, 1, 0, 1], regrets);
    }
}
