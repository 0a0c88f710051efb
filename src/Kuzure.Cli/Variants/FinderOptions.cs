using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.IO;
using Kuzure.Variants.Katakana;

namespace Kuzure.Cli.Variants;

/// <summary>The options that set up the finder. Making one adds them to a command.</summary>
internal sealed class FinderOptions
{
    private readonly Option<string[]> _prefer = new("--prefer")
    {
        HelpName = "LIST",
        Description = "Spellings to keep, however rare: a file with one a line, or words with commas between",
    };
    private readonly Option<string[]> _ignore = new("--ignore")
    {
        HelpName = "LIST",
        Description = "Words and phrases to leave as they are, listed in the same way",
    };
    private readonly Option<Measure?> _measure = Options.Choice<Measure>(
        "--measure", "How katakana words are compared; ked and plain are baselines [default: learned]");
    private readonly AnalyzerOptions _analyzer;

    /// <param name="command">The command that takes the options.</param>
    /// <param name="lists">False leaves out --prefer and --ignore.</param>
    /// <param name="threaded">False leaves out --threads.</param>
    public FinderOptions(Command command, bool lists = true, bool threaded = true)
    {
        if (lists)
        {
            command.Add(_prefer);
            command.Add(_ignore);
        }

        command.Add(_measure);
        _analyzer = new AnalyzerOptions(command, normalizes: false, threaded);
    }

    public int Threads(ParseResult result) => _analyzer.Threads(result);

    public VariantFinder Load(ParseResult result) => new VariantFinder(_analyzer.Load(result))
        .WithMeasure(result.GetValue(_measure) ?? Measure.Learned)
        .WithPreferred((result.GetValue(_prefer) ?? []).SelectMany(Spellings))
        .WithIgnored((result.GetValue(_ignore) ?? []).SelectMany(Spellings));

    // A mistyped file name must not pass for a word, so words are Japanese and have no dot or slash.
    private static IEnumerable<string> Spellings(string list)
    {
        bool isWords = !Path.Exists(list) && list.AsSpan().ContainsAnyInRange('ぁ', 'ﾟ')
            && !list.AsSpan().ContainsAny("./\\");
        return isWords
            ? list.Split(',', '、')
            : TextFile.ReadLines(list).Select((line, index) => Spelling(line, list, index + 1));
    }

    // A spreadsheet quotes its cells and pads its rows.
    private static string Spelling(string line, string file, int number)
    {
        string spelling = line.Trim().TrimEnd(',', ';').Trim('"');
        if (spelling.StartsWith('#'))
        {
            return "";
        }

        return spelling.AsSpan().ContainsAny('\t', ',')
            ? throw new KuzureException("expected one spelling on the line, found several columns", file, number)
            : spelling;
    }
}
