using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Models;
using Kuzure.Training;
using Kuzure.Training.Corpora;
using Kuzure.Training.Discovery;
using Kuzure.Training.Keys;
using Kuzure.Training.Readings;
using Kuzure.Training.Teaching;

namespace Kuzure.Cli.Train;

internal sealed class TrainCommand
{
    private const string DebianJuman = "/usr/share/mecab/dic/juman";

    private readonly Option<string[]> _pairs = Options.Texts(
        "--pairs", "FILE", "The same as naming FILE: lines of as typed<TAB>normal form");

    private readonly Option<string> _base = Options.Text(
        "--base", "MODEL", "The model to build on [default: the built-in one]");

    private readonly Option<bool> _alone = Options.Flag(
        "--alone", "Rewrite only as the pairs do, and take just words and tags from the base");

    private readonly Option<string> _corpora = Options.Text(
        "--corpora", "DIR", "Rebuild the default model from the corpora in this folder, instead of teaching one");

    private readonly Option<string> _tables = Options.Text(
        "--tables", "DIR", "With --corpora: the project's tables [default: the built-in copies]");

    private readonly Option<string> _juman = Options.Text(
        "--juman", "DIR", $"With --corpora: the source files of jumandic [default: {DebianJuman}]");

    private readonly Option<ModelPart?> _without = Options.Choice<ModelPart>(
        "--without", "With --corpora: leave out a part, to measure what it is worth");

    private readonly Option<SideModel?> _only = Options.Choice<SideModel>(
        "--only", "With --corpora: build one of the library's other files, and not the default model");

    private readonly InputOptions _input;
    private readonly ModelOutputOption _output;

    private TrainCommand(Command command)
    {
        _input = new InputOptions(command, records: false);
        _output = new ModelOutputOption(command);
        foreach (var option in (Option[])[_pairs, _base, _alone, _corpora, .. RebuildingOptions])
        {
            command.Add(option);
        }

        command.SetAction(Run);
    }

    private enum ModelPart { LanguageModel, Normalisation }

    private enum SideModel { Keys, Readings, DiscoveryKana, DiscoveryRows }

    // The options that mean something only with --corpora.
    private Option[] RebuildingOptions => [_tables, _juman, _without, _only];

    public static Command Create()
    {
        var command = new Command("train", "Teach a model your own spellings from lines of as typed<TAB>normal form");
        _ = new TrainCommand(command);
        return command.WithExamples(
            "kuzure train pairs.tsv --output mine.kzm",
            "kuzure normalize --model mine.kzm chat.txt",
            "kuzure train --corpora data --tables model --output model/default.kzm");
    }

    private static List<TextPair> ReadPairs(TextInput input)
    {
        List<TextPair> pairs = [];
        (string? Name, long Line) last = default;
        foreach (string file in input.Files)
        {
            using var lines = input.OpenLines(file);
            pairs.AddRange(new PairsTable(lines, input.Terminal.Say).Read());
            last = (lines.Name, lines.Number);
        }

        if (TaughtModel.Objection(pairs) is { } cause)
        {
            throw new KuzureException(cause, last.Name, last.Line);
        }

        return pairs;
    }

    private static string? FirstGiven(ParseResult result, params Option[] options) =>
        options.FirstOrDefault(option => result.GetResult(option) is { Implicit: false })?.Name;

    private void Run(ParseResult result)
    {
        string output = _output.Path(result);
        var progress = Terminal.Of(result).Say;
        var build = result.GetValue(_corpora) is { } corpora
            ? Rebuilding(result, corpora, progress)
            : Teaching(result, output, progress);
        bool isEmbedded = result.GetValue(_only) is not null;
        _output.Write(result, build, isEmbedded ? "build the library to take it in" : "use it with --model");
    }

    private IEnumerable<string> NamedFiles(ParseResult result) =>
        _input.Named(result).Where(file => file != TextInput.StandardInput);

    private Func<byte[]> Rebuilding(ParseResult result, string corpora, Action<string> progress)
    {
        if ((FirstGiven(result, _pairs, _base, _alone) ?? NamedFiles(result).FirstOrDefault()) is { } extra)
        {
            throw new UsageException($"--corpora rebuilds the default model, and cannot be given with {extra}");
        }

        var sources = new DefaultModelSources(corpora, result.GetValue(_tables), result.GetValue(_juman) ?? DebianJuman)
        {
            WithoutLanguageModel = result.GetValue(_without) == ModelPart.LanguageModel,
            WithoutNormalisation = result.GetValue(_without) == ModelPart.Normalisation,
        };
        string?[] folders = [sources.Corpora, sources.Tables, sources.Juman];
        if (Array.Find(folders, folder => folder is not null && !Directory.Exists(folder)) is { } missing)
        {
            throw new KuzureException("no such folder", missing);
        }

        return result.GetValue(_only) switch
        {
            SideModel.DiscoveryKana => () => DiscoveryTables.OrdinaryKanaFile(corpora),
            SideModel.DiscoveryRows => () => DiscoveryTables.RowWeightsFile(corpora),
            SideModel.Keys => () => KeyTraining.Build(sources, Analyzer.Default, progress),
            SideModel.Readings => () => ReadingTraining.Build(sources, Analyzer.Default, progress),
            _ => () => DefaultModel.Build(sources, progress),
        };
    }

    private Func<byte[]> Teaching(ParseResult result, string output, Action<string> progress)
    {
        if (FirstGiven(result, RebuildingOptions) is { } extra)
        {
            throw new UsageException($"{extra} needs --corpora");
        }

        var input = result.GetValue(_pairs) is { Length: > 0 } named
            ? _input.Open(result, [.. named, .. NamedFiles(result)])
            : _input.Open(result);
        if (input.Files.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(output)))
        {
            throw new UsageException("--output names the file of pairs, which the model would replace");
        }

        var pairs = ReadPairs(input);
        var basis = result.GetValue(_base) is { } path ? ModelFile.Open(path) : ModelFile.Embedded();
        return () => result.GetValue(_alone)
            ? TaughtModel.Alone(basis, pairs, progress)
            : TaughtModel.OnTop(basis, pairs, progress);
    }
}
