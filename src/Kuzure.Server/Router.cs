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
        catch (Exception error) when (error is IOException or OperationCanceledException && error is not BadHttpRequestException)
        {
            // The client has gone, and nobody is left to tell.
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            await (error switch
            {
                BadHttpRequestException bad => JsonResponse.SendProblemAsync(context.Response, bad.StatusCode, bad.Message),
                KuzureException => JsonResponse.SendProblemAsync(context.Response, StatusCodes.Status400BadRequest, error.Message),
                _ => ReportFault(context, error),
            });
        }
    }

    private static void Require(HttpContext context, bool isAllowed, string allowed)
    {
        if (!isAllowed)
        {
            context.Response.Headers.Allow = allowed;
            throw new BadHttpRequestException($"This path takes {allowed}.", StatusCodes.Status405MethodNotAllowed);
        }
    }

    private Task Dispatch(HttpContext context)
    {
        string path = context.Request.Path.Value ?? "/", method = context.Request.Method;
        if (Api.Find(path) is { } operation)
        {
            Require(context, HttpMethods.IsPost(method), "POST");
            return api.AnswerAsync(context, operation);
        }

        var file = path == "/healthz" ? Healthy : _files.GetValueOrDefault(path == "/" ? "/index.html" : path)
            ?? throw new BadHttpRequestException("There is no such path; /openapi.json lists them.", StatusCodes.Status404NotFound);
        Require(context, HttpMethods.IsGet(method) || HttpMethods.IsHead(method), "GET, HEAD");
        return file.SendAsync(context.Response);
    }

    private Task ReportFault(HttpContext context, Exception error)
    {
        // An exception's message may quote the request, so it stays out of the log.
        log.WriteLine($"kuzure: a request failed with {error.GetType()}\n{error.StackTrace}");
        return JsonResponse.SendProblemAsync(context.Response, StatusCodes.Status500InternalServerError, "This is a fault in Kuzure; the server's log says where.");
    }
}
