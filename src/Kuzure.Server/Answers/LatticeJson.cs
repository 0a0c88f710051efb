using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Kuzure.Server.Answers;

/// <summary>The JSON of a sentence's lattice.</summary>
internal static class LatticeJson
{
    /// <summary>In code points. A lattice is for looking at, and has many edges for each character.</summary>
    public const int MaxLength = 500;

    private const int MarginDecimals = 3;

    public static void Write(Utf8JsonWriter json, Analyzer analyzer, string text)
    {
        int[] offsets = CodePointOffsets(text);
        if (offsets[^1] > MaxLength)
        {
            throw new BadHttpRequestException(
                $"A lattice is given for at most {MaxLength} characters; send one sentence.");
        }

        json.WriteStartObject();
        json.WriteString("text"u8, text);
        json.WriteStartArray("edges"u8);
        foreach (var edge in analyzer.Explain(text))
        {
            WriteEdge(json, edge, offsets);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>For each offset in UTF-16 units, the same offset in code points.</summary>
    private static int[] CodePointOffsets(string text)
    {
        int[] offsets = new int[text.Length + 1];
        for (int i = 0; i < text.Length; i++)
        {
            offsets[i + 1] = offsets[i] + (char.IsLowSurrogate(text[i]) ? 0 : 1);
        }

        return offsets;
    }

    private static void WriteEdge(Utf8JsonWriter json, LatticeEdge edge, int[] offsets)
    {
        json.WriteStartObject();
        json.WriteNumber("start"u8, offsets[edge.Start]);
        json.WriteNumber("end"u8, offsets[edge.End]);
        json.WriteString("normal"u8, edge.Normal);
        JsonResponse.WritePos(json, edge.Pos);
        json.WriteNumber("margin"u8, Math.Round(edge.Margin, MarginDecimals));
        json.WriteBoolean("chosen"u8, edge.Chosen);
        json.WriteEndObject();
    }
}
