using System.CommandLine;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal static class VariantsCommand
{
    private const string Description = "Find and unify variant spellings: サーバ and サーバー, 問い合わせ and 問合せ";

    public static Command Create() => new Command("variants", Description)
    {
        FindCommand.Create(),
        UnifyCommand.Create(),
        CompareCommand.Create(),
        Hidden(LearnCommand.Create()),
        Hidden(ArcsCommand.Create()),
    }.WithExamples("kuzure variants find docs", "kuzure variants unify docs --diff");

    // These serve Kuzure's own development.
    private static Command Hidden(Command command)
    {
        command.Hidden = true;
        return command;
    }
}
