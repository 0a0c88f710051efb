using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Kuzure.IO;

namespace Kuzure.Training.Vocabulary;

/// <summary>A row of one of the tab-separated tables under model/.</summary>
internal sealed record TableRow(string File, int Line, string[] Fields)
{
    /// <summary>A field, or empty if the row stops before it.</summary>
    public string this[int column] => column < Fields.Length ? Fields[column] : "";

    public int Number(int column) =>
        int.TryParse(this[column], out int number) ? number : throw Bad($"column {column + 1} must be a number");

    /// <summary>The items of a field, which spaces separate.</summary>
    public string[] Items(int column) => this[column].Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A regular expression that stands in this row.</summary>
    public Regex Pattern(string pattern)
    {
        try
        {
            return new Regex(pattern, RegexOptions.CultureInvariant);
        }
        catch (RegexParseException e)
        {
            throw Bad(e.Message);
        }
    }

    public KuzureException Bad(string cause) => new(cause, File, Line);
}

/// <summary>The tables of linguistic knowledge: those in a folder, or the copies built into this assembly.</summary>
internal sealed class Tables(string? folder = null)
{
    /// <summary>The section in which a model keeps the <see cref="Fingerprints"/> of its tables.</summary>
    public const string Section = "tables";

    private readonly SortedSet<string> _read = new(StringComparer.Ordinal);

    /// <summary>The rows of a table, without comments and blank lines.</summary>
    public IEnumerable<TableRow> Read(string name, int leastColumns)
    {
        _read.Add(name);
        string file = folder is null ? name : Path.Combine(folder, name);
        return Rows(file, folder is null ? BuiltIn(name) : TextFile.ReadLines(file), leastColumns);
    }

    /// <summary>The rows of a table that the folder may leave to the built-in copy.</summary>
    public IEnumerable<TableRow> ReadOrBuiltIn(string name, int leastColumns) =>
        Has(name) ? Read(name, leastColumns) : Rows(name, BuiltIn(name), leastColumns);

    /// <summary>The tables whose names start so, in order.</summary>
    public IEnumerable<string> Names(string prefix)
    {
        var names = folder is null
            ? typeof(Tables).Assembly.GetManifestResourceNames()
            : Directory.GetFiles(folder, "*.tsv").Select(file => Path.GetFileName(file));
        return names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal);
    }

    /// <summary>A line for each table that has been read: its name, a tab, and a hash of its rows.</summary>
    public string Fingerprints() => string.Concat(_read.ToList().Select(name => $"{name}\t{HashOf(name)}\n"));

    public string HashOf(string name)
    {
        string rows = string.Join('\n', Read(name, 1).Select(row => string.Join('\t', row.Fields)));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(rows)));
    }

    public bool Has(string name) => folder is null || File.Exists(Path.Combine(folder, name));

    private static IEnumerable<TableRow> Rows(string file, IEnumerable<string> lines, int leastColumns)
    {
        foreach (var (index, line) in lines.Index())
        {
            var row = new TableRow(file, index + 1, line.Split('\t'));
            if (row[0].Length == 0 || row[0][0] == '#')
            {
                continue;
            }

            yield return row.Fields.Length >= leastColumns
                ? row
                : throw row.Bad($"a row needs {leastColumns} columns, separated by tabs");
        }
    }

    private static string[] BuiltIn(string name)
    {
        using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Split('\n');
    }
}
