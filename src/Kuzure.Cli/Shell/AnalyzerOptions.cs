using System.CommandLine;
using Kuzure.Cli.Files;
using Kuzure.IO;
using Kuzure.Lexicon.User;

namespace Kuzure.Cli.Shell;

/// <summary>The options that choose and set up the analyzer. Making one adds them to a command.</summary>
internal sealed class AnalyzerOptions
{
    private const int MostThreads = 1024;

    private readonly Option<Level?> _level = Options.Choice<Level>(
        "--level", "How much to rewrite [default: standard]");

    private readonly Option<Method?> _method = Options.Choice<Method>(
        "--method", "How normal forms are found [default: the model's own]");

    private readonly Option<string> _model = Options.Text(
        "--model", "FILE", "A model made by train or import-mecab [default: the built-in one]");

    private readonly Option<string[]> _words = Options.Texts(
        "--user-dict", "FILE", $"Your own words: {UserWordLine.Layout}, or MeCab's CSV; may be repeated");

    private readonly Option<string[]> _names = Options.Texts(
        "--names", "FILE", "People's names, one a line; may be repeated");

    private readonly Option<int?> _threads = Options.Count(
        "--threads", "Threads to work on [default: all cores]", MostThreads);

    /// <param name="command">The command that takes the options.</param>
    /// <param name="normalizes">False leaves out --level and --method.</param>
    /// <param name="threaded">False leaves out --threads.</param>
    public AnalyzerOptions(Command command, bool normalizes = true, bool threaded = true)
    {
        Option[] rewriting = normalizes ? [_level, _method] : [];
        Option[] threading = threaded ? [_threads] : [];
        foreach (var option in (Option[])[.. rewriting, _model, _words, _names, .. threading])
        {
            command.Add(option);
        }
    }

    public int Threads(ParseResult result) => result.GetValue(_threads) ?? Environment.ProcessorCount;

    public Analyzer Load(ParseResult result)
    {
        var analyzer = result.GetValue(_model) is { } model ? Analyzer.Load(model) : Analyzer.Default;
        if (result.GetValue(_level) is { } level)
        {
            analyzer = analyzer.WithLevel(level);
        }

        if (result.GetValue(_method) is { } method)
        {
            analyzer = analyzer.WithMethod(method);
        }

        foreach (string path in result.GetValue(_words) ?? [])
        {
            analyzer = analyzer.WithWords(UserDictionary.Parse(ReadLines(path, result), path));
        }

        foreach (string path in result.GetValue(_names) ?? [])
        {
            analyzer = analyzer.WithWords(UserDictionary.OfNames(ReadLines(path, result), path));
        }

        return analyzer;
    }

    // A list may be a workbook or compressed, like any input.
    private static IEnumerable<string> ReadLines(string path, ParseResult result)
    {
        using var lines = LineReader.Open(path);
        lines.Decoder = Containers.Decoder(path, sheet: null, Terminal.Of(result).Say);
        while (lines.Read())
        {
            yield return lines.Line.ToString();
        }
    }
}
