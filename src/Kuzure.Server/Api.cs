using Kuzure.Variants;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.ObjectPool;

namespace Kuzure.Server;

/// <summary>The endpoints under <c>/v1</c>.</summary>
internal sealed class Api(Analyzer analyzer)
{
    private const int ScratchesPerCore = 8;

    private readonly DefaultObjectPool<Scratch> _pool =
        new(new Scratch.PoolPolicy(analyzer), ScratchesPerCore * Environment.ProcessorCount);

    /// <summary>Writes the answer to a request into the scratch's output.</summary>
    public delegate void Operation(ApiRequest request, Analyzer analyzer, Scratch scratch);

    public static Operation? Find(string path) => path switch
    {
        "/v1/analyze" or "/v1/normalize" => Analyze,
        "/v1/variants" => FindVariants,
        "/v1/lattice" => Explain,
        _ => null,
    };

    public async Task AnswerAsync(HttpContext context, Operation operation)
    {
        var request = await RequestBody.ReadAsync(context.Request);
        var configured = request.Configure(analyzer);

        // After a failure the scratch's state is unknown, so it goes back to the pool only on success.
        var scratch = _pool.Get();
        operation(request, configured, scratch);
        await JsonResponse.SendAsync(context.Response, scratch.Output);
        _pool.Return(scratch);
    }

    private static void Analyze(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        if (request.Texts is not { } texts)
        {
            scratch.WriteAnalysis(analyzer, request.Text!);
            return;
        }

        scratch.Output.Append("""{"results":["""u8);
        for (int i = 0; i < texts.Count; i++)
        {
            scratch.Output.Append(i == 0 ? ""u8 : ","u8);
            scratch.WriteAnalysis(analyzer, texts[i]);
        }

        scratch.Output.Append("]}"u8);
    }

    private static void FindVariants(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        string document = request.Text ?? string.Join('\n', request.Texts!);
        using var json = JsonResponse.CreateWriter(scratch.Output);
        json.WriteStartObject();
        json.WriteStartArray("groups"u8);
        foreach (var group in new VariantFinder(analyzer).Find(document))
        {
            VariantJson.Write(json, group);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Explain(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        string text = request.Text
            ?? throw new BadHttpRequestException("A lattice is given for one \"text\", not for a batch.");
        using var json = JsonResponse.CreateWriter(scratch.Output);
        LatticeJson.Write(json, analyzer, text);
    }
}
