using System.CommandLine;
using Kuzure.Cli.Analyze;
using Kuzure.Cli.Count;
using Kuzure.Cli.Discover;
using Kuzure.Cli.Eval;
using Kuzure.Cli.ImportMecab;
using Kuzure.Cli.Normalize;
using Kuzure.Cli.Read;
using Kuzure.Cli.Serve;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Train;
using Kuzure.Cli.Variants;

namespace Kuzure.Cli;

internal static class Program
{
    /// <summary>Runs a command line, and gives its exit status.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        // Without this, a .gz file that was cut short reads as a shorter text.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        var root = new RootCommand("Splits, tags and normalises Japanese as people type it.")
        {
            AnalyzeCommand.Create(),
            NormalizeCommand.Create(),
            ReadCommand.Create(),
            CountCommand.Create(),
            TrainCommand.Create(),
            EvalCommand.Create(),
            VariantsCommand.Create(),
            DiscoverCommand.Create(),
            ImportMecabCommand.Create(),
            ServeCommand.Create(),
        };
        root.HelpName = "kuzure";
        root.WithExamples("echo 'きょーがっこーはないよっ。' | kuzure analyze", "kuzure normalize --help");
        return Invocation.Run(root, args, terminal);
    }

    private static int Main(string[] args) => Run(args, Terminal.OfProcess());
}
