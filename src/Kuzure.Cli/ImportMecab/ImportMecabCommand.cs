using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Mecab;

namespace Kuzure.Cli.ImportMecab;

internal static class ImportMecabCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "A compiled dictionary (sys.dic, matrix.bin, char.bin, unk.dic), "
                + "or its sources (*.csv, matrix.def, char.def, unk.def)",
        };
        var command = new Command("import-mecab", "Turn a MeCab dictionary into a model") { folder };
        var output = new ModelOutputOption(command);
        command.SetAction(result =>
            output.Write(result, () => MecabImport.Build(result.GetRequiredValue(folder), Terminal.Of(result).Say)));
        return command.WithExamples(
            "kuzure import-mecab /var/lib/mecab/dic/ipadic-utf8 --output ipadic.kzm",
            "kuzure analyze --model ipadic.kzm --level none --format mecab text.txt");
    }
}
