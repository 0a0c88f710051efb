using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create() => new("eval");
}
