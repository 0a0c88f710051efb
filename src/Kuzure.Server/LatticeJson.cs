using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Kuzure.Server;

/// <summary>The JSON of a sentence's lattice.</summary>
internal static class LatticeJson
{
    /// <summary>In code points. A lattice is for looking at, and has many edges for each character.</summary>
    public const int MaxLength = 500;

    public static void Write(Utf8JsonWriter json, Analyzer analyzer, string text)
    {
        int[] codePoints = new int[text.Length + 1];
        for (int i = 0; i < text.Length; i++)
        {
            codePoints[i + 1] = codePoints[i] + (char.IsLowSurrogate(text[i]) ? 0 : 1);
        }

        if (codePoints[^1] > MaxLength)
        {
            throw new BadHttpRequestException($"A lattice is given for at most {MaxLength} characters; send one sentence.");
        }

        json.WriteStartObject();
        json.WriteString("text"u8, text);
        json.WriteStartArray("edges"u8);
        foreach (var edge in analyzer.Explain(text))
        {
            json.WriteStartObject();
            json.WriteNumber("start"u8, codePoints[edge.Start]);
            json.WriteNumber("end"u8, codePoints[edge.End]);
            json.WriteString("normal"u8, edge.Normal);
            json.WriteStartArray("pos"u8);
            json.WriteStringValue(edge.Pos.Tag);
            json.WriteStringValue(edge.Pos.SubTag);
            json.WriteStringValue(edge.Pos.ConjugationType);
            json.WriteStringValue(edge.Pos.ConjugationForm);
            json.WriteEndArray();
            json.WriteNumber("margin"u8, Math.Round(edge.Margin, 3));
            json.WriteBoolean("chosen"u8, edge.Chosen);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
