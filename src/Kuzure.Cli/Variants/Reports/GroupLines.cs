using System.Text.Encodings.Web;
using System.Text.Json;
using Kuzure.IO;
using Kuzure.Variants;
using Wcwidth;

namespace Kuzure.Cli.Variants.Reports;

/// <summary>Prints groups as lines of text.</summary>
internal static class GroupLines
{
    private const int PlacesShown = 3;

    /// <summary>A group a line.</summary>
    public static void WriteJson(IReadOnlyList<VariantGroup> groups, Stream stream)
    {
        var line = new Utf8Buffer();
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            SkipValidation = true,
        };
        using var json = new Utf8JsonWriter(line, options);
        foreach (var group in groups)
        {
            VariantJson.Write(json, group);
            json.Flush();
            line.Append((byte)'\n');
            stream.Write(line.Written);
            line.Clear();
            json.Reset();
        }
    }

    /// <summary>A heading for each group, and a row for each of its spellings.</summary>
    public static void WriteTable(IReadOnlyList<VariantGroup> groups, TextWriter writer)
    {
        var forms = groups.SelectMany(group => group.Forms).ToList();
        int textWidth = forms.Select(form => Width(form.Text)).DefaultIfEmpty().Max();
        int countWidth = $"{forms.Select(form => form.Count).DefaultIfEmpty().Max()}".Length;
        foreach (var group in groups)
        {
            string doubt = group.HasCertainEdit ? "" : ", doubtful";
            writer.WriteLine($"{group.Preferred} ({VariantJson.Name(group.Kind)}{doubt})");
            foreach (var form in group.Forms)
            {
                string count = $"{form.Count}".PadLeft(countWidth + textWidth - Width(form.Text));
                string places = string.Join(' ', form.Places.Take(PlacesShown));
                writer.WriteLine($"  {form.Text}  {count}  {places}{(form.Count > PlacesShown ? " …" : "")}");
            }
        }
    }

    private static int Width(string text) => text.Sum(c => Math.Max(0, UnicodeCalculator.GetWidth(c)));
}
