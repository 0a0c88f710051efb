using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class VariantsCommand
{
    public static Command Create() => new("variants");
}
