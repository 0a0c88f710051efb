using System.Text.RegularExpressions;
using Kuzure.Editing;

namespace Kuzure.Training.Editing;

/// <summary>Classes the CRF's labels by level, from the table model/edit-levels.tsv.</summary>
internal static class EditLevels
{
    private static readonly (Regex Edit, Level Level)[] Rows = [.. ReadRows()];

    /// <summary>
    /// The level of the first row that fits, or null. For an insertion, the anchor is the character before it.
    /// </summary>
    public static Level? Of(char anchor, string from, string to)
    {
        string edit = from.Length == 0 ? $"{anchor}+{to}" : $"{from}>{to}";
        return Alignment.OperationOf(from, to) == EditOperation.Respell
            ? Level.Spelling
            : Rows.Where(row => row.Edit.IsMatch(edit)).Select(row => (Level?)row.Level).FirstOrDefault();
    }

    private static IEnumerable<(Regex, Level)> ReadRows()
    {
        using var reader = new StreamReader(typeof(EditLevels).Assembly.GetManifestResourceStream("edit-levels.tsv")!);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && line.Split('\t') is [string level, string pattern, _])
            {
                var edit = new Regex($"^(?:{pattern})$", RegexOptions.CultureInvariant);
                yield return (edit, Enum.Parse<Level>(level, ignoreCase: true));
            }
        }
    }
}
