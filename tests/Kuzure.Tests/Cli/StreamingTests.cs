using System.IO.Compression;
using System.Text;
using Kuzure.Cli;
using Kuzure.Cli.Shell;

namespace Kuzure.Tests.Cli;

public sealed class StreamingTests : IDisposable
{
    private static readonly string ManyLines =
        string.Concat(Enumerable.Range(0, 1500).Select(i => $"{i}番目はすげー{new string('猫', i % 17)}だよっ\n"));

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("mecab")]
    [InlineData("jsonl")]
    [InlineData("conllu")]
    public void Threads_give_the_same_bytes_in_the_same_order(string format)
    {
        string input = ManyLines + string.Concat(Enumerable.Repeat("長い行です。", 4000)) + "\n" + ManyLines;

        Assert.Equal(
            CliRun.WithInput(input, "analyze", "--format", format, "--threads", "1").Bytes,
            CliRun.WithInput(input, "analyze", "--format", format, "--threads", "4").Bytes);
    }

    [Theory]
    [InlineData("猫\n", "犬\n")]
    [InlineData("猫\r", "犬\r")]
    [InlineData("猫\r\n", "犬\r\n")]
    [InlineData("id,text\n1,猫\n", "2,犬\n", "--column", "text")]
    [InlineData("{\"text\":\"猫\"}\n", "{\"text\":\"犬\"}\n", "--field", "text")]
    public void A_line_is_answered_before_the_next_is_read(string first, string second, params string[] options)
    {
        using var output = new MemoryStream();
        string answered = "";
        IEnumerable<byte[]> Typing()
        {
            yield return Encoding.UTF8.GetBytes(first);
            answered = Encoding.UTF8.GetString(output.ToArray());
            yield return Encoding.UTF8.GetBytes(second);
        }

        Assert.Equal(
            0,
            Program.Run(["normalize", .. options], new Terminal(new Pipe(Typing()), output, TextWriter.Null)));
        Assert.Contains('猫', answered);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("4")]
    public void A_closed_pipe_ends_an_endless_job_quietly(string threads)
    {
        using var error = new StringWriter();
        var endless = new Pipe(Enumerable.Repeat(Encoding.UTF8.GetBytes(ManyLines), int.MaxValue));

        Assert.Equal(
            0,
            Program.Run(["normalize", "--threads", threads], new Terminal(endless, new ClosedPipe(), error)));
        Assert.Equal("", error.ToString());
    }

    [Fact]
    public void The_lines_before_a_bad_one_get_their_results()
    {
        var run = CliRun.WithInput(
            [.. Encoding.UTF8.GetBytes(ManyLines), 0xFF],
            "normalize",
            "--level",
            "none",
            "--threads",
            "4");

        run.AssertFailed(1, "<stdin>:1501: byte 1 of the line (0xFF) is not valid UTF-8; "
            + "name the encoding with --encoding, or go on with --replace-invalid");
        Assert.Equal(ManyLines, run.Output);
    }

    [Fact]
    public void Replaced_bytes_are_counted_at_the_end()
    {
        var run = CliRun.WithInput(
            [.. "ねこ\n"u8, 0xFF, .. "と\n"u8, 0xFE],
            "normalize",
            "--replace-invalid",
            "--level",
            "none");

        Assert.Equal((0, "ねこ\n\uFFFDと\n\uFFFD\n"), (run.Status, run.Output));
        Assert.Equal("kuzure: <stdin>: replaced 2 invalid byte sequences with U+FFFD, first on line 2\n", run.Error);
    }

    [Fact]
    public void Each_file_has_its_own_encoding_and_ends_its_last_line() =>
        Assert.Equal(
            "あ\n犬\nい\n",
            CliRun.WithInput(
                "犬",
                "normalize",
                _folder.Write("a", [0x82, 0xA0]),
                "-",
                _folder.Write("empty", ""),
                _folder.Write("@b", [0xA4, 0xA4])).Output);

    [Fact]
    public void The_output_may_be_the_input()
    {
        string path = _folder.Write("chat.txt", ManyLines.ReplaceLineEndings("\r\n"));

        Assert.Equal(0, CliRun.Of("normalize", path, "--level", "none", "--output", path).Status);
        Assert.Equal(ManyLines, File.ReadAllText(path));
    }

    [Fact]
    public void A_failed_job_leaves_the_output_as_it_was()
    {
        string path = _folder.Write("out.txt", "old");

        Assert.Equal(
            1,
            CliRun.WithInput([.. Encoding.UTF8.GetBytes(ManyLines), 0xFF], "normalize", "--output", path).Status);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void An_output_named_gz_is_packed()
    {
        CliRun.WithInput("猫\n", "normalize", "--output", _folder.PathOf("out.gz"));

        using var reader =
            new StreamReader(new GZipStream(File.OpenRead(_folder.PathOf("out.gz")), CompressionMode.Decompress));
        Assert.Equal("猫\n", reader.ReadToEnd());
    }

    private sealed class ClosedPipe : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("Broken pipe", 32);
    }
}
