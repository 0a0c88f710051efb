using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class NormalizeCommand
{
    public static Command Create() => new("normalize");
}
