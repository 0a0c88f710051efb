using Kuzure.Server.Answers;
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
        "/v1/analyze" or "/v1/normalize" => TextAnswers.Analyze,
        "/v1/read" => TextAnswers.Read,
        "/v1/sentences" => TextAnswers.SplitSentences,
        "/v1/lattice" => TextAnswers.Explain,
        "/v1/count" => WordAnswers.Count,
        "/v1/discover" => WordAnswers.Discover,
        "/v1/variants" => VariantAnswers.Find,
        "/v1/unify" => VariantAnswers.Unify,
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
}
