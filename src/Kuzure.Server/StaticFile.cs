using Microsoft.AspNetCore.Http;

namespace Kuzure.Server;

/// <summary>A response that never changes: a file of the page, or the OpenAPI document.</summary>
internal sealed class StaticFile(string contentType, byte[] content)
{
    // The page can reach only its own server, and the browser refuses to parse any string as HTML.
    private const string SecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    /// <summary>The embedded files, by path.</summary>
    public static Dictionary<string, StaticFile> LoadAll() =>
        typeof(StaticFile).Assembly.GetManifestResourceNames().ToDictionary(name => name, Load);

    public Task SendAsync(HttpResponse response)
    {
        response.ContentType = contentType;
        response.ContentLength = content.Length;
        response.Headers.CacheControl = "no-cache";
        response.Headers.ContentSecurityPolicy = SecurityPolicy;
        return response.Body.WriteAsync(content).AsTask();
    }

    private static StaticFile Load(string name)
    {
        using var stream = typeof(StaticFile).Assembly.GetManifestResourceStream(name)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new StaticFile(ContentType(name), content);
    }

    private static string ContentType(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".svg" => "image/svg+xml",
        ".json" => "application/json",
        _ => "application/octet-stream",
    };
}
