using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create() => new("serve");
}
