using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class TrainCommand
{
    public static Command Create() => new("train");
}
