using Kuzure.Cli.Input;
using Kuzure.Variants;
using Microsoft.Extensions.FileSystemGlobbing;
using YamlDotNet.RepresentationModel;

namespace Kuzure.Cli.Variants.Rules;

/// <summary>What a repository's <c>.kuzure.yml</c> says, so that each person and CI run the same check.</summary>
internal sealed class ProjectSettings
{
    public const string FileName = ".kuzure.yml";

    private static readonly string[] Keys = ["prefer", "ignore", "rules", "off", "exclude"];

    private readonly Matcher _excluded = new(StringComparison.Ordinal);
    private readonly string? _folder;

    private ProjectSettings()
    {
    }

    private ProjectSettings(YamlFile yaml)
    {
        var root = yaml.Root;
        if (root.Children.Keys.FirstOrDefault(key => !Keys.Contains(yaml.Text(key))) is { } unknown)
        {
            throw yaml.Error(unknown, $"unknown setting `{unknown}`; there are {string.Join(", ", Keys)}");
        }

        _folder = Path.GetDirectoryName(Path.GetFullPath(yaml.Path));
        Preferred = Texts("prefer");
        Ignored = Texts("ignore");
        RuleFiles = Array.ConvertAll(Texts("rules"), yaml.Resolve);
        KindsOff = [.. YamlFile.Items(root, "off").Select(Kind)];
        foreach (string pattern in Texts("exclude").Select(pattern => pattern.Trim('/')))
        {
            _excluded.AddInclude(pattern).AddInclude($"{pattern}/**");
        }

        string[] Texts(string key) => [.. YamlFile.Items(root, key).Select(yaml.Text)];

        VariantKind Kind(YamlNode node) =>
            KindNamed(yaml.Text(node)) ?? throw yaml.Error(node, $"unknown kind `{node}`; there are {KindNames}");
    }

    public static ProjectSettings None { get; } = new();

    public static string KindNames => string.Join(", ", Enum.GetValues<VariantKind>().Select(VariantJson.Name));

    public string[] Preferred { get; } = [];

    public string[] Ignored { get; } = [];

    public string[] RuleFiles { get; } = [];

    public VariantKind[] KindsOff { get; } = [];

    public static VariantKind? KindNamed(string name) => Enum.GetValues<VariantKind>()
        .Cast<VariantKind?>()
        .FirstOrDefault(kind => name.Equals(VariantJson.Name(kind!.Value), StringComparison.OrdinalIgnoreCase));

    public static ProjectSettings Read(string path) => new(new YamlFile(path));

    /// <summary>The nearest settings at or above all the paths.</summary>
    public static ProjectSettings Find(IEnumerable<string> paths) =>
        RootOf(paths) is { } root && Path.Join(root, FileName) is var file && File.Exists(file) ? Read(file) : None;

    /// <summary>The nearest folder that holds all the paths and has settings or is a Git repository, if any.</summary>
    public static string? RootOf(IEnumerable<string> paths)
    {
        string[] full = [.. paths.Select(path => Path.GetFullPath(path is TextInput.StandardInput or "" ? "." : path))];
        for (string? folder = full[0]; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            bool isRoot = File.Exists(Path.Join(folder, FileName)) || Path.Exists(Path.Join(folder, ".git"));
            if (isRoot && full.All(path => Path.GetRelativePath(folder, path) is not ['.', '.', ..]))
            {
                return folder;
            }
        }

        return null;
    }

    public bool Excludes(string file) => _folder is not null
        && file is not (TextInput.StandardInput or "")
        && _excluded.Match(_folder, Path.GetFullPath(file)).HasMatches;
}
