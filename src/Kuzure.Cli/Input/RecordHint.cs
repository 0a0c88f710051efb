using Kuzure.Cli.Files;
using Kuzure.Cli.Tables;

namespace Kuzure.Cli.Input;

/// <summary>What to tell a user whose table or JSON is being read as plain lines.</summary>
internal static class RecordHint
{
    public static bool IsTable(string file) => Compression.InnerExtension(file) is ".csv" or ".tsv";

    public static bool IsJson(string file) => Compression.InnerExtension(file) is ".json" or ".jsonl" or ".ndjson";

    /// <summary>The hint for a file that starts with a block of lines; null if there is none to give.</summary>
    public static string? For(TextBlock top)
    {
        var lines = Enumerable.Range(0, top.Count).Select(i => top[i].Text.ToString());
        if (IsTable(top.File))
        {
            List<TableLine> rows = [.. lines.Take(TableTop.MostLines).Select(line => new TableLine(line, "\n"))];
            return Hint(top.File, "--column", new TableTop(rows, new TableSource(top.File, false)).LikelyNames);
        }

        bool isScript = Compression.InnerExtension(top.File) == ".js";
        return IsJson(top.File) || isScript ? Hint(top.File, "--field", JsonReader.FieldsIn(lines)) : null;
    }

    private static string? Hint(string file, string option, IReadOnlyCollection<string> names) =>
        names.Count == 0 ? null : $"{file}: read as plain lines; {option} chooses from {Listing.Of(names)}";
}
