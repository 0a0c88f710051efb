using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class DiscoverCommand
{
    public static Command Create() => new("discover");
}
