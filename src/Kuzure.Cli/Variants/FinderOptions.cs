using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Variants.Katakana;

namespace Kuzure.Cli.Variants;

/// <summary>The options that set up the finder's method. Making one adds them to a command.</summary>
internal sealed class FinderOptions
{
    private readonly Option<Measure?> _measure = Options.Choice<Measure>(
        "--measure", "How katakana words are compared; ked and plain are baselines [default: learned]");

    private readonly AnalyzerOptions _analyzer;

    /// <param name="command">The command that takes the options.</param>
    /// <param name="threaded">False leaves out --threads.</param>
    public FinderOptions(Command command, bool threaded = true)
    {
        command.Add(_measure);
        _analyzer = new AnalyzerOptions(command, normalizes: false, threaded);
    }

    public int Threads(ParseResult result) => _analyzer.Threads(result);

    public VariantFinder Load(ParseResult result) =>
        new VariantFinder(_analyzer.Load(result)).WithMeasure(result.GetValue(_measure) ?? Measure.Learned);
}
