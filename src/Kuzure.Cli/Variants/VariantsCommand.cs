using System.CommandLine;
using Kuzure.Cli.Shell;

namespace Kuzure.Cli.Variants;

internal static class VariantsCommand
{
    public static Command Create() => new Command("variants", "Find and unify variant spellings: サーバ and サーバー, 問い合わせ and 問合せ")
    {
        FindCommand.Create(),
        UnifyCommand.Create(),
        CompareCommand.Create(),
        LearnCommand.Create(),
        ArcsCommand.Create(),
    }.WithExamples("kuzure variants find docs/*.md", "kuzure variants unify docs/*.md --diff");
}
