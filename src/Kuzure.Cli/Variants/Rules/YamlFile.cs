using Kuzure.IO;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Kuzure.Cli.Variants.Rules;

/// <summary>A YAML file of the user's, read node by node so that each error can name its line.</summary>
internal sealed class YamlFile
{
    public YamlFile(string path)
    {
        Path = path;
        var stream = new YamlStream();
        try
        {
            stream.Load(new StringReader(string.Join('\n', TextFile.ReadLines(path))));
        }
        catch (Exception e) when (e is YamlException or InvalidOperationException or ArgumentException)
        {
            throw new KuzureException($"not valid YAML: {e.Message}", path, (e as YamlException)?.Start.Line ?? 0, e);
        }

        Root = stream.Documents is [var first, ..] ? Mapping(first.RootNode) : [];
    }

    public string Path { get; }

    public YamlMappingNode Root { get; }

    public static YamlNode? Child(YamlMappingNode mapping, string key) =>
        mapping.Children.TryGetValue(key, out var child) && !IsNull(child) ? child : null;

    /// <summary>The items of a list. One value is a list of one, and none is an empty list.</summary>
    public static IEnumerable<YamlNode> Items(YamlMappingNode mapping, string key) => Child(mapping, key) switch
    {
        null => [],
        YamlSequenceNode list => list.Children,
        var only => [only],
    };

    public YamlMappingNode Mapping(YamlNode node) =>
        node as YamlMappingNode ?? (IsNull(node) ? [] : throw Error(node, "expected `name: value` lines"));

    public string Text(YamlNode node) => (node as YamlScalarNode)?.Value ?? throw Error(node, "expected one value");

    public string? Text(YamlMappingNode mapping, string key) => Child(mapping, key) is { } child ? Text(child) : null;

    /// <summary>A path that the file gives, which is relative to its own folder.</summary>
    public string Resolve(string path) => System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", path);

    public KuzureException Error(YamlNode node, string cause) => new(cause, Path, node.Start.Line);

    private static bool IsNull(YamlNode node) =>
        node is YamlScalarNode { Style: ScalarStyle.Plain, Value: "" or "~" or null };
}
