using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Mecab;

namespace Kuzure.Cli.ImportMecab;

internal static class ImportMecabCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The dictionary's sources: *.csv, matrix.def, char.def and unk.def, in UTF-8 or EUC-JP" };
        var command = new Command("import-mecab", "Turn a MeCab dictionary into a model") { folder };
        var output = new ModelOutputOption(command);
        command.SetAction(result => output.Write(result, () => MecabImport.Build(result.GetRequiredValue(folder), Terminal.Of(result).Say)));
        return command.WithExamples(
            "kuzure import-mecab /usr/share/mecab/dic/ipadic --output ipadic.kzm",
            "kuzure analyze --model ipadic.kzm --level none --format mecab text.txt");
    }
}
