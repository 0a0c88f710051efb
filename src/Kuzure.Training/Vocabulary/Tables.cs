using Kuzure.IO;

namespace Kuzure.Training.Vocabulary;

/// <summary>A row of one of the tab-separated tables under model/.</summary>
internal sealed record TableRow(string File, int Line, string[] Fields)
{
    /// <summary>A field, or empty if the row stops before it.</summary>
    public string this[int column] => column < Fields.Length ? Fields[column] : "";

    public int Number(int column) => int.TryParse(this[column], out int number) ? number : throw Bad($"column {column + 1} must be a number");

    public KuzureException Bad(string cause) => new(cause, File, Line);
}

/// <summary>The tables of linguistic knowledge: those in a folder, or else the copies built into this assembly.</summary>
internal sealed class Tables(string? folder = null)
{
    public IEnumerable<TableRow> Read(string name, int leastColumns)
    {
        string file = folder is null ? name : Path.Combine(folder, name);
        var rows = (folder is null ? BuiltIn(name) : TextFile.ReadLines(file))
            .Select((line, index) => new TableRow(file, index + 1, line.Split('\t')))
            .Where(row => row[0].Length > 0 && row[0][0] != '#');
        return rows.Select(row => row.Fields.Length >= leastColumns ? row : throw row.Bad($"a row needs {leastColumns} columns, separated by tabs"));
    }

    private static string[] BuiltIn(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Split('\n');
    }
}
