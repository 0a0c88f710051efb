using System.CommandLine;
using System.CommandLine.Parsing;
using Kuzure.Cli.Files;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Discovery.Judging;
using Kuzure.Models;
using Kuzure.Training.Discovery;
using Kuzure.Training.Writing;

namespace Kuzure.Cli.Discover;

internal sealed class DiscoverCommand
{
    private readonly Option<DiscoveryKinds?> _kinds = Options.Choice<DiscoveryKinds>(
        "--kinds", "Look for these kinds of word, in any script [default: katakana verbs and adjectives only]");

    private readonly Option<bool> _all = new("--all")
    {
        Description = "List the words that the model or a user dictionary already has, too",
    };

    private readonly Option<WordListFormat?> _format =
        Options.Choice<WordListFormat>("--format", "How to print the words [default: table]");

    private readonly Option<string> _save = new("--save-counts")
    {
        HelpName = "FILE",
        Description = "Only count, and write the counts here; - is standard output",
    };

    private readonly Option<string[]> _counts = new("--counts")
    {
        HelpName = "FILE...",
        AllowMultipleArgumentsPerToken = true,
        Description = "Merge in saved counts",
    };

    private readonly Option<bool> _retrain = new("--retrain")
    {
        Description = "Train the classifiers on the input first; it takes some megabytes of text",
    };

    private readonly Option<string> _saveModel = new("--save-model")
    {
        HelpName = "FILE",
        Description = "With --retrain: write the model with the new classifiers, for --model",
    };

    private readonly AnalyzerOptions _analyzer;
    private readonly InputOptions _input;
    private readonly OutputOption _output;

    private DiscoverCommand(Command command)
    {
        foreach (var option in (Option[])[_kinds, _all, _format, _save, _counts, _retrain, _saveModel])
        {
            command.Add(option);
        }

        _analyzer = new AnalyzerOptions(command, normalizes: false);
        _input = new InputOptions(command);
        _output = new OutputOption(command);
        command.SetAction(Run);
    }

    public static Command Create()
    {
        var command = new Command(
            "discover", "Find new words: katakana verbs and adjectives such as バズる, or with --kinds any, such as 飯テロ");
        _ = new DiscoverCommand(command);
        return command.WithExamples(
            "kuzure discover chat.log.gz",
            "kuzure discover chat.log.gz --kinds all --format user-dict --output words.csv",
            "kuzure discover --save-counts 2.counts < part2.txt",
            "kuzure discover --counts 1.counts 2.counts --format tsv");
    }

    private static DiscoveryCounts Load(string path, Terminal terminal)
    {
        if (path == TextInput.StandardInput)
        {
            return DiscoveryCounts.Load(terminal.In, "<stdin>");
        }

        return Compression.Read(path, stream => DiscoveryCounts.Load(stream, path));
    }

    private static bool IsInput(string path, TextInput input) =>
        input.Files.Any(file => file.Length > 0 && Path.GetFullPath(file) == Path.GetFullPath(path));

    private static bool NamesFiles(ParseResult result) =>
        result.CommandResult.Children.OfType<ArgumentResult>().Any(files => files.Tokens.Count > 0);

    private static string WhyNoKatakana(Analyzer analyzer, PredicateCounts counts) =>
        new PredicateFinder(analyzer).Find(counts, includeKnown: true).Count is > 0 and var known
            ? $"found no new words; --all lists the {known} already known"
            : "found no katakana verbs or adjectives; --kinds all looks for other words";

    private static string WhyNoWords(DiscoveryCounts counts) =>
        $"found no new words; in a text of this size a noun needs {Demands.For(counts.Characters).Noun} different uses";

    private static void ForEachText(TextBlock block, Action<ReadOnlySpan<char>> add)
    {
        for (int i = 0; i < block.Count; i++)
        {
            if (block[i] is { Kind: RecordKind.Text } record)
            {
                add(record.Text);
            }
        }
    }

    private void Run(ParseResult result)
    {
        var input = _input.Open(result);
        CheckUsage(result, input);
        var analyzer = _analyzer.Load(result);
        var counts = new DiscoveryCounts();
        string[] saved = result.GetValue(_counts) ?? [];
        foreach (string path in saved)
        {
            counts.Merge(Load(path, input.Terminal));
        }

        var stems = saved.Length == 0 || NamesFiles(result) ? Read(result, input, analyzer, counts) : null;

        // With no sample to lose, the counts keep the format that every version reads.
        bool hasSample = result.GetValue(_kinds) is not null || !counts.Sample.IsEmpty;
        Action<Stream> save = hasSample ? counts.Save : counts.Katakana.Save;
        switch (result.GetValue(_save))
        {
            case "-":
                save(input.Terminal.Out);
                break;
            case { } path:
                AtomicFile.Write(path, save);
                break;
            default:
                Print(result, stems is null ? analyzer : Retrained(result, analyzer, stems), counts);
                break;
        }
    }

    private void CheckUsage(ParseResult result, TextInput input)
    {
        string? save = result.GetValue(_save);
        string? model = result.GetValue(_saveModel);
        bool retrain = result.GetValue(_retrain);
        bool lists = result.GetValue(_all) || result.GetValue(_format) is not null || _output.Path(result) is not null;
        if (save is not null && (retrain || lists))
        {
            throw new UsageException(
                "--save-counts only counts; give --all, --format and --output later, with --counts, "
                + "and --retrain with the text");
        }

        if (retrain && result.GetValue(_counts) is { Length: > 0 } && !NamesFiles(result))
        {
            throw new UsageException("--retrain learns from text, which saved counts do not hold; name the files");
        }

        if (model is not null && (!retrain || model is "-" or "" || Compression.Named(model) is not null))
        {
            throw new UsageException("--save-model needs --retrain and the name of a plain file, such as mine.kzm");
        }

        if ((save ?? model) is { Length: > 0 } written and not "-" && IsInput(written, input))
        {
            throw new UsageException($"{written} is part of the input, and would be replaced");
        }
    }

    // Counts the text and, for --retrain, labels it in the same pass, since standard input can be read only once.
    private LabelledStems? Read(ParseResult result, TextInput input, Analyzer analyzer, DiscoveryCounts counts)
    {
        bool samples = result.GetValue(_kinds) is not null;
        bool retrain = result.GetValue(_retrain);
        var parts = input.ForEachBlock(
            _analyzer.Threads(result),
            () => (Counts: new PredicateCounts(), Stems: retrain ? new LabelledStems(analyzer) : null),
            (part, block) =>
            {
                ForEachText(block, part.Counts.Add);
                if (part.Stems is not null)
                {
                    ForEachText(block, part.Stems.Add);
                }

                // The threads share one sample, so that the memory does not grow with their number.
                if (samples)
                {
                    lock (counts.Sample)
                    {
                        ForEachText(block, counts.Sample.Add);
                    }
                }
            });
        var stems = retrain ? new LabelledStems(analyzer) : null;
        foreach (var part in parts)
        {
            if (samples)
            {
                counts.Katakana.Merge(part.Counts);
            }
            else
            {
                counts.AddUnsampled(part.Counts);
            }

            stems?.Merge(part.Stems!);
        }

        return stems;
    }

    private Analyzer Retrained(ParseResult result, Analyzer analyzer, LabelledStems stems)
    {
        var model = ModelWriter.CopyOf(analyzer.Model.File);
        DiscoveryTraining.Add(model, stems, Terminal.Of(result).Say);
        byte[] bytes = model.ToBytes();
        if (result.GetValue(_saveModel) is { } path)
        {
            AtomicFile.Write(path, stream => stream.Write(bytes));
        }

        var retrained = Analyzer.From(ModelFile.FromBytes(bytes, "the retrained model"));
        return analyzer.Users.ToArray().Aggregate(retrained, (soFar, words) => soFar.WithWords(words));
    }

    private void Print(ParseResult result, Analyzer analyzer, DiscoveryCounts counts)
    {
        bool all = result.GetValue(_all);
        var kinds = result.GetValue(_kinds);
        var terminal = Terminal.Of(result);
        if (kinds is not null && counts.Unsampled > 0)
        {
            terminal.Say("some counts were saved without --kinds, and give only katakana verbs and adjectives");
        }

        var words = kinds is null
            ? [.. new PredicateFinder(analyzer).Find(counts.Katakana, all).Select(FoundWord.From)]
            : new WordFinder(analyzer) { Threads = _analyzer.Threads(result) }.Find(counts, kinds.Value, all);
        var listing = new WordListing(result.GetValue(_format) ?? WordListFormat.Table, isAnnotated: kinds is not null);
        _output.WriteText(result, writer => listing.Write(words, writer));
        if (words.Count == 0)
        {
            terminal.Say(kinds is null ? WhyNoKatakana(analyzer, counts.Katakana) : WhyNoWords(counts));
        }
    }
}
