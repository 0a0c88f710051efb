namespace Kuzure.Models;

/// <summary>Reads the tables in the folders of <c>model/</c>, which the library embeds.</summary>
internal static class EmbeddedTable
{
    /// <summary>The tab-separated cells of each row. Blank lines and comments (#) are left out.</summary>
    /// <param name="name">Its path under <c>model/</c>: <c>variants/roles.tsv</c>.</param>
    public static IEnumerable<string[]> Rows(string name)
    {
        var stream = typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The library was built without model/{name}.");
        using var reader = new StreamReader(stream);
        while (reader.ReadLine() is { } line)
        {
            if (line.Length > 0 && line[0] != '#')
            {
                yield return line.Split('\t');
            }
        }
    }
}
