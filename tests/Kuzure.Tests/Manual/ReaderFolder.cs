using System.Diagnostics;
using System.Text;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Manual;

/// <summary>The folder of someone who follows the manual, with the files that pages name and do not show.</summary>
internal sealed class ReaderFolder : IDisposable
{
    private const string Chat = "さっきの投稿がバズってる\nこれはバズる。\nサーバーとサーバーとサーバ\n";
    private const string Document = "サーバーの問い合わせ\n問合せはサーバーへ\nそれを受けるサーバ\n";

    private static readonly Dictionary<string, string> Files = new()
    {
        ["chat.txt chat.log chat.log.gz chat.txt.gz text.txt part1.txt part2.txt a.txt b.txt"] = Chat,
        ["manual.md docs/manual.md"] = Document,
        ["survey.csv"] = "id,評価,感想\n007,5,すげーおいしかった\n008,1,配送が遅ーい\n",
        ["words.csv products.csv names.txt"] = "ぬこ\n",
        ["style.txt"] = "サーバー\n",
        ["dev.tsv other-pairs.tsv"] = "ぬこがいるー\tねこがいる\n",
        ["kwdlc-dev.knp.gz"] = "# S-ID:1\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n",
    };

    private readonly ScratchFolder _folder = new();

    public ReaderFolder()
    {
        foreach (var (names, text) in Files)
        {
            foreach (string name in names.Split(' '))
            {
                _folder.Write(name, "");
                Kuzure.Cli.Shell.AtomicFile.Write(PathOf(name), file => file.Write(Encoding.UTF8.GetBytes(text)));
            }
        }

        File.Copy(Path.Join(AppContext.BaseDirectory, "Cli", "Samples", "survey.xlsx"), PathOf("survey.xlsx"));
    }

    /// <summary>The program that runs the tests' assemblies.</summary>
    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public string PathOf(string name) => _folder.PathOf(name);

    public void Write(string name, string text) => _folder.Write(name, text);

    /// <summary>Types commands into bash, which stops at the first that fails.</summary>
    public Task<CliRun> TypeAsync(string commands)
    {
        const string Setup = "set -eo pipefail; dotnet=$1 tool=$2; kuzure() { \"$dotnet\" \"$tool\" \"$@\"; }\n";
        return RunAsync("bash", "-c", Setup + commands, "bash", Dotnet, typeof(Kuzure.Cli.Program).Assembly.Location);
    }

    /// <summary>Runs a program in the folder, with nothing on its standard input.</summary>
    public async Task<CliRun> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        string output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return new CliRun(process.ExitCode, Encoding.UTF8.GetBytes(output), await error);
    }

    public void Dispose() => _folder.Dispose();
}
