using System.CommandLine;

namespace Kuzure.Cli.Commands;

internal static class ImportMecabCommand
{
    public static Command Create() => new("import-mecab");
}
