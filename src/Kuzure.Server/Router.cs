using Microsoft.AspNetCore.Http;

namespace Kuzure.Server;

/// <summary>Sends each request to its endpoint, and turns each failure into problem details.</summary>
internal sealed class Router(Api api, TextWriter log)
{
    private static readonly StaticFile Healthy = new("application/json", """{"status":"ok"}"""u8.ToArray());

    private readonly Dictionary<string, StaticFile> _files = StaticFile.LoadAll();

    public async Task HandleAsync(HttpContext context)
    {
        context.Response.Headers.XContentTypeOptions = "nosniff";
        try
        {
            await Dispatch(context);
        }
        catch (Exception error) when (IsDisconnection(error))
        {
            // The client has gone, and nobody is left to tell.
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            var (status, detail) = error switch
            {
                BadHttpRequestException bad => (bad.StatusCode, bad.Message),
                KuzureException => (StatusCodes.Status400BadRequest, error.Message),
                _ => LogFault(error),
            };
            await JsonResponse.SendProblemAsync(context.Response, status, detail);
        }
    }

    // A bad request is an IOException too.
    private static bool IsDisconnection(Exception error) =>
        error is (IOException or OperationCanceledException) and not BadHttpRequestException;

    private static void RequireMethod(HttpContext context, bool isAllowed, string allowed)
    {
        if (!isAllowed)
        {
            context.Response.Headers.Allow = allowed;
            throw new BadHttpRequestException($"This path takes {allowed}.", StatusCodes.Status405MethodNotAllowed);
        }
    }

    private static BadHttpRequestException NotFound() =>
        new("There is no such path; /openapi.json lists them.", StatusCodes.Status404NotFound);

    private Task Dispatch(HttpContext context)
    {
        string path = context.Request.Path.Value ?? "/";
        string method = context.Request.Method;
        if (Api.Find(path) is { } operation)
        {
            RequireMethod(context, HttpMethods.IsPost(method), "POST");
            return api.AnswerAsync(context, operation);
        }

        var file = FindFile(path) ?? throw NotFound();
        RequireMethod(context, HttpMethods.IsGet(method) || HttpMethods.IsHead(method), "GET, HEAD");
        return file.SendAsync(context.Response);
    }

    private StaticFile? FindFile(string path) => path switch
    {
        "/healthz" => Healthy,
        "/" => _files["/index.html"],
        _ => _files.GetValueOrDefault(path),
    };

    private (int Status, string Detail) LogFault(Exception error)
    {
        // An exception's message may quote the request, so it stays out of the log.
        log.WriteLine($"kuzure: a request failed with {error.GetType()}\n{error.StackTrace}");
        return (StatusCodes.Status500InternalServerError, "This is a fault in Kuzure; the server's log says where.");
    }
}
