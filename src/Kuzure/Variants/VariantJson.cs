using System.Text.Json;

namespace Kuzure.Variants;

/// <summary>The JSON of a group, as <c>variants find --format jsonl</c> and the server give it.</summary>
internal static class VariantJson
{
    public static string Name(VariantKind kind) => kind.ToString().ToLowerInvariant();

    public static string Name(EditSafety safety) => safety.ToString().ToLowerInvariant();

    /// <summary>Writes one object. The writer's encoder decides whether Japanese is escaped.</summary>
    public static void Write(Utf8JsonWriter json, VariantGroup group)
    {
        json.WriteStartObject();
        json.WriteString("preferred"u8, group.Preferred);
        json.WriteString("kind"u8, Name(group.Kind));
        json.WriteStartArray("forms"u8);
        foreach (var form in group.Forms)
        {
            json.WriteStartObject();
            json.WriteString("text"u8, form.Text);
            json.WriteNumber("count"u8, form.Count);
            json.WriteStartArray("places"u8);
            foreach (var place in form.Places)
            {
                json.WriteStartObject();
                Write(json, place);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("edits"u8);
        foreach (var edit in group.Edits)
        {
            json.WriteStartObject();
            Write(json, edit.Place);
            json.WriteString("from"u8, edit.From);
            json.WriteString("to"u8, edit.To);
            json.WriteString("safety"u8, Name(edit.Safety));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, VariantPlace place)
    {
        json.WriteString("file"u8, place.File);
        json.WriteNumber("line"u8, place.Line);
        json.WriteNumber("column"u8, place.Column);
    }
}
