namespace Kuzure.Tests.Cli;

public sealed class FolderTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_folder_gives_its_text_files_in_order_and_says_what_it_passed_over()
    {
        _folder.Write("b/wiki_00", "犬\n");
        _folder.Write("a.txt", "猫\n");
        _folder.Write("c.log", [0x82, 0xA0]);
        _folder.Write(".git/config", "隠\n");
        _folder.Write("b/photo.png", [0x89, .. "PNG"u8]);
        _folder.Write("z.bin", [0, 1, 2, 3, 0, 0]);

        var run = CliRun.Of("normalize", _folder.Root);

        Assert.Equal("猫\n犬\nあ\n", run.Output);
        Assert.EndsWith("photo.png and 1 more\n", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_output_of_an_earlier_run_is_not_input()
    {
        _folder.Write("a.txt", "猫\n");
        string output = _folder.Write("out.txt", "猫\n");

        CliRun.Of("normalize", _folder.Root, "--output", output);

        Assert.Equal("猫\n", File.ReadAllText(output));
    }

    [Fact]
    public void A_column_takes_the_tables()
    {
        _folder.Write("a.csv", "id,text\n1,猫\n");
        _folder.Write("b/c.CSV", "id,text\n2,犬\n");
        _folder.Write("README.txt", "鳥\n");

        Assert.Equal("\uFEFFid,text\n1,猫\n2,犬\n", CliRun.Of("normalize", _folder.Root, "--column", "text").Output);
    }

    [Fact]
    public void Some_of_an_exports_files_may_lack_the_field_but_not_all()
    {
        _folder.Write("channels.json", """[{"name":"general"}]""");
        _folder.Write("general/2024-01-02.json", """[{"text":"猫"}]""");

        var run = CliRun.Of("normalize", _folder.Root, "--field", "text", "--format", "diff");

        Assert.Equal((0, "猫\n"), (run.Status, run.Output));
        Assert.Contains("warning: there is no text field 'text' in ", run.Error);
        CliRun.Of("normalize", _folder.Root, "--field", "body").AssertFailed(1, "no line has a text field 'body'");
    }

    [Fact]
    public void A_folder_with_nothing_to_read_is_an_error() =>
        CliRun.Of("normalize", _folder.Root).AssertFailed(1, "the folder has no files to read as text");
}
