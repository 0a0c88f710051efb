namespace Kuzure.Lucene;

/// <summary>Reads the tables of <c>model/search/</c>, which this package embeds.</summary>
internal static class SearchTable
{
    /// <summary>The lines that are neither blank nor comments.</summary>
    public static IEnumerable<string> Rows(string name)
    {
        using var table = new StreamReader(typeof(SearchTable).Assembly.GetManifestResourceStream(name)!);
        return table.ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(row => !row.StartsWith('#'));
    }
}
