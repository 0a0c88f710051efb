using Kuzure.IO;
using Kuzure.Variants;

namespace Kuzure.Server.Answers;

/// <summary>The endpoints for variant spellings, which read a batch as the lines of one text.</summary>
internal static class VariantAnswers
{
    public static void Find(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        var groups = Finder(request.Options, analyzer).Find(request.Document);
        using var json = JsonResponse.CreateWriter(scratch.Output);
        json.WriteStartObject();
        json.WriteStartArray("groups"u8);
        foreach (var group in groups)
        {
            VariantJson.Write(json, group);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    public static void Unify(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        string unified = Finder(request.Options, analyzer).Unify(request.Document, request.Options.Flag("all"));
        scratch.Output.Append("""{"unified":"""u8);
        scratch.Output.AppendQuoted(unified);
        scratch.Output.Append((byte)'}');
    }

    private static VariantFinder Finder(RequestOptions options, Analyzer analyzer) => new VariantFinder(analyzer)
        .WithPreferred(options.Strings("prefer"))
        .WithIgnored(options.Strings("ignore"))
        .WithRules(RequestOptions.Within("rules", () => PlainRules.Read(options.Strings("rules"), "rules")))
        .WithoutKinds(options.Strings("off").Select(kind => RequestOptions.Choose<VariantKind>("off", kind)));
}
