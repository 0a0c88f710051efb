using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class AnalyzeCommand
{
    public static Command Create() => new("analyze");
}
