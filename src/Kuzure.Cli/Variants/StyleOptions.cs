using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Variants.Rules;
using Kuzure.IO;

namespace Kuzure.Cli.Variants;

/// <summary>The options that carry a team's own decisions. Making one adds them to a command.</summary>
internal sealed class StyleOptions
{
    private const int MostNamed = 5;

    private static readonly string[] ListExtensions = [".txt", ".csv", ".tsv", ".list", ".lst", ".yml", ".yaml", ".gz"];

    private readonly Option<string[]> _prefer = Options.Texts(
        "--prefer", "LIST", "Spellings to keep, however rare: a file with one a line, or words with commas between");

    private readonly Option<string[]> _ignore = Options.Texts(
        "--ignore", "LIST", "Words and phrases to leave as they are, listed in the same way");

    private readonly Option<string[]> _rules = Options.Texts(
        "--rules", "FILE", "Your own rules, synonyms among them: `a → b` lines, or a prh file");

    private readonly Option<string[]> _off = Options.Texts(
        "--off", "KINDS", $"Kinds to leave alone, with commas between: {ProjectSettings.KindNames}");

    private readonly Option<string> _config = Options.Text(
        "--config", "FILE", $"The settings, or `none` [default: the nearest {ProjectSettings.FileName}]");

    public StyleOptions(Command command)
    {
        foreach (var option in (Option[])[_prefer, _ignore, _rules, _off, _config])
        {
            command.Add(option);
        }
    }

    public ProjectSettings Settings(ParseResult result, IEnumerable<string> paths) => result.GetValue(_config) switch
    {
        null => ProjectSettings.Find(paths),
        "none" => ProjectSettings.None,
        var path => ProjectSettings.Read(path),
    };

    /// <summary>A finder with the options and the settings, and the words that the options list.</summary>
    public (VariantFinder Finder, string[] Listed) Apply(
        ParseResult result, VariantFinder finder, ProjectSettings settings)
    {
        string[] preferred = [.. Values(_prefer).SelectMany(Spellings)];
        string[] ignored = [.. Values(_ignore).SelectMany(Spellings)];
        var kinds = Values(_off).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(Kind);
        finder = finder
            .WithoutKinds([.. kinds, .. settings.KindsOff])
            .WithPreferred([.. preferred, .. settings.Preferred])
            .WithIgnored([.. ignored, .. settings.Ignored])
            .WithRules(Values(_rules).Concat(settings.RuleFiles).SelectMany(RuleFile.Read));
        return (finder, [.. preferred, .. ignored]);

        string[] Values(Option<string[]> option) => result.GetValue(option) ?? [];
    }

    /// <summary>A word that the text lacks in every spelling may be a slip, or a file's name.</summary>
    public static void WarnOfAbsent(IEnumerable<string> absent, Terminal terminal)
    {
        string[] words = [.. absent.Distinct()];
        if (words.Length > 0)
        {
            string more = words.Length > MostNamed ? $" and {words.Length - MostNamed} more" : "";
            terminal.Say($"listed, but not found in the prose: {string.Join(", ", words.Take(MostNamed))}{more}");
        }
    }

    private static VariantKind Kind(string name) => ProjectSettings.KindNamed(name)
        ?? throw new UsageException($"--off takes {ProjectSettings.KindNames}, not '{name}'");

    // A mistyped file name must not pass for a word.
    private static IEnumerable<string> Spellings(string list)
    {
        bool isFile = File.Exists(list)
            || list.AsSpan().ContainsAny('/', '\\')
            || ListExtensions.Contains(Path.GetExtension(list), StringComparer.OrdinalIgnoreCase);
        return isFile
            ? TextFile.ReadLines(list).Select((line, index) => Spelling(line, list, index + 1))
            : list.Split(',', '、');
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
