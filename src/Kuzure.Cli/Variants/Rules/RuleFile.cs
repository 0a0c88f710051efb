using Kuzure.IO;
using Kuzure.Variants;

namespace Kuzure.Cli.Variants.Rules;

/// <summary>Reads the user's rules: <c>a → b</c> lines, or prh's YAML.</summary>
internal static class RuleFile
{
    public static List<SpellingRule> Read(string path)
    {
        string[] lines = [.. TextFile.ReadLines(path)];
        bool isYaml = Path.GetExtension(path).ToLowerInvariant() is ".yml" or ".yaml"
            || lines.Any(line => line.TrimEnd() is "rules:" or "imports:");
        return isYaml ? PrhFile.Read(path) : PlainRules.Read(lines, path);
    }
}
