using Kuzure.Tests.Manual;

namespace Kuzure.Tests.Cli;

/// <summary>What only a process of its own, under a shell, can show.</summary>
public class OutputFileTests
{
    [BashTheory]
    [InlineData("kuzure normalize in -o /dev/stdout >> log")]
    [InlineData("kuzure normalize in -o /dev/stderr 2>> log")]
    [InlineData("kuzure normalize in -o /dev/fd/3 3>> log")]
    [InlineData("ln -s /dev/stdout link; kuzure normalize in -o link >> log")]
    public async Task A_file_that_the_shell_has_opened_is_appended_to(string command)
    {
        using var folder = new ReaderFolder();

        var run = await folder.TypeAsync($"echo すげー > in; echo first > log; {command}; cat log");

        Assert.Equal("first\nすごい\n", run.Output);
    }

    // Only root can give the file away first. For anyone else this still checks the mode.
    [BashTheory]
    [InlineData("640")]
    public async Task A_replaced_file_keeps_its_owner_and_mode(string mode)
    {
        using var folder = new ReaderFolder();
        string giveAway = Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? "chown 1234:2345 a;" : "";
        const string Show = "ls -ln a | awk '{ print $1, $3, $4 }'";

        var run = await folder.TypeAsync(
            $"echo すげー > a; {giveAway} chmod {mode} a; {Show}; kuzure normalize a -o a; {Show}; cat a");

        Assert.Equal([run.Lines[0], run.Lines[0], "すごい"], run.Lines);
    }

    // The runtime itself maps a large file unless it is told not to.
    [BashTheory]
    [InlineData("out.txt")]
    [InlineData("out.txt.zst")]
    public async Task A_limit_on_the_size_of_files_is_named_and_leaves_no_draft(string output)
    {
        using var folder = new ReaderFolder();
        var random = new Random(1);
        folder.Write("in", string.Join('\n', Enumerable.Range(0, 1000).Select(_ => random.NextInt64())));

        var run = await folder.TypeAsync(
            $"export DOTNET_EnableWriteXorExecute=0; ulimit -f 1; kuzure normalize in -o {output}");

        run.AssertFailed(1, $"{output}: cannot write: file too large");
        Assert.Empty(Directory.GetFiles(folder.PathOf(""), "*.tmp"));
        Assert.False(File.Exists(folder.PathOf(output)));
    }
}
