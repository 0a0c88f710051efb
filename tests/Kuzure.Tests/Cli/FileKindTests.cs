using System.Formats.Tar;
using System.Text;
using Kuzure.Cli.Files;
using Kuzure.IO;

namespace Kuzure.Tests.Cli;

public sealed class FileKindTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> Endings => [".gz", ".zst", ".bz2"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Endings))]
    public void Compressed_text_is_read_to_the_end_of_its_last_stream_whatever_its_name(string ending)
    {
        byte[] bytes = [.. Compress(ending, "猫\n"u8), .. Compress(ending, ""u8), .. Compress(ending, "犬\n"u8)];

        Assert.Equal("猫\n犬\n", CliRun.Of("normalize", _folder.Write($"a{ending}", bytes)).Output);
        Assert.Equal("猫\n犬\n", CliRun.WithInput(bytes, "normalize").Output);
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void An_output_is_compressed_as_its_name_says(string ending)
    {
        string path = _folder.PathOf($"out{ending}");

        CliRun.WithInput("猫\n", "normalize", "--output", path);

        Assert.Equal(Compression.Named(path), FileKind.Of(File.ReadAllBytes(path)));
        Assert.Equal("猫\n", CliRun.Of("normalize", path).Output);
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void Counts_are_read_back_under_the_name_that_compressed_them(string ending)
    {
        const string Text = "サーバーとサーバーとサーバ。これはバズる。\n";
        string counts = _folder.PathOf("counts" + ending);
        foreach (string[] command in (string[][])[["variants", "find"], ["discover"]])
        {
            Assert.Equal(0, CliRun.WithInput(Text, [.. command, "--save-counts", counts]).Status);

            var run = CliRun.Of([.. command, "--counts", counts]);

            Assert.Equal((0, CliRun.WithInput(Text, command).Output), (run.Status, run.Output));
        }
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void A_compressed_file_that_was_cut_short_is_refused(string ending)
    {
        const int LongestSignature = 10;
        byte[] bytes = Compress(ending, "こんにちは\nさようなら\n"u8);
        for (int length = LongestSignature; length < bytes.Length; length++)
        {
            CliRun.WithInput(bytes[..length], "normalize").AssertFailed(1, "is damaged or cut short");
        }
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void A_damaged_compressed_file_is_read_or_refused_with_its_name(string ending)
    {
        var random = new Random(1);
        byte[] sound = Compress(ending, "こんにちは、こんにちは\nさようなら\n"u8);
        for (int round = 0; round < 300; round++)
        {
            var run = CliRun.WithInput(Mutations.Of(sound, random), "normalize");

            bool namesFile = run.Error.StartsWith("kuzure: <stdin>", StringComparison.Ordinal);
            Assert.True(run.Status == 0 || namesFile, run.Error);
        }
    }

    [Theory]
    [MemberData(nameof(Endings))]
    public void The_limit_on_a_line_holds_inside_a_compressed_file(string ending)
    {
        byte[] line = Encoding.ASCII.GetBytes(new string('a', LineReader.MaxLineBytes + 1));

        CliRun.WithInput(Compress(ending, line), "normalize").AssertFailed(1, "longer than the limit of 16 MiB");
    }

    [Theory]
    [InlineData("FD377A585A000004", "this is xz data")]
    [InlineData("255044462D312E370A312030206F626A0A", "this is a PDF document")]
    [InlineData("377ABCAF271C0004", "this is a 7z archive")]
    [InlineData("89504E470D0A1A0A", "this is an image")]
    public void Another_format_is_refused_by_its_name_whatever_the_options(string hex, string message) => CliRun
        .WithInput(Convert.FromHexString(hex), "normalize", "--replace-invalid", "--encoding", "utf-8")
        .AssertFailed(1, message);

    [Fact]
    public void A_tar_archive_is_refused_by_its_name_compressed_or_not()
    {
        _folder.Write("a.txt", "猫\n");
        using var tar = new MemoryStream();
        TarFile.CreateFromDirectory(_folder.Root, tar, includeBaseDirectory: false);

        CliRun.WithInput(tar.ToArray(), "normalize").AssertFailed(1, "this is a tar archive");
        CliRun.Of("normalize", _folder.Write("a.tar.gz", Compress(".gz", tar.ToArray())))
            .AssertFailed(1, "this is a tar archive");
    }

    [Theory]
    [InlineData("BZh9は識別子\n")]
    [InlineData("%PDF-1.7で始まる\n")]
    public void Text_that_starts_like_another_format_is_text(string text) =>
        Assert.Equal(text, CliRun.WithInput(text, "normalize", "--level", "none").Output);

    [Theory]
    [InlineData("a.csv", "題\nid,感想\n1,猫\n", "--column chooses from 'id', '感想'")]
    [InlineData("a.jsonl", "{\"n\":1,\"a\":{\"t\":\"猫\"}}\n", "--field chooses from 'a.t'")]
    [InlineData("a.json", "[\n{\"text\":\"猫\"}\n]\n", "--field chooses from 'text'")]
    public void A_table_or_json_with_no_column_or_field_is_read_as_lines_with_one_hint(
        string name, string text, string hint)
    {
        string path = _folder.Write(name, text);

        var run = CliRun.Of("normalize", "--level", "none", path, path);

        Assert.Equal((0, text + text), (run.Status, run.Output));
        Assert.Equal($"kuzure: {path}: read as plain lines; {hint}\n", run.Error);
    }

    [Theory]
    [InlineData("ありがと\nうございます\n", "ありがとうございます\n")]
    [InlineData("一つ目。\n二つ\n目！」\n三つ目\n\n四つ目\n", "一つ目。\n二つ目！」\n三つ目\n\n四つ目\n")]
    [InlineData("# 題\nVisual \nStudio\nを使う\n・一\n・二\n　段落\n", "# 題\nVisual Studioを使う\n・一\n・二\n　段落\n")]
    public void Wrapped_lines_are_joined_on_request(string text, string joined) =>
        Assert.Equal(joined, CliRun.WithInput(text, "normalize", "--level", "none", "--join-lines").Output);

    private static byte[] Compress(string ending, ReadOnlySpan<byte> bytes)
    {
        using var file = new MemoryStream();
        using (var stream = Compression.Compress(Compression.Named(ending)!, file))
        {
            stream.Write(bytes);
        }

        return file.ToArray();
    }
}
