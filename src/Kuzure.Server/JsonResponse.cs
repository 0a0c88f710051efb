using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Kuzure.IO;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Kuzure.Server;

/// <summary>Sends JSON.</summary>
internal static class JsonResponse
{
    private const string JsonType = "application/json; charset=utf-8";
    private const string ProblemType = "application/problem+json";

    // Kestrel copies all that it is handed at once, so a long answer goes in slices.
    private const int SliceBytes = 64 * 1024;

    /// <summary>
    /// A writer that leaves Japanese as itself. Its output is never part of a page, so HTML's escapes are not needed.
    /// </summary>
    public static Utf8JsonWriter CreateWriter(IBufferWriter<byte> output) =>
        new(output, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public static void WritePos(Utf8JsonWriter json, PartOfSpeech pos)
    {
        json.WriteStartArray("pos"u8);
        json.WriteStringValue(pos.Tag);
        json.WriteStringValue(pos.SubTag);
        json.WriteStringValue(pos.ConjugationType);
        json.WriteStringValue(pos.ConjugationForm);
        json.WriteEndArray();
    }

    public static async Task SendAsync(HttpResponse response, Utf8Buffer json, string contentType = JsonType)
    {
        response.ContentType = contentType;
        int length = json.Written.Length;
        response.ContentLength = length;
        await response.StartAsync();
        for (int at = 0; at < length; at += SliceBytes)
        {
            response.BodyWriter.Write(json.Written.Slice(at, Math.Min(SliceBytes, length - at)));
            await response.BodyWriter.FlushAsync();
        }
    }

    /// <summary>Sends RFC 9457's problem details.</summary>
    public static Task SendProblemAsync(HttpResponse response, int status, string detail)
    {
        var output = new Utf8Buffer();
        using (var json = CreateWriter(output))
        {
            json.WriteStartObject();
            json.WriteString("type"u8, "about:blank"u8);
            json.WriteString("title"u8, ReasonPhrases.GetReasonPhrase(status));
            json.WriteNumber("status"u8, status);
            json.WriteString("detail"u8, detail);
            json.WriteEndObject();
        }

        response.StatusCode = status;
        return SendAsync(response, output, ProblemType);
    }
}
