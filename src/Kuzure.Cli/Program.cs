using System.CommandLine;
using Kuzure.Cli.Commands;

return new RootCommand("Splits, tags and normalises Japanese as people type it.")
{
    AnalyzeCommand.Create(),
    NormalizeCommand.Create(),
    TrainCommand.Create(),
    EvalCommand.Create(),
    VariantsCommand.Create(),
    DiscoverCommand.Create(),
    ImportMecabCommand.Create(),
    ServeCommand.Create(),
}.Parse(args).Invoke();
