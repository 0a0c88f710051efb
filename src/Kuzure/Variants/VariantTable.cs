namespace Kuzure.Variants;

/// <summary>Reads the tables of <c>model/variants</c>, which the library embeds.</summary>
internal static class VariantTable
{
    /// <summary>The tab-separated fields of each line that is not a comment.</summary>
    public static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(typeof(VariantTable).Assembly.GetManifestResourceStream($"variants/{name}")!);
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                yield return line.Split('\t');
            }
        }
    }
}
