using Kuzure.Tests.Cli;
using Kuzure.Training.Corpora;

namespace Kuzure.Tests.Editing;

public class PairsFileTests
{
    [Theory]
    [InlineData("ぬこ\tねこ\nりょ\t了解\n")]
    [InlineData("\uFEFFぬこ\tねこ\t\r\n\r\n\t\r\nりょ\t了解\t")]
    [InlineData("ぬこ\tねこ\tchat\nりょ\t了解\n")]
    public void Blank_lines_empty_cells_and_a_source_column_are_passed_over(string text)
    {
        using var folder = new ScratchFolder();
        Assert.Equal([new("ぬこ", "ねこ"), new("りょ", "了解")], PairsFile.Read(folder.Write("pairs.tsv", text)));
    }

    [Theory]
    [InlineData("ぬこ,ねこ\n", 1, "found 1")]
    [InlineData("ぬこ\tねこ\n\nりょ\t\n", 3, "found 1")]
    [InlineData("ぬこ\tねこ\nりょ\tです\t了解です\n", 2, "found 3")]
    [InlineData("a\tb\tc\td\n", 1, "found 4")]
    [InlineData("\tねこ\n", 1, "first column is empty")]
    public void A_line_that_is_no_pair_is_refused_by_its_number(string text, int line, string cause)
    {
        using var folder = new ScratchFolder();
        var error = Assert.Throws<KuzureException>(() => PairsFile.Read(folder.Write("pairs.tsv", text)));
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }
}
