using System.Globalization;
using System.Text;
using Kuzure.IO;
using Kuzure.Training.Scoring;

namespace Kuzure.Cli.Eval;

/// <summary>A score, with its key in JSON and its label in text. The value is null if the file gives nothing to measure it on.</summary>
internal sealed record Figure(string Key, string Label, double? Value, int Decimals)
{
    public string? Text => Value?.ToString($"F{Decimals}", CultureInfo.InvariantCulture);
}

/// <summary>What <c>eval</c> prints.</summary>
internal sealed record ScoreReport(IReadOnlyList<Figure> Figures, IReadOnlyList<(Mistake Mistake, int Count, string Example)> Mistakes)
{
    public string ToText()
    {
        int width = Figures.Max(figure => figure.Label.Length);
        var lines = Figures.Select(figure => $"{figure.Label.PadRight(width)} {figure.Text ?? "-",8}").ToList();
        if (Mistakes.Count > 0)
        {
            lines.Add("\nCommonest mistakes:");
            lines.AddRange(Mistakes.Select(entry =>
                $"{entry.Count,5}  {entry.Mistake.Kind,-7} {Shown(entry.Mistake.Given)}, should be {Shown(entry.Mistake.Wanted)}{(entry.Example.Length > 0 ? $"  in {entry.Example}" : "")}"));
        }

        return string.Join('\n', lines) + "\n";
    }

    public string ToJson()
    {
        var mistakes = Mistakes.Select(entry =>
            $$"""{"kind":"{{entry.Mistake.Kind}}","given":{{Quoted(entry.Mistake.Given)}},"wanted":{{Quoted(entry.Mistake.Wanted)}},"count":{{entry.Count}}}""");
        return $"{{{string.Concat(Figures.Select(figure => $"\"{figure.Key}\":{figure.Text ?? "null"},"))}\"mistakes\":[{string.Join(',', mistakes)}]}}\n";
    }

    private static string Shown(string text) => text.Length == 0 ? "(nothing)" : text;

    private static string Quoted(string text)
    {
        var json = new Utf8Buffer();
        json.AppendQuoted(text);
        return Encoding.UTF8.GetString(json.Written);
    }
}
