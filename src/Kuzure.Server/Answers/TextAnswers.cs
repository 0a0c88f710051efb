using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Kuzure.Server.Answers;

/// <summary>The endpoints that answer each text on its own.</summary>
internal static class TextAnswers
{
    public static void Analyze(ApiRequest request, Analyzer analyzer, Scratch scratch) =>
        ForEachText(request, scratch, text => scratch.WriteAnalysis(analyzer, text));

    public static void Read(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        var format = request.Options.Choice<ReadingFormat>("format") ?? ReadingFormat.Kana;
        ForEachText(request, scratch, text =>
        {
            using var json = JsonResponse.CreateWriter(scratch.Output);
            new ReadingJson(json).Write(text, scratch.Analyze(analyzer, text), format);
        });
    }

    public static void SplitSentences(ApiRequest request, Analyzer analyzer, Scratch scratch) =>
        ForEachText(request, scratch, text =>
        {
            using var json = JsonResponse.CreateWriter(scratch.Output);
            WriteSentences(json, analyzer.SplitSentences(text));
        });

    public static void Explain(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        string text = request.Text
            ?? throw new BadHttpRequestException("A lattice is given for one \"text\", not for a batch.");
        using var json = JsonResponse.CreateWriter(scratch.Output);
        LatticeJson.Write(json, analyzer, text);
    }

    private static void ForEachText(ApiRequest request, Scratch scratch, Action<string> write)
    {
        if (request.Texts is not { } texts)
        {
            write(request.Text!);
            return;
        }

        scratch.Output.Append("""{"results":["""u8);
        for (int i = 0; i < texts.Count; i++)
        {
            scratch.Output.Append(i == 0 ? ""u8 : ","u8);
            write(texts[i]);
        }

        scratch.Output.Append("]}"u8);
    }

    private static void WriteSentences(Utf8JsonWriter json, IEnumerable<string> sentences)
    {
        json.WriteStartObject();
        json.WriteStartArray("sentences"u8);
        int offset = 0;
        foreach (string sentence in sentences)
        {
            json.WriteStartObject();
            json.WriteString("text"u8, sentence);
            json.WriteNumber("start"u8, offset);
            offset += sentence.Length - sentence.Count(char.IsLowSurrogate);
            json.WriteNumber("end"u8, offset);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
