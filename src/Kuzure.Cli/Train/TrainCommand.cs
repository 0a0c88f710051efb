using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Models;
using Kuzure.Training;
using Kuzure.Training.Corpora;
using Kuzure.Training.Teaching;

namespace Kuzure.Cli.Train;

internal sealed class TrainCommand
{
    private const string DebianJuman = "/usr/share/mecab/dic/juman";

    private readonly Option<string[]> _pairs = new("--pairs") { HelpName = "FILE", Description = "The same as naming FILE: lines of as typed<TAB>normal form" };
    private readonly Option<string> _base = new("--base") { HelpName = "MODEL", Description = "The model to build on [default: the built-in one]" };
    private readonly Option<bool> _alone = new("--alone") { Description = "Rewrite only as the pairs do, and take just words and tags from the base" };
    private readonly Option<string> _corpora = new("--corpora") { HelpName = "DIR", Description = "Rebuild the default model from the corpora in this folder, instead of teaching one" };
    private readonly Option<string> _tables = new("--tables") { HelpName = "DIR", Description = "With --corpora: the project's tables [default: the built-in copies]" };
    private readonly Option<string> _juman = new("--juman") { HelpName = "DIR", Description = $"With --corpora: the source files of jumandic [default: {DebianJuman}]" };
    private readonly Option<Part?> _without = Options.Choice<Part>("--without", "With --corpora: leave out a part, to measure what it is worth");
    private readonly InputOptions _input;
    private readonly ModelOutputOption _output;

    private TrainCommand(Command command)
    {
        _input = new InputOptions(command, records: false);
        _output = new ModelOutputOption(command);
        foreach (var option in (Option[])[_pairs, _base, _alone, _corpora, _tables, _juman, _without])
        {
            command.Add(option);
        }

        command.SetAction(Run);
    }

    private enum Part { LanguageModel, Normalisation }

    public static Command Create()
    {
        var command = new Command("train", "Teach a model your own spellings from lines of as typed<TAB>normal form");
        _ = new TrainCommand(command);
        return command.WithExamples("kuzure train pairs.tsv --output mine.kzm", "kuzure normalize --model mine.kzm chat.txt", "kuzure train --corpora data --tables model --output model/default.kzm");
    }

    private static List<TextPair> ReadPairs(TextInput input)
    {
        List<TextPair> pairs = [];
        (string? Name, long Line) last = default;
        foreach (string file in input.Files)
        {
            using var lines = input.OpenLines(file);

            // Spaces around a cell are padding, not a spelling to learn.
            pairs.AddRange(PairsFile.Read(lines).Select(pair => new TextPair(pair.Typed.Trim(), pair.Normal.Trim())).Where(pair => pair.Typed.Length > 0 && pair.Normal.Length > 0));
            last = (lines.Name, lines.Number);
        }

        return TaughtModel.Objection(pairs) is { } cause ? throw new KuzureException(cause, last.Name, last.Line) : pairs;
    }

    private static string? FirstGiven(ParseResult result, params Option[] options) => options.FirstOrDefault(option => result.GetResult(option) is { Implicit: false })?.Name;

    private void Run(ParseResult result)
    {
        string output = _output.Path(result);
        var progress = Terminal.Of(result).Say;
        _output.Write(result, result.GetValue(_corpora) is { } corpora ? Rebuilding(result, corpora, progress) : Teaching(result, output, progress));
    }

    private Func<byte[]> Rebuilding(ParseResult result, string corpora, Action<string> progress)
    {
        if ((FirstGiven(result, _pairs, _base, _alone) ?? _input.Open(result).Files.FirstOrDefault(file => file != TextInput.StandardInput)) is { } extra)
        {
            throw new UsageException($"--corpora rebuilds the default model, and cannot be given with {extra}");
        }

        var sources = new DefaultModelSources(corpora, result.GetValue(_tables), result.GetValue(_juman) ?? DebianJuman)
        {
            WithoutLanguageModel = result.GetValue(_without) == Part.LanguageModel,
            WithoutNormalisation = result.GetValue(_without) == Part.Normalisation,
        };
        return new[] { sources.Corpora, sources.Tables, sources.Juman }.OfType<string>().FirstOrDefault(folder => !Directory.Exists(folder)) is { } missing
            ? throw new KuzureException("no such folder", missing)
            : () => DefaultModel.Build(sources, progress);
    }

    private Func<byte[]> Teaching(ParseResult result, string output, Action<string> progress)
    {
        if (FirstGiven(result, _tables, _juman, _without) is { } extra)
        {
            throw new UsageException($"{extra} needs --corpora");
        }

        string[] named = result.GetValue(_pairs) ?? [];
        var input = _input.Open(result);
        input = named.Length == 0 ? input : input with { Files = [.. named, .. input.Files.Where(file => file != TextInput.StandardInput)] };
        if (input.Files.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(output)))
        {
            throw new UsageException("--output names the file of pairs, which the model would replace");
        }

        var pairs = ReadPairs(input);
        var basis = result.GetValue(_base) is { } path ? ModelFile.Open(path) : ModelFile.Embedded();
        return () => result.GetValue(_alone) ? TaughtModel.Alone(basis, pairs, progress) : TaughtModel.OnTop(basis, pairs, progress);
    }
}
