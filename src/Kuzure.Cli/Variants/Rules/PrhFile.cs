using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;

namespace Kuzure.Cli.Variants.Rules;

/// <summary>Reads the rules of prh, the proofreading helper that textlint runs, and tries each on its specs.</summary>
internal sealed class PrhFile
{
    private readonly YamlFile _yaml;

    // The files that led here, as full paths.
    private readonly string[] _chain;

    private PrhFile(string path, string[] importers)
    {
        _yaml = new YamlFile(path);
        _chain = [.. importers, Path.GetFullPath(path)];
    }

    public static List<SpellingRule> Read(string path) =>
        [.. new PrhFile(path, []).Entries(followsImports: true).Select(entry => entry.Rule)];

    // As prh runs a rule: on the bare text, with no markup.
    private static string Apply(SpellingRule rule, string text)
    {
        var result = new StringBuilder();
        int copied = 0;
        foreach (var (start, end, replacement) in rule.Matches(text).Where(hit => hit.Start >= copied))
        {
            result.Append(text.AsSpan(copied..start)).Append(replacement);
            copied = end;
        }

        return result.Append(text.AsSpan(copied)).ToString();
    }

    private List<Entry> Entries(bool followsImports)
    {
        var root = _yaml.Root;
        if (root.Children.Count > 0 && !root.Children.Keys.Any(key => $"{key}" is "rules" or "imports" or "version"))
        {
            throw _yaml.Error(root, "a prh file has `rules:`, and this has none");
        }

        var imported = followsImports ? YamlFile.Items(root, "imports").SelectMany(Import) : [];
        return [.. YamlFile.Items(root, "rules").Select(ReadRule), .. imported];
    }

    private IEnumerable<Entry> Import(YamlNode node)
    {
        var import = node as YamlMappingNode ?? new YamlMappingNode("path", node);
        string path = _yaml.Resolve(_yaml.Text(import, "path") ?? throw _yaml.Error(node, "an import needs a `path`"));
        if (_chain.Contains(Path.GetFullPath(path)))
        {
            throw _yaml.Error(node, $"{path} imports itself");
        }

        var ignored = YamlFile.Items(import, "ignoreRules")
            .Select(item => item as YamlMappingNode ?? new YamlMappingNode("pattern", item))
            .Select(item => (Expected: _yaml.Text(item, "expected"), Pattern: _yaml.Text(item, "pattern")))
            .ToList();
        return new PrhFile(path, _chain)
            .Entries(followsImports: _yaml.Text(import, "disableImports") != "true")
            .Where(entry => !ignored.Any(item => entry.Is(item.Expected, item.Pattern)));
    }

    private Entry ReadRule(YamlNode node)
    {
        var rule = node as YamlMappingNode ?? new YamlMappingNode("expected", node);
        string expected = _yaml.Text(rule, "expected") ?? throw _yaml.Error(node, "a rule needs `expected`");
        string[] patterns =
            [.. YamlFile.Items(rule, "pattern").Concat(YamlFile.Items(rule, "patterns")).Select(_yaml.Text)];
        if (patterns.Contains("") || (patterns.Length == 0 && expected.Length == 0))
        {
            throw _yaml.Error(node, "a pattern cannot be empty");
        }

        bool isWholeWord = YamlFile.Child(rule, "options") is { } options
            && _yaml.Text(_yaml.Mapping(options), "wordBoundary") == "true";
        Regex regex;
        try
        {
            regex = patterns.Length == 0
                ? JavaScriptPattern.AnyCaseOrWidth(expected, isWholeWord)
                : JavaScriptPattern.Parse(patterns, isWholeWord);
        }
        catch (ArgumentException e)
        {
            throw _yaml.Error(node, $"the pattern cannot be read: {e.Message}");
        }

        var read = new SpellingRule(regex, JavaScriptPattern.Replacement(expected))
        {
            Note = _yaml.Text(rule, "prh")?.ReplaceLineEndings(" ").Trim() ?? "",
            MustBeEmpty = MustBeEmpty(rule),
            Source = (_yaml.Path, node.Start.Line),
        };
        foreach (var spec in YamlFile.Items(rule, "specs").Select(_yaml.Mapping))
        {
            Check(read, spec);
        }

        return new Entry(expected, patterns, read);
    }

    private int? MustBeEmpty(YamlMappingNode rule) => _yaml.Text(rule, "regexpMustEmpty") switch
    {
        null => null,
        ['$', .. var digits] when int.TryParse(digits, CultureInfo.InvariantCulture, out int group) => group,
        _ => throw _yaml.Error(rule, "`regexpMustEmpty` names a group, such as $1"),
    };

    private void Check(SpellingRule rule, YamlMappingNode spec)
    {
        if ((_yaml.Text(spec, "from"), _yaml.Text(spec, "to")) is not ({ } from, { } to))
        {
            throw _yaml.Error(spec, "a spec needs `from` and `to`");
        }

        if (Apply(rule, from) is var result && result != to)
        {
            throw _yaml.Error(spec, $"the rule fails its spec: it makes {from} {result}, not {to}");
        }
    }

    private sealed record Entry(string Expected, string[] Patterns, SpellingRule Rule)
    {
        // prh names a pattern as JavaScript prints it, with the flags that it added.
        public bool Is(string? expected, string? pattern) => (expected ?? pattern) is not null
            && (expected is null || expected == Expected)
            && (pattern is null || Patterns.Any(own => JavaScriptPattern.Body(own) == JavaScriptPattern.Body(pattern)));
    }
}
