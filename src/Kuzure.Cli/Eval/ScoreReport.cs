using System.Globalization;
using System.Text;
using Kuzure.IO;
using Kuzure.Training.Scoring;

namespace Kuzure.Cli.Eval;

/// <summary>A score in a report.</summary>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Label">Its name in text.</param>
/// <param name="Value">Null if the file gives nothing to measure it on.</param>
/// <param name="Decimals">How many are printed.</param>
internal sealed record Figure(string Key, string Label, double? Value, int Decimals)
{
    public string? Text => Value?.ToString($"F{Decimals}", CultureInfo.InvariantCulture);
}

/// <summary>What <c>eval</c> prints.</summary>
internal sealed record ScoreReport(
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<(Mistake Mistake, int Count, string Example)> Mistakes)
{
    public string ToText()
    {
        int width = Figures.Max(figure => figure.Label.Length);
        var lines = Figures.Select(figure => $"{figure.Label.PadRight(width)} {figure.Text ?? "-",8}").ToList();
        if (Mistakes.Count > 0)
        {
            lines.Add("\nCommonest mistakes:");
        }

        foreach (var (mistake, count, example) in Mistakes)
        {
            string change = $"{Shown(mistake.Given)}, should be {Shown(mistake.Wanted)}";
            string place = example.Length > 0 ? $"  in {example}" : "";
            lines.Add($"{count,5}  {mistake.Kind,-7} {change}{place}");
        }

        return string.Join('\n', lines) + "\n";
    }

    public string ToJson()
    {
        var figures = Figures.Select(figure => Member(figure.Key, figure.Text ?? "null"));
        var mistakes = Mistakes.Select(entry => JsonObject(
            Member("kind", Quoted($"{entry.Mistake.Kind}")),
            Member("given", Quoted(entry.Mistake.Given)),
            Member("wanted", Quoted(entry.Mistake.Wanted)),
            Member("count", $"{entry.Count}")));
        return JsonObject([.. figures, Member("mistakes", $"[{string.Join(',', mistakes)}]")]) + "\n";
    }

    private static string Shown(string text) => text.Length == 0 ? "(nothing)" : text;

    private static string JsonObject(params string[] members) => $"{{{string.Join(',', members)}}}";

    private static string Member(string name, string json) => $"\"{name}\":{json}";

    private static string Quoted(string text)
    {
        var json = new Utf8Buffer();
        json.AppendQuoted(text);
        return Encoding.UTF8.GetString(json.Written);
    }
}
