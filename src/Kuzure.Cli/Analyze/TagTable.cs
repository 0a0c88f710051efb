namespace Kuzure.Cli.Analyze;

/// <summary>What formats use to spell tags their own way.</summary>
internal static class TagTable
{
    /// <summary>The rows of a table under model/.</summary>
    public static List<string[]> Read(string name)
    {
        using var reader = new StreamReader(typeof(TagTable).Assembly.GetManifestResourceStream(name)!);
        var lines = reader.ReadToEnd().Split('\n').Where(line => line is [not '#', ..]);
        return [.. lines.Select(line => line.Split('\t'))];
    }

    /// <summary>The parts of a tag that apply, joined.</summary>
    public static string Join(this PartOfSpeech pos, char separator)
    {
        string[] details = [pos.SubTag, pos.ConjugationType, pos.ConjugationForm];
        return string.Join(separator, details.Where(part => part is not ("*" or "")).Prepend(pos.Tag));
    }
}
