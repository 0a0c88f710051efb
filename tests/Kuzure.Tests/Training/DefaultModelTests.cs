using System.Text;
using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training;
using Kuzure.Training.Lattices;
using Kuzure.Training.Vocabulary;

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
        var tagged = tokens.Select(token => $"{token.Normal} {token.Pos.Tag}");
        Assert.Equal(["ひこうき 名詞", "を 助詞", "作ろう 動詞", "。 特殊"], tagged);
    }

    [Fact]
    public void The_built_in_model_was_built_from_the_tables_as_they_stand()
    {
        var tables = new Tables();
        var built = Encoding.UTF8.GetString(ModelFile.Embedded().Section<byte>(Tables.Section).Span)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t'))
            .ToDictionary(fields => fields[0], fields => fields[1]);
        string[] needed = ["noise.tsv", "forms.tsv", "words.tsv", "slang.tsv", .. tables.Names("lines-")];
        Assert.Empty(needed.Except(built.Keys));
        Assert.Empty(built.Where(table => tables.HashOf(table.Key) != table.Value).Select(table => table.Key));
    }

    [Fact]
    public void A_table_s_hash_follows_its_rows_and_not_its_comments()
    {
        using var folder = new ScratchFolder();
        string HashOf(string text)
        {
            folder.Write("t.tsv", text);
            return new Tables(folder.Root).HashOf("t.tsv");
        }

        Assert.Equal(HashOf("猫\t名詞\n"), HashOf("# Nouns\n猫\t名詞\n"));
        Assert.NotEqual(HashOf("猫\t名詞\n"), HashOf("犬\t名詞\n"));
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
        var error = Assert.Throws<KuzureException>(() => DefaultModel.Build(sources, _ => { }));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edit_that_no_edge_can_make_costs_the_right_path_nothing()
    {
        // The reference also turns ぬ into ね, which none of these edges does.
        List<Rewrite> edges = [new(0, 2, "ぬこ"), new(2, 4, "見て"), new(2, 5, "見てる"), new(4, 5, "いる"), new(4, 5, "る")];
        var regrets = NormalRegrets.Of("ぬこ見てる", "ねこ見ている", edges);
        Assert.Equal([0, 0, 1, 0, 1], regrets.Select(regret => regret.Edits));
    }

    [Fact]
    public void An_edit_that_goes_part_of_the_way_does_no_harm_and_one_that_goes_elsewhere_does()
    {
        List<Rewrite> edges = [new(0, 2, "ねー"), new(0, 2, "ない"), new(0, 2, "ね"), new(0, 2, "ねえ")];
        var regrets = NormalRegrets.Of("ねー", "ない", edges);
        Assert.Equal([false, false, false, true], regrets.Select(regret => regret.LeadsAway));
    }
}
